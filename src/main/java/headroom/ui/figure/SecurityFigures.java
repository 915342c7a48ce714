package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.result.Finding;
import headroom.result.StepSecurity;
import headroom.result.TimedFinding;
import headroom.study.Period;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.LaneFigure.Bar;
import headroom.ui.chart.LaneFigure.Fill;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** A contingency analysis, for the Network view and the watch. Only a period that is judged and up to date can be secure. Any thread. */
public final class SecurityFigures {
    private static final int MOST_WARNINGS = 2;

    /** So that an overload never reads as 100.0 %. */
    private static final double LEAST_OVERLOAD = 1.001;

    /** What is known of one period. */
    @SuppressWarnings("ImmutableEnumChecker") // A Fill is immutable.
    public enum PeriodVerdict {
        SECURE(new Fill(ChartColour.QUIET, 0.35), ""),
        /** Secure, but with a warning. */
        DOUBTFUL(new Fill(ChartColour.WARNING, 0.55), "~"),
        INSECURE(new Fill(ChartColour.DANGER, 1, true), "!"),
        /** Some case has no solution. */
        UNSOLVED(new Fill(ChartColour.PURPLE, 1, true), "×"),
        /** Or secure before an edit. */
        UNJUDGED(new Fill(ChartColour.QUIET, 0.08), "?");

        private final Fill fill;
        private final String sign;

        PeriodVerdict(Fill fill, String sign) {
            this.fill = fill;
            this.sign = sign;
        }
    }

    /** One finding at its worst period, and the number of periods that have it. */
    public record ListedFinding(TimedFinding worst, int periods) {}

    private final List<Period> periods;
    private final NavigableMap<Instant, StepSecurity> judged = new TreeMap<>();
    private final Predicate<Period> outdated;

    /** @param periods all that ought to be judged */
    public SecurityFigures(List<Period> periods, List<StepSecurity> steps, Predicate<Period> outdated) {
        this.periods = periods;
        this.outdated = outdated;
        Map<Instant, StepSecurity> all =
                steps.stream().collect(Collectors.toMap(StepSecurity::start, step -> step, (first, second) -> second));
        NavigableMap<Instant, StepSecurity> inOrder = new TreeMap<>(all);
        periods.forEach(period -> judged.putAll(inOrder.subMap(period.start(), period.end())));
    }

    /** In a few words, such as "L1 at 104 %". */
    public static String brief(Finding finding) {
        return finding.element().isEmpty() ? size(finding) : text("flows.brief", finding.element(), size(finding));
    }

    /** How bad it is, without its element. */
    public static String size(Finding finding) {
        return switch (finding.kind()) {
            case OVERLOAD -> text("flows.size.OVERLOAD", Math.max(LEAST_OVERLOAD, finding.value() / finding.limit()));
            case VOLTAGE -> text("flows.size.VOLTAGE", finding.value());
            case ISLAND -> text(finding.isViolation() ? "flows.size.ISLAND" : "flows.size.idleIsland", finding.value());
            case DIVERGED ->
                text(
                        finding.value() == 0
                                ? "flows.size.DIVERGED"
                                : finding.value() > 0 ? "flows.size.shortfall" : "flows.size.surplus",
                        Math.abs(finding.value()));
        };
    }

    public static String contingency(Finding finding) {
        return finding.contingency().isEmpty() ? text("flows.intact") : finding.contingency();
    }

    public List<StepSecurity> judged() {
        return List.copyOf(judged.values());
    }

    public boolean isOutdated() {
        return periods.stream().anyMatch(period -> !within(period).isEmpty() && outdated.test(period));
    }

    public long count(PeriodVerdict verdict) {
        return periods.stream().filter(period -> verdict(period) == verdict).count();
    }

    public long insecure() {
        return count(PeriodVerdict.INSECURE) + count(PeriodVerdict.UNSOLVED);
    }

    public Optional<TimedFinding> worst() {
        return judged.values().stream()
                .flatMap(step -> step.worst().map(found -> new TimedFinding(step.start(), step.end(), found)).stream())
                .min(TimedFinding.WORST_FIRST);
    }

    public List<Message> warnings() {
        return judged.values().stream()
                .flatMap(step -> step.warnings().stream())
                .distinct()
                .toList();
    }

    /** As many as a banner has room for. */
    public StatusMessage fewWarnings() {
        List<Message> all = warnings();
        String first =
                StatusMessages.sentences(all.stream().limit(MOST_WARNINGS).toList());
        String more = all.size() > MOST_WARNINGS ? " " + text("flows.moreWarnings", all.size() - MOST_WARNINGS) : "";
        return new StatusMessage(Tone.WARNING, first + more);
    }

