package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.figure.ReserveForecast.words;

import headroom.outage.NetworkAssessment;
import headroom.outage.OutageAssessment;
import headroom.result.Finding;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.result.StepSecurity;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Traces;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One outage's assessment, for the window and its report. Any thread. */
public record AssessmentFigures(Study study, OutageAssessment found) {
    /** For an assessment that may still be on its way. */
    public static StatusMessage verdict(
            BackgroundSolve.SolveState<OutageAssessment> state, boolean chosen, int expectedSteps) {
        if (state.done().isPresent()) {
            return progress(state.done().getAsInt(), expectedSteps);
        }
        if (!state.failure().isEmpty()) {
            return new StatusMessage(Tone.WARNING, state.failure());
        }
        return state.answer()
                .map(answer -> new AssessmentFigures(answer.from(), answer.value()).verdict())
                .orElse(new StatusMessage(Tone.INFO, text(chosen ? "queue.stopped" : "outages.chooseAdvice")));
    }

    public static StatusMessage progress(int stepsDone, int expectedSteps) {
        return new StatusMessage(Tone.INFO, text("queue.assessing", stepsDone, Math.max(stepsDone, expectedSteps)));
    }

    /** It is quiet only if every restored reserve holds throughout, on limits that were studied, and the network is secure. */
    public StatusMessage verdict() {
        StepMargin with = StepMargin.lowest(found.with(), study::isRestored).orElseThrow();
        Margin without = StepMargin.lowest(found.without(), study::isRestored)
                .orElseThrow()
                .margin();
        Margin lowest = with.margin();
        String when = new Formats(study.settings().timeZone()).step(step(with), lowest.hour());
        List<String> words = new ArrayList<>();
        words.add(text("outages.verdict", found.work().label(), words(lowest), lowest.reserve(), when, words(without)));
        if (!found.forced().isEmpty()) {
            words.add(text("outages.forces", found.forced().size(), found.with().size()));
        }
        words.add(text("outages.clashes", found.clashes().size()));
        found.network().verdict().ifPresent(network -> words.add(network.text()));
        if (!found.warnings().isEmpty()) {
            words.add(text(
                    found.network().warnings().containsAll(found.warnings()) ? "flows.warned" : "outages.unstudied"));
        }
        if (found.unjudgedHours() > 0) {
            words.add(text("planning.unjudged", found.unjudgedHours()));
        }
        Tone tone = found.network().caused().isEmpty() ? ReserveForecast.tone(lowest) : Tone.DANGER;
        boolean doubtful = !isNetworkSecure()
                || !found.clashes().isEmpty()
                || !found.warnings().isEmpty()
                || found.unjudgedHours() > 0;
        Tone shown = tone == Tone.QUIET && doubtful ? Tone.WARNING : tone;
        return new StatusMessage(shown, String.join(" ", words), Optional.of(with.time()));
    }

    public StatusMessage warnings() {
        return new StatusMessage(Tone.WARNING, StatusMessages.sentences(found.warnings()));
    }

    /** @param reserve empty for the lowest of the restored ones */
    public TimeFigure margins(String reserve) {
        Predicate<String> reserves = reserve.isEmpty() ? study::isRestored : reserve::equals;
        Traces<Period> traces = Traces.over(found.steps())
                .margin(text("outages.withIt"), ChartColour.ACCENT, OutageFigures.lowestMw(found.with(), reserves))
                .dashed(text("outages.withoutIt"), ChartColour.TEXT, OutageFigures.lowestMw(found.without(), reserves));
        return new TimeFigure(reserve.isEmpty() ? text("outages.lowestRestored") : reserve, "MW", traces.toList());
    }

