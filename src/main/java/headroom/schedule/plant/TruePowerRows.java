package headroom.schedule.plant;

import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.schedule.instance.ActiveSet.PairKey;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.WaterFlows;
import headroom.study.TabulatedCurve;
import headroom.study.Unit;
import headroom.study.Yield;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A plant with curves and fixed units, linearised at a draft, for successive linear programming. Each class of units can move
 * its flow up and down in a few straight pieces, which meet the true power at their ends. Level and spill act by their
 * tangents. The error vanishes as the trust region shrinks.
 */
public final class TruePowerRows implements PlantRows.Dispatchable {
    /** Where the pieces end, as parts of the trust region. The first is short, so that prices are those at the draft. */
    private static final double[] PIECE_ENDS = {0.02, 0.3, 1};

    private static final double SHORTEST_M3S = 1e-7;

    /** The forms of one running unit. Its output is the rated MW at the draft times the head ratio, plus its own move. */
    private record UnitForms(double ratedMw, Linear ownMw, Linear m3s) {}

    private final TruePower reference;
    private final PlantStep at;
    private final Map<String, UnitForms> units = new HashMap<>();
    private final List<Unit> running;
    private final Linear ratio;
    private final Linear mw;

    /** @param radius the part of its range by which a unit's flow may move; below 1, spill is held near the draft's too */
    public TruePowerRows(
            Model model,
            Instance instance,
            int t,
            int h,
            Draft draft,
            WaterFlows water,
            double radius,
            Enforcement enforcement) {
        reference = new TruePower(instance, draft, t, h);
        at = reference.at;
        running = reference.configuration.units(at.plant);
        ratio = Linear.constant(reference.headRatio(0));
        if (!running.isEmpty()) {
            ratio.add(reference.byVolume(instance, t, water)).add(reference.bySpill(t, water));
            if (radius < 1) {
                water.holdSpillNearDraft(t, at.plant, radius);
            }
        }
        for (List<Integer> members : instance.units.classes(h)) {
            List<Integer> on =
                    members.stream().filter(reference.configuration::runs).toList();
            // Like units may take opposite sides of a zone.
            if (at.plant.units().get(members.get(0)).hasForbiddenZone()) {
                on.forEach(unit -> addClass(model, List.of(unit), radius));
            } else {
                addClass(model, on, radius);
            }
        }
        mw = Linear.sum(running, this::mw);
        ScheduleRows.RULES.forEach(rule -> rule.addToUnitCount(at, running(), enforcement));
        for (Unit unit : running) {
            ScheduleRows.RULES.forEach(rule -> rule.addToUnit(at, unit, Linear.constant(1), mw(unit), enforcement));
        }
    }

    private void addClass(Model model, List<Integer> members, double radius) {
        if (members.isEmpty()) {
            return;
        }
        Unit unit = at.plant.units().get(members.get(0));
        int count = members.size();
        double startM3s = members.stream().mapToDouble(reference::m3s).sum() / count;
        TabulatedCurve rated = TruePower.ratedMw(at.state, unit);
        DoubleUnaryOperator head = m3s -> reference.headRatio(count * (m3s - startM3s));
        DoubleUnaryOperator ownMw = m3s -> (rated.at(m3s) - rated.at(startM3s)) * head.applyAsDouble(m3s);
        DoubleUnaryOperator offMw =
                m3s -> Math.abs(rated.at(m3s) - at.state.of(unit.optMw())) * head.applyAsDouble(m3s);
        UnitForms forms = new UnitForms(rated.at(startM3s), new Linear(), Linear.constant(startM3s));
        Linear yieldMw = Linear.constant(offMw.applyAsDouble(startM3s));
        for (double sign : new double[] {1, -1}) {
            double from = startM3s;
            for (double length : lengthsM3s(unit, startM3s, sign, radius)) {
                double to = from + sign * length;
                int piece = model.continuous("moved", 0, length);
                forms.m3s.add(piece, sign);
                forms.ownMw.add(piece, (ownMw.applyAsDouble(to) - ownMw.applyAsDouble(from)) / length);
                ratio.add(piece, (head.applyAsDouble(to) - head.applyAsDouble(from)) / length);
                yieldMw.add(piece, (offMw.applyAsDouble(to) - offMw.applyAsDouble(from)) / length);
                from = to;
            }
        }
        model.addCost(yieldMw, count * at.yieldCostPerMw());
        members.forEach(i -> units.put(at.plant.units().get(i).id(), forms));
    }

