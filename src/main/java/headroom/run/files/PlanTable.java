package headroom.run.files;

import headroom.check.ActionsTaken;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.StepOutcome;
import headroom.result.StepPrices;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.PlanSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The tables that a schedule is written as. CSV files, workbooks and study files have the same ones. Any thread. */
public enum PlanTable {
    UNITS,
    LINKS,
    SPILLWAYS,
    RESERVOIRS,
    RESOURCES,
    PUMPS,
    BATTERIES,
    RIVERS,
    PRICES,
    WATER_VALUES,
    SPILLS;

    public static PlanTable named(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String fileName() {
        return id() + ".csv";
    }

    /** It starts with the time and the column of ids. */
    public List<String> header() {
        return PlanSchema.of(id()).columnNames();
    }

    /** Whether a plan is read back from it, so that its numbers must keep every digit. */
    public boolean holdsPlan() {
        return compareTo(BATTERIES) <= 0;
    }

    /**
     * A cell is text or a number, which is NaN where it is not known.
     *
     * @param study may have been edited since the schedule was solved
     */
    public List<List<Object>> rows(Study study, Schedule schedule) {
        List<List<Object>> rows = new ArrayList<>();
        Set<Period> steps = Set.copyOf(study.steps());
        for (int t = 0; t < schedule.plan().size(); t++) {
            PlanStep step = schedule.plan().get(t);
            String time = study.format(step.start());
            boolean inStudy = steps.contains(new Period(step.start(), step.end()));
            rows(study, schedule, t, inStudy)
                    .forEach(cells -> rows.add(Stream.<Object>concat(Stream.of(time), cells.stream())
                            .toList()));
        }
        return rows;
    }

    private Stream<List<?>> rows(Study study, Schedule schedule, int t, boolean inStudy) {
        PlanStep step = schedule.plan().get(t);
        StepOutcome outcome = schedule.assessment().steps().get(t);
        Optional<StepPrices> prices = schedule.prices().stream().skip(t).findFirst();
        return switch (this) {
            case UNITS ->
                study.units().keySet().stream()
                        .map(id -> List.of(id, step.running().containsKey(id) ? 1.0 : 0.0, step.mw(id), step.m3s(id)));
            case LINKS -> figures(study.links(), step.flowMw(), 0);
            case SPILLWAYS -> figures(study.spillways(), step.spillM3s(), 0);
            case RESERVOIRS ->
                study.reservoirs().keySet().stream()
                        .flatMap(id -> Stream.ofNullable(outcome.reservoirs().get(id))
                                .map(storage -> List.of(id, storage.levelM(), storage.hm3())));
            case RESOURCES ->
                figures(study.resources(), inStudy ? everyResourceMw(study, step) : step.resourceMw(), Double.NaN);
            case PUMPS ->
                study.pumps().values().stream().map(pump -> {
                    double m3s = step.pumpM3s().getOrDefault(pump.id(), 0.0);
                    return List.of(pump.id(), m3s, m3s * pump.mwPerM3s());
                });
            case BATTERIES ->
                study.batteries().keySet().stream()
                        .map(id -> List.of(
                                id,
                                step.batteryMw().getOrDefault(id, 0.0),
                                outcome.batteryMwh().getOrDefault(id, Double.NaN)));
            case RIVERS -> figures(study.rivers(), outcome.riverM3s(), Double.NaN);
            case PRICES -> prices.stream().flatMap(known -> figures(study.zones(), known.perMwh(), Double.NaN));
            case WATER_VALUES ->
                prices.stream().flatMap(known -> figures(study.reservoirs(), known.perHm3(), Double.NaN));
            case SPILLS ->
                schedule.assessment().spills().stream()
                        .filter(spill -> spill.time().equals(step.start()))
                        .map(spill -> List.of(
                                spill.spillway(),
                                spill.hm3(),
                                spill.roomHm3(),
                                spill.cause().id()));
        };
    }

    private static Stream<List<?>> figures(Map<String, ?> equipment, Map<String, Double> byId, double ifAbsent) {
        return equipment.keySet().stream().map(id -> List.of(id, byId.getOrDefault(id, ifAbsent)));
    }

    /** A plan holds only those that it dispatches. The others stand where outages and actions leave them. */
    private static Map<String, Double> everyResourceMw(Study study, PlanStep step) {
        StepState state = StepState.of(study, new Period(step.start(), step.end()));
        Map<String, Double> mw = new HashMap<>(step.resourceMw());
        study.resources().forEach((id, resource) -> mw.putIfAbsent(id, ActionsTaken.scheduledMw(state, resource)));
        return mw;
    }
}
