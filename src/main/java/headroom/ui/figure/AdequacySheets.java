package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.risk.Adequacy.AdequacyPart;
import headroom.risk.Adequacy.Grouping;
import headroom.risk.BadSample;
import headroom.risk.Estimate;
import headroom.risk.Indices;
import headroom.risk.RiskDriver;
import headroom.risk.RiskResult;
import headroom.ui.workspace.Formats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of a risk study's indices, and of what drives them. Any thread. */
public record AdequacySheets(RiskResult result, Formats formats, boolean outdated) {
    private static final int MOST_OF_A_KIND = 10;

    private record NamedIndices(String key, Indices indices) {}

    public Sheet indices() {
        List<NamedIndices> rows = new ArrayList<>(List.of(
                new NamedIndices("risk.beforeRow", result.with().before()),
                new NamedIndices("risk.afterRow", result.with().after())));
        if (result.isPaired()) {
            rows.add(new NamedIndices("risk.withoutBeforeRow", result.without().before()));
            rows.add(new NamedIndices("risk.withoutAfterRow", result.without().after()));
            rows.add(new NamedIndices("risk.changeRow", result.change()));
        }
        SheetColumns<NamedIndices> columns =
                new SheetColumns<NamedIndices>().words("risk.case", 1.6, row -> text(row.key));
        return withIndices(columns, NamedIndices::indices)
                .sheet(text("risk.indices", result.samples()), rows, "")
                .outdatedIf(outdated);
    }

    /** Only the parts that have a short hour. */
    public Sheet parts(Grouping by) {
        List<AdequacyPart> parts = result.parts().stream()
                .filter(part ->
                        part.by() == by && part.adequacy().before().lolhHours().value() > 0)
                .toList();
        SheetColumns<AdequacyPart> columns = new SheetColumns<AdequacyPart>()
                .words("risk.part." + by, 0.6, part -> by == Grouping.HOUR ? part.name() + ":00" : part.name());
        return withIndices(columns, part -> part.adequacy().before())
                .number(
                        "risk.lolhAfter",
                        1,
                        part -> words(part.adequacy().after().lolhHours()))
                .number(
                        "risk.eueAfter",
                        1.2,
                        part -> words(part.adequacy().after().eueMwh()))
                .sheet(text("risk.by." + by), parts, text("risk.nothingShort"))
                .outdatedIf(outdated);
    }

    /** The first few of each kind. */
    public Sheet drivers() {
        List<RiskDriver> first = Stream.of(RiskDriver.DriverKind.values())
                .flatMap(kind -> result.drivers().stream()
                        .filter(each -> each.kind() == kind)
                        .limit(MOST_OF_A_KIND))
                .toList();
        return new SheetColumns<RiskDriver>()
                .words("risk.driverKind", 1.2, each -> text("risk.kind." + each.kind()))
                .words(
                        "risk.driver",
                        1.5,
                        each -> each.kind() == RiskDriver.DriverKind.HOUR
                                ? OffsetDateTime.parse(each.id()).toInstant()
                                : each.id())
                .number("risk.share", 1, each -> 100 * each.share())
                .number("risk.usualShare", 1, each -> 100 * each.usualShare())
                .number("risk.eue", 1.1, RiskDriver::eueMwh)
                .sheet(text("risk.drivers"), first, text("risk.nothingShort"))
                .outdatedIf(outdated);
    }

    public Sheet badSamples() {
        return new SheetColumns<BadSample>()
                .words("risk.sample", 0.8, each -> Integer.toString(each.number()))
                .words("risk.weather", 1.3, BadSample::weatherYear)
                .number("risk.unserved", 0.8, BadSample::unservedMwh)
                .words("risk.worstHour", 1.4, each -> each.worstHour().start())
                .number("risk.worstMw", 0.8, BadSample::worstMw)
                .sheet(text("risk.badSamplesTitle"), result.badSamples(), text("risk.nothingShort"))
                .outdatedIf(outdated);
    }

    private static <T> SheetColumns<T> withIndices(SheetColumns<T> columns, Function<T, Indices> indices) {
        return columns.number("risk.lole", 1, row -> words(indices.apply(row).loleDays()))
                .number("risk.lolh", 1, row -> words(indices.apply(row).lolhHours()))
                .number("risk.eue", 1.2, row -> words(indices.apply(row).eueMwh()));
    }

    /** Where nothing was seen, the interval's end is only a far bound, which the files have. */
    private static String words(Estimate estimate) {
        return estimate.value() == 0 && estimate.high() > 0 && estimate.low() >= 0
                ? text("risk.notSeen")
                : text("risk.estimate", rounded(estimate.value()), rounded(estimate.low()), rounded(estimate.high()));
    }

    /** To three figures, but never coarser than a whole number. */
    private static double rounded(double value) {
        return Math.abs(value) >= 100
                ? Math.rint(value)
                : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }
}