    /** The pieces in one direction, outwards. One ends at the optimum, where the unit's curve bends. */
    private static List<Double> lengthsM3s(Unit unit, double startM3s, double sign, double radius) {
        double reach = radius * (unit.maxM3s() - unit.minM3s());
        Interval room =
                new Interval(0, Math.min(reach, sign * ((sign > 0 ? unit.maxM3s() : unit.minM3s()) - startM3s)));
        DoubleStream ends = DoubleStream.concat(
                Arrays.stream(PIECE_ENDS).map(part -> part * reach),
                DoubleStream.of(sign * (unit.optM3s() - startM3s)));
        List<Double> lengths = new ArrayList<>();
        double reached = 0;
        for (double end : ends.map(room::clamp).sorted().toArray()) {
            if (end - reached > SHORTEST_M3S) {
                lengths.add(end - reached);
                reached = end;
            }
        }
        return lengths;
    }

    @Override
    public ConfigurationChoice choice() {
        return ConfigurationChoice.fixed(reference.configuration);
    }

    @Override
    public Linear mw() {
        return mw;
    }

    @Override
    public Linear mw(Unit unit) {
        UnitForms forms = units.get(unit.id());
        return forms == null ? new Linear() : ratio.times(forms.ratedMw).add(forms.ownMw);
    }

    @Override
    public Linear m3s() {
        return Linear.sum(running, this::m3s);
    }

    @Override
    public Linear m3s(Unit unit) {
        UnitForms forms = units.get(unit.id());
        return forms == null ? new Linear() : forms.m3s;
    }

    @Override
    public Linear movedMw() {
        return ratio.times(-running.stream()
                        .mapToDouble(unit -> at.state.of(unit.optMw()))
                        .sum())
                .add(mw);
    }

    @Override
    public Linear sfcUpMw() {
        return Linear.sum(running, unit -> unit.sfc() ? capped(unit, Yield.MAX).add(mw(unit), -1) : new Linear());
    }

    @Override
    public Linear sfcDownMw() {
        return Linear.sum(running, unit -> unit.sfc() ? Linear.difference(mw(unit), floorMw(unit)) : new Linear());
    }

    @Override
    public Linear stabMw() {
        return Linear.sum(running, unit -> capped(unit, Yield.STAB));
    }

    @Override
    public Linear floorMw(Unit unit) {
        return capped(unit, Yield.MIN);
    }

    @Override
    public Linear exposedMw(List<Unit> members) {
        return Linear.sum(members, unit -> unit.sfc() ? capped(unit, Yield.MAX) : mw(unit));
    }

    /** Moving both ways at once is an error like any other, and shrinks with the trust region. */
    @Override
    public Map<PairKey, ComplementaryPair> moves() {
        return Map.of();
    }

    /** A unit's power at a yield, or its restriction where that is the tighter at the draft. */
    private Linear capped(Unit unit, Yield point) {
        if (!units.containsKey(unit.id())) {
            return new Linear();
        }
        double ratedMw = at.state.of(unit.mw(point));
        double freeMw = ratedMw * reference.headRatio(0);
        Interval restriction = at.state.restrictionMw(unit);
        double heldMw = point == Yield.MIN ? Math.max(freeMw, restriction.low()) : Math.min(freeMw, restriction.high());
        return heldMw == freeMw ? ratio.times(ratedMw) : Linear.constant(heldMw);
    }
}
