package headroom.check;

import headroom.result.EarlySpill;
import headroom.result.EarlySpill.SpillCause;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
import headroom.result.Storage;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.Study;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Finds the spill from reservoirs that have room, and reads the reason for it from the plan and the study. */
final class SpillCauses {
    private static final double NOTICED_M3S = 0.05;
    private static final double NOTICED_HM3 = 0.01;
    private static final double NOTICED_M = 1e-4;

    private final Horizon horizon;
    private final List<StepOutcome> outcomes;

    SpillCauses(Horizon horizon, List<StepOutcome> outcomes) {
        this.horizon = horizon;
        this.outcomes = outcomes;
    }

    List<EarlySpill> of(List<PlanStep> plan) {
        List<EarlySpill> spills = new ArrayList<>();
        for (int t = 0; t < plan.size(); t++) {
            StepState state = horizon.step(t);
            for (Spillway spillway : horizon.study().spillways().values()) {
                Reservoir reservoir = horizon.study().reservoir(spillway.reservoir());
                double m3s = plan.get(t).spillM3s().getOrDefault(spillway.id(), 0.0)
                        - state.spillM3s(spillway).low();
                if (m3s > NOTICED_M3S && roomHm3(reservoir, t) > NOTICED_HM3) {
                    double hm3 = m3s * state.period().hm3PerM3s();
                    spills.add(new EarlySpill(
                            state.period().start(),
                            spillway.id(),
                            hm3,
                            roomHm3(reservoir, t),
                            cause(spillway, reservoir, t)));
                }
            }
        }
        return spills;
    }

    private SpillCause cause(Spillway spillway, Reservoir reservoir, int t) {
        River river = horizon.study().rivers().get(spillway.river());
        if (river != null && m3s(river, t) < horizon.step(t).riverM3s(river).low() + NOTICED_M3S) {
            return SpillCause.RIVER_MINIMUM;
        }
        Reservoir below = river == null ? null : horizon.study().reservoirs().get(river.to());
        double lossPerHm3 =
                horizon.step(t).of(spillway.cost()) + reservoir.waterValue() - (below == null ? 0 : below.waterValue());
        if (river != null
                && lossPerHm3 >= 0
                && (isRamping(river, t, -1) || (t + 1 < horizon.size() && isRamping(river, t + 1, 1)))) {
            return SpillCause.RIVER_RAMP;
        }
        if (lossPerHm3 < 0) {
            return SpillCause.WATER_VALUE;
        }
        if (IntStream.range(t, horizon.size()).anyMatch(later -> roomHm3(reservoir, later) <= NOTICED_HM3)) {
            return SpillCause.ROOM_FOR_INFLOW;
        }
        if (IntStream.range(t, horizon.size()).anyMatch(later -> isAtBand(reservoir, later))) {
            return SpillCause.LEVEL_BAND;
        }
        return below != null && hasUse(below)
                ? SpillCause.USED_DOWNSTREAM
                : lossPerHm3 == 0 ? SpillCause.NO_COST : SpillCause.HEAD;
    }

    /** Whether its flow changes into a step as fast as it may: up for a sign of 1, and down for -1. */
    private boolean isRamping(River river, int t, int sign) {
        StepState state = horizon.step(t);
        double beforeM3s =
                t == 0 ? horizon.initial().enteringM3s(river, state.period().start()) : m3s(river, t - 1);
        return sign * (m3s(river, t) - beforeM3s) > state.rampM3s(river) - NOTICED_M3S;
    }

    private boolean isAtBand(Reservoir reservoir, int t) {
        StepState state = horizon.step(t);
        double topM = Math.min(
                state.of(reservoir.softMaxM()),
                t == horizon.size() - 1 ? state.of(reservoir.endMaxM()) : Double.POSITIVE_INFINITY);
        return state.of(reservoir.levelCost()) > 0 && storage(reservoir, t).levelM() > topM - NOTICED_M;
    }

    /** Whether plants, pumps or spillways draw from it, or a band may want it fuller. */
    private boolean hasUse(Reservoir reservoir) {
        Study study = horizon.study();
        return study.plants().values().stream()
                        .anyMatch(plant -> plant.reservoir().equals(reservoir.id()))
                || study.pumps().values().stream().anyMatch(pump -> pump.from().equals(reservoir.id()))
                || !study.spillwaysOf(reservoir.id()).isEmpty()
                || horizon.step(horizon.size() - 1).of(reservoir.levelCost()) > 0;
    }

    private double m3s(River river, int t) {
        return outcomes.get(t).riverM3s().getOrDefault(river.id(), 0.0);
    }

    private double roomHm3(Reservoir reservoir, int t) {
        return reservoir.volumeHm3() - storage(reservoir, t).hm3();
    }

    private Storage storage(Reservoir reservoir, int t) {
        return Objects.requireNonNull(outcomes.get(t).reservoirs().get(reservoir.id()));
    }
}
