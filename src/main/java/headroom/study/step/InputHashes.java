package headroom.study.step;

import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.Unit;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** Hashes what a result is solved from. A stored result is outdated once its hash differs. Any thread. */
public final class InputHashes {
    private InputHashes() {}

    /** Changes with anything that the step's reserves depend on. */
    public static String ofReserves(StepState step) {
        Study study = step.study();
        Fingerprint all = new Fingerprint().add(study.fingerprint());
        for (Reserve reserve : study.reserves().values()) {
            all.add(of(step, step.rules(reserve)));
            // With no plan, each hour's figures follow from its series.
            for (StepState state : step.plan == null ? List.of(step) : step.hours()) {
                plannedFigures(state, reserve).forEach(all::addBits);
            }
        }
        for (StepState hour : step.period().hours() > 1 ? step.hours() : List.<StepState>of()) {
            all.add(hour.sampled.start());
            hour.means.values().forEach(all::addBits);
            StepHours.resting(hour).forEach((unit, minutes) -> all.add(unit).addBits(minutes));
        }
        Map<String, Double> resting = StepHours.resting(step);
        for (Unit unit : study.units().values()) {
            if (resting.containsKey(unit.id())) {
                all.add(unit.id()).add("stopped").addBits(step.stoppedMinutes(unit));
            }
            if (Double.isFinite(unit.rampMwPerMinute())) {
                step.plannedMw(unit)
                        .ifPresent(mw -> all.add(unit.id()).add("planned").addBits(mw));
            }
        }
        return all.text();
    }

    /** What margins take from a plan besides its units. A study with none of this equipment has none. */
    private static DoubleStream plannedFigures(StepState step, Reserve reserve) {
        Study study = step.study();
        DoubleStream.Builder figures = DoubleStream.builder();
        study.resources().values().forEach(resource -> step.plannedMw(resource).ifPresent(figures));
        study.pumps().values().forEach(pump -> figures.add(step.plannedM3s(pump).orElse(-1)));
        study.plants().values().stream()
                .filter(Plant::truePower)
                .forEach(plant -> figures.add(step.reserveHeadRatio(plant)));
        if (step.of(reserve.sustainMinutes()) > 0) {
            study.batteries().values().forEach(battery -> figures.add(step.storedMwh(battery)));
            for (String id : study.reservoirs().keySet()) {
                SustainedFlows flows = SustainedFlows.of(step, reserve, id);
                figures.add(flows.drawnM3s()).add(flows.liftedM3s()).add(flows.stopsPlannedUnits() ? 1 : 0);
            }
        }
        return figures.build();
    }

    /** Changes with anything that a schedule's step depends on. */
    public static String ofSchedule(StepState step) {
        return of(step, step.rules());
    }

    private static String of(StepState step, LimitsInForce inForce) {
        Period period = step.period();
        Fingerprint hash = new Fingerprint().add(step.study().fingerprint());
        hash.add(period.start()).add(period.end());
        step.means.forEach((name, mean) -> hash.add(name).addBits(mean));
        step.restrictions.forEach(
                (unit, range) -> hash.add(unit).addBits(range.low()).addBits(range.high()));
        step.loweredMinMw.forEach((plant, mw) -> hash.add(plant).addBits(mw));
        step.fixed.forEach((plant, fixed) -> hash.add(plant).add(new TreeSet<>(fixed.units())));
        inForce.tables()
                .forEach(rows -> rows.forEach(row -> hash.add(row.condition().fingerprint())));
        step.study().series().gaps(period).forEach((gap, names) -> hash.add(gap).add(names));
        return hash.add(step.out).add(step.forcedOn).add(step.actions()).text();
    }
}
