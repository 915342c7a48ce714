package headroom.check;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.result.Violation.Rule;
import headroom.study.InitialState;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import headroom.study.step.TurbineFlow;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Checks and prices the plants of a plan, one step after another. */
final class PlantCheck {
    private static final double ENERGY_SHARE = 0.001;
    private static final double LEAST_TOLERANCE_MW = 0.5;

    private final Map<String, InitialState.UnitState> before;

    private final Horizon horizon;
    /** Over every unit and step so far that is judged by true power. */
    private double plannedMw;

    private double trueMw;

    PlantCheck(Horizon horizon) {
        this.horizon = horizon;
        before = new HashMap<>(horizon.initial().units());
    }

    static void runOfRiver(StepState state, Plant plant, PlanStep step, Findings findings) {
        ToDoubleFunction<Unit> sizeMw = unit -> state.isOut(unit.id()) ? 0 : state.of(unit.maxMw());
        double capacityMw = plant.units().stream().mapToDouble(sizeMw).sum();
        double loading = capacityMw > 0 ? Math.min(1, state.of(plant.scheduledMw()) / capacityMw) : 0;
        for (Unit unit : plant.units()) {
            double mw = loading * sizeMw.applyAsDouble(unit);
            findings.within(Rule.UNIT_MW, unit.id(), step.mw(unit.id()), Interval.of(mw));
            findings.state(unit, step.running().containsKey(unit.id()), mw > 0, mw > 0);
            if (plant.movesWater()) {
                findings.within(
                        Rule.UNIT_FLOW,
                        unit.id(),
                        step.m3s(unit.id()),
                        Interval.of(TurbineFlow.neededM3s(state, unit, mw)));
            }
        }
    }

    /** Returns the readings of the running units. */
    Map<String, UnitReading> controllable(
            int t, Plant plant, PlanStep step, double levelM, Findings findings, Map<CostTerm, Double> costs) {
        StepState state = horizon.step(t);
        List<Unit> running = plant.units().stream()
                .filter(unit -> step.running().containsKey(unit.id()))
                .toList();
        plantBounds(state, plant, running, step, findings);
        PowerCheck check = plant.truePower()
                ? truePower(state, plant, running, step, levelM)
                : new TetrahedronCheck(state, plant, running, levelM);
        Map<String, UnitReading> readings = new LinkedHashMap<>();
        for (Unit unit : plant.units()) {
            UnitOutput output = step.running().get(unit.id());
            findings.state(unit, output != null, state.mustRun(unit), state.mayRun(unit));
            if (output != null) {
                UnitReading reading = check.run(unit, output, findings);
                findings.allowed(unit, output.mw());
                readings.put(unit.id(), reading);
                double yieldCost = state.of(state.study().settings().yieldCost());
                costs.merge(
                        CostTerm.YIELD,
                        yieldCost * reading.offOptimumMw() * state.period().hours(),
                        Double::sum);
            }
        }
        yieldSpread(state, plant, readings, findings);
        moves(t, plant, step, findings, costs);
        return readings;
    }

    private PowerCheck truePower(StepState state, Plant plant, List<Unit> running, PlanStep step, double levelM) {
        TruePowerCheck check = new TruePowerCheck(state, plant, step, levelM);
        for (Unit unit : running) {
            plannedMw += step.mw(unit.id());
            trueMw += check.trueMw(unit, step.m3s(unit.id()));
        }
        return check;
    }

    /** After the last step: each unit's tolerance must not add up to energy that is not there. */
    void wholePlan(Findings findings) {
        findings.within(
                Rule.TRUE_ENERGY,
                "",
                plannedMw,
                Interval.of(trueMw),
                Math.max(LEAST_TOLERANCE_MW, ENERGY_SHARE * trueMw));
    }

