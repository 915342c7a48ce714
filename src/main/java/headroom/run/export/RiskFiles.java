package headroom.run.export;

import headroom.message.Message;
import headroom.risk.Adequacy;
import headroom.risk.BadSample;
import headroom.risk.Estimate;
import headroom.risk.Indices;
import headroom.risk.RiskResult;
import headroom.study.Period;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the files of a risk study. They hold no timing, so the same samples give the same bytes. Any thread. */
public final class RiskFiles {
    private static final List<String> INDICES = List.of("lole_days", "lolh_hours", "eue_mwh");

    private RiskFiles() {}

    public static void write(ResultFiles files, Study study, RiskResult result) {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        tables.put("risk", days(study, result));
        tables.put(
                "risk_indices",
                ResultRows.of(
                        study,
                        "by,name," + withEnds(names("", "after_")),
                        result.parts().stream().map(RiskFiles::part)));
        tables.put(
                "risk_drivers",
                ResultRows.of(
                        study,
                        "kind,id,lolh_hours,eue_mwh,share,usual_share",
                        result.drivers().stream()
                                .map(each -> List.of(
                                        each.kind(),
                                        each.id(),
                                        each.shortHours(),
                                        each.eueMwh(),
                                        each.share(),
                                        each.usualShare()))));
        tables.put(
                "risk_samples",
                ResultRows.of(
                        study,
                        "sample,weather,short_hours,unserved_mwh,worst_time,worst_mw,broken_down",
                        result.badSamples().stream().map(RiskFiles::sample)));
        files.writeWithSummary(tables, summary(study, result));
    }

    private static List<List<String>> days(Study study, RiskResult result) {
        List<String> names = new ArrayList<>(List.of("chance"));
        RiskResult.PERCENTILES.forEach(percent -> names.add("p" + percent + "_mw"));
        if (result.isPaired()) {
            List.copyOf(names).forEach(name -> names.add("with_" + name));
            names.add("chance_change");
        }
        return ResultRows.of(
                study,
                "time,samples," + withEnds(names) + ",percentile_samples",
                result.days().stream().map(day -> {
                    List<Object> row = new ArrayList<>(List.of(day.period().start(), result.samples()));
                    for (RiskResult.Odds odds :
                            result.isPaired() ? List.of(day.without(), day.with()) : List.of(day.without())) {
                        add(row, List.of(odds.deficitChance()));
                        add(row, odds.marginMw());
                    }
                    add(row, result.isPaired() ? List.of(day.change()) : List.of());
                    row.add(result.counts().percentileSamples());
                    return row;
                }));
    }

    private static List<Object> part(Adequacy.AdequacyPart part) {
        List<Object> row = new ArrayList<>(List.of(part.by(), part.name()));
        add(row, part.adequacy().before().all());
        add(row, part.adequacy().after().all());
        return row;
    }

    private static List<Object> sample(BadSample each) {
        return List.of(
                each.number(),
                each.weatherYear(),
                each.shortHours(),
                each.unservedMwh(),
                each.worstHour().start(),
                each.worstMw(),
                String.join(" ", each.failed()));
    }

    private static Map<String, @Nullable Object> summary(Study study, RiskResult result) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("samples", result.samples());
        put(summary, "", result.without().before());
        put(summary, "after_", result.without().after());
        if (result.isPaired()) {
            put(summary, "with_", result.with().before());
            put(summary, "with_after_", result.with().after());
            put(summary, "change_", result.change());
        }
        summary.put("target_lole_days", result.goal().targetLoleDays());
        put(summary, "firm_mw", result.firmMw());
        Period span = Period.span(result.riskCase().days());
        summary.put("start", study.format(span.start()));
        summary.put("end", study.format(span.end()));
        summary.put("seed", result.riskCase().question().seed());
        summary.put("percentile_samples", result.counts().percentileSamples());
        summary.put("unknown_hours", result.counts().unknownHours());
        summary.put("no_dispatch_hours", result.counts().noDispatchHours());
        summary.put(
                "warnings", result.caveats().stream().map(Message::inEnglish).toList());
        return summary;
    }

    private static void put(Map<String, @Nullable Object> summary, String prefix, Indices indices) {
        for (int at = 0; at < INDICES.size(); at++) {
            put(summary, prefix + INDICES.get(at), indices.all().get(at));
        }
    }

    private static void put(Map<String, @Nullable Object> summary, String name, Estimate estimate) {
        BiConsumer<String, Double> number = (key, value) -> summary.put(key, Double.isFinite(value) ? value : null);
        number.accept(name, estimate.value());
        number.accept(name + "_low", estimate.low());
        number.accept(name + "_high", estimate.high());
    }

    private static void add(List<Object> row, List<Estimate> estimates) {
        estimates.forEach(each -> row.addAll(List.of(each.value(), each.low(), each.high())));
    }

    private static List<String> names(String... prefixes) {
        return Stream.of(prefixes)
                .flatMap(prefix -> INDICES.stream().map(prefix::concat))
                .toList();
    }

    private static String withEnds(List<String> names) {
        return names.stream()
                .map(name -> name + "," + name + "_low," + name + "_high")
                .collect(Collectors.joining(","));
    }
}
