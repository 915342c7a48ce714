package headroom.outage;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.Margin;
import headroom.result.StepReserves;
import headroom.run.solve.MarginBatchSolver;
import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Ranks the periods in which an outage or a whole request could be taken. Each begins with a step. Where a step is a day
 * or more, and for daily work, each begins at the work's own time of day, whatever the clocks do. Any thread.
 */
public final class WindowFinder {
    private static final int MOST_STEPS = 100_000;
    private static final double MOST_HOURS = 1e6;
    private static final double SHORTEST_DAY_HOURS = 23;

    /** Steps of 24 hours begin an hour off midnight for half of the year. */
    private static final Duration CLOCK_SLACK = Duration.ofHours(2);

    private final Study study;
    private final OutageWork work;
    private final NavigableMap<Instant, Period> steps = new TreeMap<>();
    private final List<Instant> starts;

    /**
     * @param outage its period is the one to search; it takes the place of the study's row, if it has one, and keeps that
     *     row's time of day
     * @param hours unused for part of a request, which has its own
     */
    public WindowFinder(Study study, Outage outage, double hours, Optional<Duration> stepLength) {
        this(study, lasting(study, outage, hours), outage.period(), stepLength);
    }

    /**
     * @param work it takes the place of the study's row, if it has one; a request need have no dates
     * @param within the period to search
     * @param stepLength in place of the study's own steps
     * @throws UserException if no window fits
     */
    public WindowFinder(Study study, OutageWork work, Period within, Optional<Duration> stepLength) {
        this.work = work;
        stepLength.map(each -> stepsWithData(study, within, each)).orElse(study.steps()).stream()
                .filter(step -> (isDayLong(step) || isDaily()) ? within.overlaps(step) : within.contains(step.start()))
                .forEach(step -> steps.put(step.start(), step));
        starts = starts(study, within);
        if (starts.isEmpty()) {
            double hours = work.startingAt(within.start()).periods().stream()
                    .mapToDouble(Period::hours)
                    .sum();
            String from = study.format(within.start());
            String to = study.format(within.end());
            Period span = study.span();
            throw new UserException(
                    "planning.noWindow", hours, from, to, study.format(span.start()), study.format(span.end()));
        }
        this.study = work.over(List.of(within)).countedIn(study.withRestoredReserves());
        StudyReader.check(this.study, List.copyOf(steps.values()));
    }

    public int stepCount() {
        return steps.size();
    }

    /**
     * The best first. Of those with no deficit, a window that clashes comes after those that do not, and last if the other
     * outage is approved. Then the margin decides, and of equals the earliest is first. A step's margin is the same in
     * every window, so it is solved once.
     */
    public List<OutageWindow> find(MarginBatchSolver solver) {
        Map<Instant, StepReserves> solved = new HashMap<>();
        Assessor.margins(study, List.copyOf(steps.values()), solver).forEach(step -> solved.put(step.start(), step));
        List<OutageWork> rivals = OutageWork.all(study).stream()
                .filter(other -> other.isLive() && !other.isSameRow(work))
                .filter(other -> StandingClashes.possible(study, work, other))
                .toList();
        // To the kilowatt, or the solver's noise would shuffle windows that are as good as each other.
        Comparator<OutageWindow> order = Comparator.comparingInt(WindowFinder::rank)
                .thenComparingDouble(
                        window -> 0 - Math.rint(1e3 * window.lowest().marginOrLeastMw()));
        return starts.stream()
                .map(start -> window(work.startingAt(start), solved, rivals))
                .sorted(order)
                .toList();
    }