    private static void plantBounds(
            StepState state, Plant plant, List<Unit> running, PlanStep step, Findings findings) {
        findings.within(Rule.PLANT_UNITS, plant.id(), running.size(), state.unitCount(plant));
        double mw = running.stream().mapToDouble(unit -> step.mw(unit.id())).sum();
        findings.within(Rule.PLANT_MW, plant.id(), mw, state.plantMw(plant));
        double m3s = running.stream().mapToDouble(unit -> step.m3s(unit.id())).sum();
        findings.within(Rule.PLANT_FLOW, plant.id(), m3s, state.plantM3s(plant));
    }

    private static void yieldSpread(
            StepState state, Plant plant, Map<String, UnitReading> readings, Findings findings) {
        for (List<Unit> group : state.superGenerators(plant)) {
            var positions = group.stream()
                    .map(unit -> readings.get(unit.id()))
                    .filter(Objects::nonNull)
                    .mapToDouble(UnitReading::position)
                    .summaryStatistics();
            if (positions.getCount() > 1) {
                findings.atMost(
                        Rule.YIELD_SPREAD, group.get(0).id(), 100 * (positions.getMax() - positions.getMin()), 0);
            }
        }
    }

    private void moves(int t, Plant plant, PlanStep step, Findings findings, Map<CostTerm, Double> costs) {
        StepState state = horizon.step(t);
        Predicate<Unit> switches =
                unit -> last(unit).running() != step.running().containsKey(unit.id());
        boolean changed = plant.units().stream().anyMatch(switches);
        costs.merge(CostTerm.CHANGE, changed ? state.of(plant.changeCost()) : 0, Double::sum);
        for (Unit unit : plant.units()) {
            InitialState.UnitState last = last(unit);
            boolean switched = switches.test(unit);
            double mw = step.mw(unit.id());
            costs.merge(CostTerm.MANEUVER, switched ? state.of(unit.maneuverCost()) : 0, Double::sum);
            double movedMw = changed ? 0 : Math.abs(mw - last.mw());
            costs.merge(CostTerm.SETPOINT, movedMw * state.of(unit.setpointCost()), Double::sum);
            if (switched) {
                minimumTimes(state, unit, findings);
            }
            ramp(t, unit, switched, mw, findings);
            double minutes = (switched ? 0 : last.minutes()) + state.period().minutes();
            before.put(unit.id(), new InitialState.UnitState(last.running() != switched, mw, minutes));
        }
    }

    /** Of a unit that starts or stops. An outage may stop it at any time. */
    private void minimumTimes(StepState state, Unit unit, Findings findings) {
        if (!last(unit).running()) {
            double restMinutes = Math.max(unit.minDownMinutes(), state.of(unit.startMinutes()));
            findings.atLeast(Rule.MIN_DOWN, unit.id(), last(unit).minutes(), restMinutes);
        } else if (!state.isOut(unit.id())) {
            findings.atLeast(Rule.MIN_UP, unit.id(), last(unit).minutes(), unit.minUpMinutes());
        }
    }

    /** A unit that is out from the first step has tripped, whatever it gave before. */
    private void ramp(int t, Unit unit, boolean switched, double mw, Findings findings) {
        StepState state = horizon.step(t);
        InitialState.UnitState last = last(unit);
        if (last.running() && !switched) {
            findings.atMost(Rule.RAMP, unit.id(), Math.abs(mw - last.mw()), rampMw(state, unit));
        } else if (switched && !last.running()) {
            findings.atMost(Rule.RAMP, unit.id(), mw, state.of(unit.minMw()) + rampMw(state, unit));
        } else if (switched && (t > 0 || !state.isOut(unit.id()))) {
            StepState previous = horizon.step(Math.max(0, t - 1));
            findings.atMost(Rule.RAMP, unit.id(), last.mw(), previous.of(unit.minMw()) + rampMw(previous, unit));
        }
    }

    private static double rampMw(StepState state, Unit unit) {
        return unit.rampMwPerMinute() * state.period().minutes();
    }

    private InitialState.UnitState last(Unit unit) {
        return requireNonNull(before.get(unit.id()));
    }
}
