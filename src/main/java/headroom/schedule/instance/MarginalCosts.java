package headroom.schedule.instance;

import headroom.study.Battery;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reservoir;
import headroom.study.Resource;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;

/** About the most that one MW for one step can cost. Breaking a rule by that MW must be priced above it. */
final class MarginalCosts {
    private MarginalCosts() {}

    /** The move there and the move back. */
    static double ofSetpoints(Horizon horizon) {
        double dearest = 0;
        for (Plant plant : horizon.study().controllablePlants()) {
            for (Unit unit : plant.units()) {
                for (StepState step : horizon.steps()) {
                    dearest = Math.max(dearest, step.of(unit.setpointCost()));
                }
            }
        }
        return 2 * dearest;
    }

    /** The price of a dispatched resource, and of starting a pump. A battery may need an hour of either, with its losses. */
    static double ofSupplies(Horizon horizon) {
        Study study = horizon.study();
        double dearest = 0;
        for (StepState step : horizon.steps()) {
            for (Resource resource : study.resources().values()) {
                double price = resource.dispatch() ? Math.abs(step.of(resource.dispatchPrice())) : 0;
                dearest = Math.max(dearest, price * Math.max(1, step.period().hours()));
            }
            for (Pump pump : study.pumps().values()) {
                dearest = Math.max(dearest, step.of(pump.maneuverCost()));
            }
        }
        return dearest
                / study.batteries().values().stream()
                        .mapToDouble(Battery::efficiency)
                        .reduce(1, Math::min);
    }

    /** Spill, bands and the worth of water. A soft band is paid at every later step. */
    static double ofWater(Horizon horizon) {
        Study study = horizon.study();
        double perHm3 = 0;
        for (Reservoir reservoir : study.reservoirs().values()) {
            double bandCost = 0;
            for (StepState step : horizon.steps()) {
                boolean banded = step.of(reservoir.softMinM()) > reservoir.minLevelM()
                        || step.of(reservoir.softMaxM()) < reservoir.maxLevelM();
                bandCost += banded ? step.of(reservoir.levelCost()) : 0;
            }
            double endCost = horizon.step(horizon.size() - 1).of(reservoir.levelCost());
            perHm3 = Math.max(perHm3, bandCost + endCost + Math.abs(reservoir.waterValue()));
        }
        double hm3PerMw = 0;
        for (StepState step : horizon.steps()) {
            for (Spillway spillway : study.spillways().values()) {
                perHm3 = Math.max(perHm3, step.of(spillway.cost()));
            }
            for (Unit unit : study.units().values()) {
                hm3PerMw = Math.max(
                        hm3PerMw, unit.maxM3s() * step.period().hm3PerM3s() / Math.max(1, step.of(unit.maxMw())));
            }
        }
        return perHm3 * hm3PerMw;
    }
}