    private OutageWindow window(OutageWork placed, Map<Instant, StepReserves> solved, List<OutageWork> rivals) {
        List<Period> touched =
                placed.periods().stream().flatMap(this::touched).distinct().toList();
        List<StepReserves> own = touched.stream()
                .map(step -> Objects.requireNonNull(solved.get(step.start())))
                .toList();
        Margin least = own.stream()
                .map(step -> step.lowest(reserve -> true).orElseThrow())
                .reduce((low, next) -> next.isBelow(low) ? next : low)
                .orElseThrow();
        List<Message> warnings =
                own.stream().flatMap(step -> step.doubts().stream()).distinct().toList();
        List<OutageWindow.Rival> clashes = rivals.stream()
                .map(other -> new OutageWindow.Rival(other, StandingClashes.between(study, placed, other, touched)))
                .filter(rival -> !rival.kinds().isEmpty())
                .toList();
        return new OutageWindow(placed.span().orElseThrow(), least, warnings, clashes);
    }

    private static int rank(OutageWindow window) {
        if (window.lowest().status() != Margin.MarginStatus.OK) {
            return 3;
        }
        return window.clashes().stream()
                .mapToInt(rival -> rival.work().counts() ? 2 : 1)
                .max()
                .orElse(0);
    }

    private Stream<Period> touched(Period period) {
        Instant from = Objects.requireNonNullElse(steps.floorKey(period.start()), period.start());
        return steps.subMap(from, period.end()).values().stream().filter(period::overlaps);
    }

    private List<Instant> starts(Study read, Period within) {
        if (steps.isEmpty()) {
            return List.of();
        }
        ZoneId zone = read.timeZone();
        LocalTime timeOfDay = timeOfDay(read);
        Period room = Period.span(List.copyOf(steps.values())).within(within);
        return steps.values().stream()
                .map(step -> (isDayLong(step) || isDaily())
                        ? next(timeOfDay, step.start().minus(CLOCK_SLACK).atZone(zone))
                        : step.start())
                .distinct()
                .map(start -> work.startingAt(start).periods())
                .filter(periods -> room.contains(periods.get(0).start())
                        && !Period.span(periods).end().isAfter(room.end()))
                .filter(periods -> periods.stream()
                        .allMatch(period -> touched(period).findAny().isPresent()))
                .map(periods -> periods.get(0).start())
                .distinct()
                .toList();
    }

    private static Instant next(LocalTime time, ZonedDateTime from) {
        LocalDate day = from.toLocalDate().plusDays(time.isBefore(from.toLocalTime()) ? 1 : 0);
        return day.atTime(time).atZone(from.getZone()).toInstant();
    }

    private LocalTime timeOfDay(Study read) {
        OutageRequest request = work.request();
        if (request != null && isDaily()) {
            return request.pattern().dayStart();
        }
        return work.span().orElse(read.span()).start().atZone(read.timeZone()).toLocalTime();
    }

    private boolean isDaily() {
        OutageRequest request = work.request();
        return request != null && request.pattern().daily();
    }

    private static boolean isDayLong(Period step) {
        return step.hours() >= SHORTEST_DAY_HOURS;
    }

    /** Work that no table holds takes the time of day at which the study starts. */
    private static OutageWork lasting(Study study, Outage outage, double hours) {
        if (!(hours > 0)) {
            throw new UserException("planning.badHours", hours);
        }
        OutageWork work = OutageWork.of(study, outage);
        if (work.request() != null) {
            return work;
        }
        Instant start = study.planning().outages().stream()
                .filter(outage::isSameRow)
                .map(Outage::period)
                .findFirst()
                .orElse(study.span())
                .start();
        long seconds = Math.max(1, Math.round(3600 * Math.min(hours, MOST_HOURS)));
        return work.over(List.of(new Period(start, start.plusSeconds(seconds))));
    }

    private static List<Period> stepsWithData(Study study, Period within, Duration length) {
        if (within.seconds() / length.toSeconds() > MOST_STEPS) {
            throw new UserException("planning.tooManySteps", MOST_STEPS);
        }
        ZoneId zone = study.timeZone();
        LocalDate first = LocalDate.ofInstant(within.start(), zone);
        List<Period> all = length.equals(Duration.ofDays(1))
                ? Period.days(first, LocalDate.ofInstant(within.end(), zone).plusDays(1), zone)
                : within.steps(length);
        return all.stream().filter(study.series().ended()::hasData).toList();
    }
}
