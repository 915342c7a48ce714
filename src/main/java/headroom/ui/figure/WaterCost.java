package headroom.ui.figure;

import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Optional;

/**
 * What a plant's water costs for each MWh that it makes, at one step of a schedule. A figure that is not known is NaN.
 *
 * @param abovePerHm3 the value of water in its reservoir
 * @param belowPerHm3 the value of water where its river leads, when it gets there; 0 if it leaves the study
 * @param mwhPerHm3 as it runs; while it is stopped, that of its first unit in service, alone at its best efficiency
 */
record WaterCost(double abovePerHm3, double belowPerHm3, double mwhPerHm3) {
    private static final double HM3_PER_M3S_HOUR = 0.0036;

    static WaterCost of(ScheduleSteps plan, Plant plant, Period step) {
        double above = plant.hasReservoir() ? plan.valuePerHm3(plant.reservoir(), step) : 0;
        return new WaterCost(above, below(plan, plant, step), mwPerM3s(plan, plant, step) / HM3_PER_M3S_HOUR);
    }

    double perMwh() {
        return mwhPerHm3 > 0 ? (abovePerHm3 - belowPerHm3) / mwhPerHm3 : Double.NaN;
    }

    /** The reservoir that a river leads to; absent for no river, or one that leaves the study. */
    static Optional<Reservoir> reservoirBelow(Study study, String river) {
        return Optional.ofNullable(study.rivers().get(river))
                .map(found -> study.reservoirs().get(found.to()));
    }

    /** Water that is still on its way when the schedule ends has the reservoir's own {@code water_value}. */
    private static double below(ScheduleSteps plan, Plant plant, Period step) {
        River river = plan.study.rivers().get(plant.river());
        Reservoir reservoir = reservoirBelow(plan.study, plant.river()).orElse(null);
        if (river == null || reservoir == null) {
            return 0;
        }
        double value = reservoir.waterValue();
        for (Period arrival : plan.study.steps()) {
            double share = arrival.start().isBefore(step.start())
                    ? 0
                    : river.hydrograph().share(step, arrival);
            if (share > 0 && plan.at(arrival).isPresent()) {
                value += share * (plan.valuePerHm3(reservoir.id(), arrival) - reservoir.waterValue());
            }
        }
        return value;
    }

    private static double mwPerM3s(ScheduleSteps plan, Plant plant, Period step) {
        double m3s = plan.m3s(plant, step);
        if (Double.isNaN(m3s) || m3s > 0) {
            return plan.mw(List.of(plant), step) / m3s;
        }
        StepState state = plan.state(step);
        double levelM = plan.levelM(plant.reservoir(), step);
        return plant.units().stream()
                .filter(unit -> unit.optM3s() > 0 && !state.isOut(unit.id()))
                .findFirst()
                .map(unit -> state.of(unit.optMw()) * plant.headRatio(levelM, unit.optM3s()) / unit.optM3s())
                .orElse(Double.NaN);
    }
}
