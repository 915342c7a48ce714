package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.expression.Interval;
import headroom.grid.GridRows;
import headroom.grid.TermRanges;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Reserve;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import headroom.study.step.SustainedFlows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * {@code sustain}: a reserve draws no more from a reservoir than its water and its natural inflow could keep up for the
 * reserve's T seconds, and pumps no more into it than it has room for. A unit's flow Q_u is read between its points.
 *
 * <pre>Σ Q_u + Σ Q_p out of it ≤ V / T + inflow,   Σ Q_p into it ≤ (Vmax − V) / T − inflow</pre>
 */
final class SustainRows {
    /** One straight piece of a unit's flow against its output. */
    record FlowPiece(Interval mw, double baseM3s, double m3sPerMw) {}

    private final TermRanges ranges;
    private final StepState state;
    /** Empty where the reserve need not be sustained. */
    private final Map<String, SustainedFlows> most = new LinkedHashMap<>();

    private final Set<String> shortReservoirs = new HashSet<>();

    SustainRows(TermRanges ranges, Reserve reserve) {
        this.ranges = ranges;
        state = ranges.state();
        if (state.of(reserve.sustainMinutes()) == 0) {
            return;
        }
        Map<String, Double> fullM3s = new HashMap<>();
        state.study()
                .plants()
                .values()
                .forEach(plant -> fullM3s.merge(plant.reservoir(), plant.fullM3s(), Double::sum));
        state.study()
                .pumps()
                .values()
                .forEach(pump -> fullM3s.merge(pump.from(), ranges.pumpM3s(pump).high(), Double::sum));
        for (String id : state.study().reservoirs().keySet()) {
            SustainedFlows flows = SustainedFlows.of(state, reserve, id);
            most.put(id, flows);
            if (flows.drawnM3s() < fullM3s.getOrDefault(id, 0.0)) {
                shortReservoirs.add(id);
            }
        }
    }

    /** Whether its plants and pumps could take more than it can keep up. */
    boolean isShort(String reservoir) {
        return shortReservoirs.contains(reservoir);
    }

    /** Units can share a block only if this is the same. It is empty where water does not count. */
    List<FlowPiece> trait(Unit unit) {
        Plant plant = state.study().plant(unit.plant());
        double ratio = isShort(plant.reservoir()) ? state.reserveHeadRatio(plant) : 0;
        return ratio > 0 ? pieces(unit, ratio) : List.of();
    }

    /** Where more output takes ever less water, like units do best at unlike outputs. */
    boolean needsAlone(Unit unit) {
        List<FlowPiece> pieces = trait(unit);
        return IntStream.range(1, pieces.size())
                .anyMatch(i -> pieces.get(i).m3sPerMw < pieces.get(i - 1).m3sPerMw - 1e-12);
    }

    void addTo(GridRows grid, UnitBlocks blocks) {
        most.forEach((id, flows) -> {
            Collection<Pump> pumps = state.study().pumps().values();
            Linear liftedM3s = Linear.sum(pumps, pump -> pump.to().equals(id) ? grid.m3s(pump) : new Linear());
            grid.enforcement.atMost(Rule.SUSTAIN, id, liftedM3s, Linear.constant(flows.liftedM3s()));
            if (isShort(id)) {
                Linear drawnM3s = Linear.sum(pumps, pump -> pump.from().equals(id) ? grid.m3s(pump) : new Linear());
                state.study().plants().values().stream()
                        .filter(plant -> plant.reservoir().equals(id))
                        .flatMap(blocks::blocks)
                        .forEach(block -> drawnM3s.add(
                                m3s(grid.model.about(block.units().get(0).id()), block)));
                grid.enforcement.atMost(Rule.SUSTAIN, id, drawnM3s, Linear.constant(flows.drawnM3s()));
            }
        });
    }

    /** At least the flow that a block needs. */
    private Linear m3s(Model model, UnitBlocks.Block block) {
        Unit unit = block.units().get(0);
        Linear count = requireNonNull(block.count());
        if (!needsAlone(unit)) {
            Linear m3s = model.quantity("turbined", Model.NON_NEGATIVE);
            trait(unit)
                    .forEach(piece ->
                            model.atMost("turbined", count.times(piece.baseM3s).add(block.mw(), piece.m3sPerMw), m3s));
            return m3s;
        }
        Linear m3s = new Linear();
        Linear picks = new Linear();
        Linear totalMw = new Linear();
        for (FlowPiece piece : trait(unit)) {
            Linear picked = Linear.of(model.binary("piece"));
            Linear mw = model.quantity("output", new Interval(0, piece.mw.high()));
            model.atMost("piece", picked.times(piece.mw.low()), mw);
            model.atMost("piece", mw, picked.times(piece.mw.high()));
            m3s.add(picked, piece.baseM3s).add(mw, piece.m3sPerMw);
            picks.add(picked);
            totalMw.add(mw);
        }
        model.equal("piece", picks, count);
        model.equal("piece", totalMw, block.mw());
        return m3s;
    }

    /** From no flow at 0 MW through each point that has a flow, and flat beyond; only those that the unit can be on. */
    private List<FlowPiece> pieces(Unit unit, double ratio) {
        Interval running = ranges.unit(unit).runningMw();
        List<FlowPiece> pieces = new ArrayList<>();
        double lastMw = 0;
        double lastM3s = 0;
        for (Yield point : unit.maxM3s() > 0 ? List.of(Yield.MIN, Yield.OPT, Yield.MAX) : List.<Yield>of()) {
            double mw = ratio * state.of(unit.mw(point));
            if (unit.m3s(point) > 0 && (mw > lastMw || lastM3s == 0)) {
                double slope = mw > lastMw ? (unit.m3s(point) - lastM3s) / (mw - lastMw) : 0;
                pieces.add(new FlowPiece(new Interval(lastMw, mw), unit.m3s(point) - slope * mw, slope));
                lastMw = mw;
                lastM3s = unit.m3s(point);
            }
        }
        pieces.add(new FlowPiece(new Interval(lastMw, Math.max(lastMw, running.high())), lastM3s, 0));
        List<FlowPiece> crossed = pieces.stream()
                .filter(piece -> piece.mw.within(running).width() > 0)
                .toList();
        return crossed.isEmpty()
                ? pieces.stream()
                        .filter(piece -> piece.mw.gap(running) == 0)
                        .limit(1)
                        .toList()
                : crossed;
    }
}
