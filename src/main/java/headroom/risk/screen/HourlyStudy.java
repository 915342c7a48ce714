package headroom.risk.screen;

import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * One weather year, hour by hour. It works out each hour when it is first asked for, and keeps it while there is room.
 * What it gives never depends on what it has kept. Any thread.
 */
public final class HourlyStudy {
    private static final int MOST_TOPOLOGIES = 2000;

    private final GridIndex grid;
    private final Study study;
    private final List<Period> hours;
    private final boolean everyAction;
    private final ArrayPool pool;
    private final Map<HourRanges.Switching, IndexedRules> rules;
    private final AtomicReferenceArray<HourRanges> ranges;

    public HourlyStudy(GridIndex grid, List<Period> hours) {
        this(grid, grid.study, hours, false, new ArrayPool(), new ConcurrentHashMap<>());
    }

    private HourlyStudy(
            GridIndex grid,
            Study study,
            List<Period> hours,
            boolean everyAction,
            ArrayPool pool,
            Map<HourRanges.Switching, IndexedRules> rules) {
        this.grid = grid;
        this.study = study;
        this.hours = hours;
        this.everyAction = everyAction;
        this.pool = pool;
        this.rules = rules;
        ranges = new AtomicReferenceArray<>(hours.size());
    }

    /** @param other the same grid, with other series or outages */
    public HourlyStudy of(Study other) {
        return new HourlyStudy(grid, other, hours, false, pool, rules);
    }

    /** With every action taken that can be. */
    public HourlyStudy withEveryAction() {
        return new HourlyStudy(grid, study, hours, true, pool, rules);
    }

    public StepState state(int hour, int[] failed) {
        Period period = hours.get(hour);
        List<Outage> outages = new ArrayList<>(study.outages());
        Arrays.stream(failed).forEach(element -> outages.add(Outage.of(grid.id(element), period)));
        StepState state = StepState.of(failed.length == 0 ? study : study.withOutages(outages), period);
        return everyAction ? state.withActions(possibleActions(state)) : state;
    }

    public HourRanges ranges(int hour) {
        HourRanges known = ranges.get(hour);
        if (known == null) {
            known = new HourRanges(grid, state(hour, new int[0]), pool);
            if (pool.hasRoom()) {
                ranges.set(hour, known);
            }
        }
        return known;
    }

    /** Of the hours from {@code from} to {@code until}, excluded: that of highest net load, or lowest for a down reserve. */
    public int hardestHour(int from, int until, boolean up) {
        int hardest = from;
        for (int hour = from + 1; hour < until; hour++) {
            double moreMw = ranges(hour).totalNetLoadMw - ranges(hardest).totalNetLoadMw;
            hardest = (up ? moreMw : -moreMw) > 0 ? hour : hardest;
        }
        return hardest;
    }

    IndexedRules rules(HourRanges hour, int[] failed) {
        Set<String> out = new HashSet<>(hour.switching.out());
        Arrays.stream(failed)
                .mapToObj(grid::id)
                .filter(grid.switching::contains)
                .forEach(out::add);
        if (rules.size() > MOST_TOPOLOGIES) {
            rules.clear();
        }
        return rules.computeIfAbsent(new HourRanges.Switching(out, hour.switching.ratingsMw()), key -> {
            List<Outage> outages =
                    out.stream().map(id -> Outage.of(id, hour.period)).toList();
            return new IndexedRules(grid, StepState.of(study.withOutages(outages), hour.period));
        });
    }

    private Set<String> possibleActions(StepState state) {
        Set<String> possible = new HashSet<>(study.actions().keySet());
        possible.removeIf(state::isOut);
        for (boolean dropped = true; dropped; ) {
            Set<String> before = Set.copyOf(possible);
            dropped = possible.removeIf(id -> !state.actions().contains(id)
                    && !before.containsAll(study.action(id).requires()));
        }
        return possible;
    }
}
