package headroom.outage;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.Margin;
import headroom.result.StepReserves;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.ReserveRequest;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Ranks the periods in which an outage could be taken. Each begins with a step. Any thread. */
public final class WindowFinder {
    private static final int MOST_STEPS = 100_000;
    private static final double MOST_HOURS = 1e6;

    private final Study study;
    private final Duration length;
    private final List<Period> steps;
    private final Instant latestEnd;

    /**
     * @param outage its period is the one to search; it takes the place of the study's row, if it has one
     * @param stepLength in place of the study's own steps
     * @throws UserException if no window fits
     */
    public WindowFinder(Study study, Outage outage, double hours, Optional<Duration> stepLength) {
        if (!(hours > 0)) {
            throw new UserException("planning.badHours", hours);
        }

        Period within = outage.period();
        length = Duration.ofSeconds(Math.max(1, Math.round(3600 * Math.min(hours, MOST_HOURS))));
        Stream<Period> own = study.steps().stream().filter(step -> within.contains(step.start()));
        steps = stepLength.map(each -> stepsWithData(study, within, each)).orElseGet(own::toList);
        latestEnd = steps.isEmpty()
                ? within.start()
                : Period.span(steps).within(within).end();
        if (steps.isEmpty() || !fits(steps.get(0))) {
            String from = study.format(within.start());
            String to = study.format(within.end());
            Period span = study.span();
            throw new UserException(
                    "planning.noWindow", hours, from, to, study.format(span.start()), study.format(span.end()));
        }
        this.study = study.withRestoredReserves().without(outage).with(outage);
        StudyReader.check(this.study, steps);
    }

    public int stepCount() {
        return steps.size();
    }

    /** The best first, and of equals the earliest. A step's margin is the same in every window, so it is solved once. */
    public List<OutageWindow> find(MarginBatchSolver solver) {
        List<StepReserves> solved =
                solver.solve(ReserveRequest.of(study).withSteps(steps).withRestore(false));
        List<Margin> lowest = solved.stream()
                .map(step -> step.lowest(reserve -> true).orElseThrow())
                .toList();
        List<OutageWindow> windows = new ArrayList<>();
        for (int first = 0; first < steps.size() && fits(steps.get(first)); first++) {
            Period period = new Period(
                    steps.get(first).start(), steps.get(first).start().plus(length));
            Margin least = lowest.get(first);
            Set<Message> warnings = new LinkedHashSet<>();
            for (int step = first; step < steps.size() && steps.get(step).overlaps(period); step++) {
                least = lowest.get(step).isBelow(least) ? lowest.get(step) : least;
                warnings.addAll(solved.get(step).doubts());
            }
            windows.add(new OutageWindow(period, least, List.copyOf(warnings)));
        }
        // To the kilowatt, or the solver's noise would shuffle windows that are as good as each other.
        windows.sort(Comparator.comparingDouble(
                window -> 0 - Math.rint(1e3 * window.lowest().marginOrLeastMw())));
        return windows;
    }

    private boolean fits(Period first) {
        return !first.start().plus(length).isAfter(latestEnd);
    }

    private static List<Period> stepsWithData(Study study, Period within, Duration length) {
        if (within.seconds() / length.toSeconds() > MOST_STEPS) {
            throw new UserException("planning.tooManySteps", MOST_STEPS);
        }
        Series series = study.series().ended();
        return within.steps(length).stream().filter(series::hasData).toList();
    }
}