    public PeriodVerdict verdict(Period period) {
        Collection<StepSecurity> own = within(period);
        Optional<Finding> worst = worstOf(own);
        if (worst.isPresent()) {
            return worst.get().kind() == Finding.FindingKind.DIVERGED ? PeriodVerdict.UNSOLVED : PeriodVerdict.INSECURE;
        }
        if (own.isEmpty() || outdated.test(period)) {
            return PeriodVerdict.UNJUDGED;
        }
        return own.stream().allMatch(step -> step.warnings().isEmpty()) ? PeriodVerdict.SECURE : PeriodVerdict.DOUBTFUL;
    }

    /** Of an analysis that is up to date. */
    public StatusMessage verdict(Formats formats) {
        long unjudged = count(PeriodVerdict.UNJUDGED);
        String rest = unjudged == 0 ? "" : " " + text("flows.unjudged", unjudged, periods.size());
        return worst().map(found -> new StatusMessage(
                        Tone.DANGER,
                        text(
                                        "flows.insecure",
                                        insecure(),
                                        periods.size(),
                                        formats.time(found.start()),
                                        found.finding().message())
                                + rest))
                .orElseGet(() -> unjudged > 0
                        ? new StatusMessage(Tone.WARNING, text("flows.secureSoFar") + rest)
                        : new StatusMessage(warnings().isEmpty() ? Tone.QUIET : Tone.WARNING, text("flows.secure")));
    }

    public LaneFigure strip(String title) {
        List<Bar> cells = periods.stream().map(this::cell).toList();
        List<LaneFigure.Key> keys = periods.stream()
                .map(this::verdict)
                .distinct()
                .sorted()
                .map(verdict -> new LaneFigure.Key(
                        (verdict.sign + " " + text("flows.verdict." + verdict)).strip(), verdict.fill))
                .toList();
        List<Period> hatched = periods.stream()
                .filter(period -> !within(period).isEmpty() && outdated.test(period))
                .toList();
        return new LaneFigure(title, "", List.of(new LaneFigure.Lane("security", "", cells)), keys, hatched, 18);
    }

    /** Each finding of a stretch of time once, the worst first. */
    public List<ListedFinding> listed(Period span) {
        Map<List<Object>, ListedFinding> found = new HashMap<>();
        for (StepSecurity step : within(span)) {
            for (Finding finding : step.findings()) {
                found.merge(
                        List.of(finding.contingency(), finding.element(), finding.kind()),
                        new ListedFinding(new TimedFinding(step.start(), step.end(), finding), 1),
                        (old, next) -> new ListedFinding(
                                TimedFinding.WORST_FIRST.compare(next.worst, old.worst) < 0 ? next.worst : old.worst,
                                old.periods + 1));
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparing(ListedFinding::worst, TimedFinding.WORST_FIRST))
                .toList();
    }

    /** A line for each of the {@link #listed} findings, in their order. */
    public Sheet findings(String title, Period span, List<ListedFinding> listed, Formats formats) {
        List<Period> own = periods.stream().filter(span::overlaps).toList();
        SheetColumns<ListedFinding> columns = new SheetColumns<ListedFinding>()
                .words("flows.finding", 3.1, each -> brief(each.worst.finding()))
                .words("flows.afterLosing", 2, each -> contingency(each.worst.finding()))
                .marked((line, each) -> line.in(each.worst.finding().isViolation() ? Tone.DANGER : Tone.QUIET));
        if (own.size() > 1) {
            columns.words("flows.worstAt", 1.9, each -> formats.shortTime(each.worst.start()))
                    .number("flows.steps", 0.9, each -> (double) each.periods);
        }
        boolean known = own.stream().noneMatch(period -> verdict(period) == PeriodVerdict.UNJUDGED);
        boolean stale = own.stream().anyMatch(period -> !within(period).isEmpty() && outdated.test(period));
        return columns.sheet(title, listed, text(known ? "flows.noFindings" : "flows.notAllJudged"))
                .outdatedIf(stale);
    }

    private Bar cell(Period period) {
        PeriodVerdict verdict = verdict(period);
        Collection<StepSecurity> own = within(period);
        Stream<Message> notes = Stream.concat(
                worstOf(own).map(Finding::message).stream(), own.stream().flatMap(step -> step.warnings().stream()));
        Stream<String> lines = Stream.concat(
                Stream.of(text("flows.verdict." + verdict)),
                notes.limit(2).map(note -> WordUtils.wrap(note.text(), 55, "\n", false)));
        return new Bar(period, verdict.fill, verdict.sign, Double.NaN, lines.collect(Collectors.joining("\n")));
    }

    private Collection<StepSecurity> within(Period period) {
        return judged.subMap(period.start(), period.end()).values();
    }

    private static Optional<Finding> worstOf(Collection<StepSecurity> steps) {
        return steps.stream().flatMap(step -> step.worst().stream()).min(Finding.WORST_FIRST);
    }
}