    public Sheet lowest() {
        Function<String, StepMargin> with =
                id -> StepMargin.lowest(found.with(), id::equals).orElseThrow();
        Function<String, Margin> before = id ->
                StepMargin.lowest(found.without(), id::equals).orElseThrow().margin();
        Function<String, Margin> after = with.andThen(StepMargin::margin);
        return new SheetColumns<String>()
                .words("margins.reserve", 1, id -> id)
                .margin("outages.withoutIt", 1.2, id -> cell(before.apply(id)))
                .margin("outages.withIt", 1, id -> cell(after.apply(id)))
                .number("outages.change", 1, id -> changeMw(before.apply(id), after.apply(id)))
                .words("margins.when", 1.8, id -> when(with.apply(id)))
                .marked((line, id) -> line.at(with.apply(id).time()))
                .sheet(text("outages.lowest"), study.reserves().keySet(), text("margins.noReserves"));
    }

    public Sheet forced() {
        List<Line> lines = new ArrayList<>();
        found.forced().forEach(forced -> {
            String actions = String.join("; ", StatusMessages.actionNames(study, forced.actions()));
            Line line = forced.actions().isEmpty()
                    ? Line.of(forced.step(), text("margins.restoration." + forced.status()))
                            .in(Tone.DANGER)
                    : Line.of(forced.step(), actions);
            lines.add(line.at(forced.step().start()));
        });
        List<Heading> headings = List.of(Heading.words("margins.when", 1), Heading.words("margins.what", 2.4));
        return new Sheet(text("outages.forced"), headings, lines, text("outages.noneForced"));
    }

    public Sheet neighbours() {
        return new SheetColumns<OutageAssessment.Neighbour>()
                .words("outages.outage", 1.8, other -> other.work().label())
                .words(
                        "margins.when",
                        2.1,
                        other -> other.work()
                                .span()
                                .map(new Formats(study.timeZone())::datedPeriod)
                                .orElse(""))
                .words("outages.statusName", 1.3, other -> new QueueEntry(other.work()).statusText())
                .words("outages.clash", 1.5, AssessmentFigures::clashes)
                .margin("outages.together", 1.7, other -> cell(other.together()))
                .number("outages.cost", 2, OutageAssessment.Neighbour::costMw)
                .marked((line, other) -> line.in(other.clashes().isEmpty() ? Tone.QUIET : Tone.DANGER)
                        .at(other.time()))
                .sheet(text("outages.neighbours"), found.neighbours(), text("outages.noNeighbours"));
    }

    public boolean hasNetwork() {
        return !found.network().with().isEmpty();
    }

    /** With the outage. A study with no network has nothing insecure. */
    public boolean isNetworkSecure() {
        return found.network().with().stream().allMatch(StepSecurity::isSecure);
    }

    public Sheet network() {
        Function<NetworkAssessment.Caused, Finding> with =
                caused -> caused.found().finding();
        return new SheetColumns<NetworkAssessment.Caused>()
                .words(
                        "flows.element",
                        1.2,
                        with.andThen(each -> each.element().isEmpty() ? text("flows.wholeNetwork") : each.element()))
                .words("flows.afterLosing", 1.2, with.andThen(SecurityFigures::contingency))
                .words(
                        "outages.withoutIt",
                        1.2,
                        caused -> caused.before().map(SecurityFigures::size).orElse(text("flows.noFinding")))
                .words("outages.withIt", 1.2, with.andThen(SecurityFigures::size))
                .words("flows.worstAt", 1.2, caused -> caused.found().start())
                .marked((line, caused) -> line.in(Tone.DANGER).at(caused.found().start()))
                .sheet(
                        text("flows.caused"),
                        found.network().caused(),
                        text(isNetworkSecure() ? "flows.noneCaused" : "flows.insecureAnyway"));
    }

    /** Its MW, or why it has none. */
    public static Object cell(Margin margin) {
        return margin.marginMw().isPresent() ? (Object) margin.marginOrLeastMw() : words(margin);
    }

    private static double changeMw(Margin before, Margin after) {
        return after.marginOrLeastMw() - before.marginOrLeastMw();
    }

    public static String clashes(OutageAssessment.Neighbour other) {
        return other.clashes().stream()
                .map(clash -> text("outages.clash." + clash))
                .collect(Collectors.joining("; "));
    }

    private static Object when(StepMargin found) {
        return Objects.<Object>requireNonNullElse(found.margin().hour(), step(found));
    }

    private static Period step(StepMargin found) {
        return new Period(found.time(), found.end());
    }
}
