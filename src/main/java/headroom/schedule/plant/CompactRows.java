package headroom.schedule.plant;

import headroom.expression.Interval;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation;
import headroom.schedule.instance.ActiveSet.PairKey;
import headroom.schedule.instance.ActiveSet.PairKind;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.ScheduleRule;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.AlikeUnits;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plant at one head, for choosing among many configurations: its output is that of the configuration at its optimum,
 * plus a move up and a move down for each bank of units. It is close to the tetrahedra near the reference, not exact.
 */
public final class CompactRows implements PlantRows.ByUnit, PlantRows.Configured {
    /** What one unit does in one configuration, within its restrictions. The base is as near its optimum as those allow. */
    private record OperatingRange(
            double lowMw,
            double baseMw,
            double highMw,
            double maxMw,
            double minMw,
            double stabMw,
            double baseM3s,
            double cost) {
        static final OperatingRange STOPPED = new OperatingRange(0, 0, 0, 0, 0, 0, 0, 0);
    }

    private final PlantStep at;
    private final ConfigurationChoice choice;
    /** By configuration and unit. */
    private final OperatingRange[][] curves;
    /** Each unit's part in its bank's moves. */
    private final Linear[] unitMoves;

    private final Map<PairKey, ComplementaryPair> moves = new LinkedHashMap<>();
    private final Linear mw;
    private final Linear m3s;
    private final Linear movedMw = new Linear();

    public CompactRows(
            Model model,
            PlantStep at,
            ConfigurationChoice choice,
            double referenceM,
            Configuration reference,
            double breachPrice) {
        this.at = at;
        this.choice = choice;
        curves = choice.configurations().stream()
                .map(each -> curves(each, referenceM, breachPrice))
                .toArray(OperatingRange[][]::new);
        unitMoves = Stream.generate(Linear::new).limit(at.plant.units().size()).toArray(Linear[]::new);
        m3s = total(unit -> true, OperatingRange::baseM3s);
        model.addCost(total(unit -> true, OperatingRange::cost), 1);
        for (List<Integer> bank : banks()) {
            List<String> ids = bank.stream().map(i -> unit(i).id()).toList();
            Linear down = move(model, bank, reference, referenceM, Yield.MIN);
            Linear up = move(model, bank, reference, referenceM, Yield.MAX);
            moves.put(new PairKey(PairKind.BANK_MOVES, ids), new ComplementaryPair(down, up));
        }
        mw = total(unit -> true, OperatingRange::baseMw).add(movedMw);
    }

    /** The output of a configuration with no move. */
    public double baseMw(int k) {
        return Arrays.stream(curves[k]).mapToDouble(OperatingRange::baseMw).sum();
    }

    /** The weighted size by which a configuration breaks the rules and the caps on its units, whatever is dispatched. */
    public double certainBreach(int k, Map<List<Unit>, Double> capsMw) {
        Interval output = Arrays.stream(curves[k])
                .map(curve -> new Interval(curve.lowMw, curve.highMw))
                .reduce(Interval.of(0), Interval::plus);
        double breach = 0;
        for (ScheduleRule rule : ScheduleRows.RULES) {
            breach += rule.certainBreach(at, choice.get(k), output);
        }
        for (Map.Entry<List<Unit>, Double> cap : capsMw.entrySet()) {
            double leastMw = cap.getKey().stream()
                    .mapToInt(at.plant.units()::indexOf)
                    .mapToDouble(i -> isSfc(i) ? curves[k][i].maxMw : curves[k][i].lowMw)
                    .sum();
            breach += Violation.Rule.TOPOLOGY.weight() * Math.max(0, leastMw - cap.getValue());
        }
        return breach;
    }

    /** The most that the moves span in any configuration. */
    public double spanMw() {
        return Arrays.stream(curves)
                .mapToDouble(units -> Arrays.stream(units)
                        .mapToDouble(curve -> curve.highMw - curve.lowMw)
                        .sum())
                .max()
                .orElse(0);
    }

    @Override
    public ConfigurationChoice choice() {
        return choice;
    }

    @Override
    public Linear mw() {
        return mw;
    }

    @Override
    public Linear m3s() {
        return m3s;
    }

    @Override
    public Linear movedMw() {
        return movedMw;
    }

    @Override
    public Linear sfcUpMw() {
        return total(this::isSfc, curve -> curve.maxMw - curve.baseMw).add(moved(this::isSfc), -1);
    }

    @Override
    public Linear sfcDownMw() {
        return total(this::isSfc, curve -> curve.baseMw - curve.minMw).add(moved(this::isSfc));
    }

    @Override
    public Linear stabMw() {
        return total(unit -> true, OperatingRange::stabMw);
    }

    @Override
    public Linear mw(Unit unit) {
        int index = at.plant.units().indexOf(unit);
        return total(i -> i == index, OperatingRange::baseMw).add(unitMoves[index]);
    }

    @Override
    public Linear floorMw(Unit unit) {
        int index = at.plant.units().indexOf(unit);
        return total(i -> i == index, OperatingRange::minMw);
    }

    @Override
    public Linear exposedMw(List<Unit> units) {
        Configuration members = Configuration.of(at.plant, units::contains);
        IntPredicate plain = i -> members.runs(i) && !isSfc(i);
        return total(i -> members.runs(i) && isSfc(i), OperatingRange::maxMw)
                .add(total(plain, OperatingRange::baseMw))
                .add(moved(plain));
    }

    @Override
    public Map<PairKey, ComplementaryPair> moves() {
        return moves;
    }

    /** Super-generators share a bank where it makes no difference to any row which of them moves. */
    private List<List<Integer>> banks() {
        List<List<Unit>> groups = at.superGenerators;
        List<Unit> firsts = groups.stream().map(group -> group.get(0)).toList();
        Function<Unit, List<Integer>> memberships =
                AlikeUnits.memberships(at.state.rules().unitSets());
        return AlikeUnits.of(firsts)
                .apart(first -> groups.get(firsts.indexOf(first)).stream().anyMatch(unit -> unit.sfc() != first.sfc()))
                .apart(Unit::hasForbiddenZone)
                .by(Unit::sfc)
                .by(first -> first.sfc() ? List.of() : memberships.apply(first))
                .indices()
                .stream()
                .map(bank -> bank.stream()
                        .flatMap(g -> at.superGeneratorIndices.get(g).stream())
                        .toList())
                .toList();
    }

    /** The move gets the water per MW and the split over units of the reference, or of the whole bank if that has no room. */
    private Linear move(Model model, List<Integer> bank, Configuration reference, double levelM, Yield end) {
        Configuration typical = reference;
        if (bank.stream().noneMatch(i -> reference.runs(i) && at.canLeaveOptimum(unit(i), end))) {
            for (int i : bank) {
                typical = typical.with(i, true);
            }
        }
        double sign = end == Yield.MAX ? 1 : -1;
        Linear room = total(bank::contains, curve -> sign * ((sign > 0 ? curve.highMw : curve.lowMw) - curve.baseMw));
        double most = room.offset();
        for (int i = 0; i < room.size(); i++) {
            most = Math.max(most, room.factor(i));
        }
        double[] ratios = at.headRatios(typical, levelM);
        double[] spansMw = new double[unitMoves.length];
        double spanM3s = 0;
        for (int i : bank) {
            Unit unit = unit(i);
            spansMw[i] = typical.runs(i) ? Math.abs(at.mw(unit, end, ratios) - at.mw(unit, Yield.OPT, ratios)) : 0;
            spanM3s += typical.runs(i) ? unit.m3s(end) - unit.optM3s() : 0;
        }
        double spanMw = Arrays.stream(spansMw).sum();
        if (most <= 0 || spanMw <= 0) {
            return new Linear();
        }
        Linear move = model.quantity("move", new Interval(0, most));
        if (room.size() > 0) {
            model.atMost("move", move, room);
        }
        model.addCost(move, at.yieldCostPerMw());
        m3s.add(move, spanM3s / spanMw);
        movedMw.add(move, sign);
        bank.forEach(i -> unitMoves[i].add(move, sign * spansMw[i] / spanMw));
        return move;
    }

    private OperatingRange[] curves(Configuration configuration, double levelM, double breachPrice) {
        double[] ratios = at.headRatios(configuration, levelM);
        OperatingRange[] all = new OperatingRange[at.plant.units().size()];
        Arrays.fill(all, OperatingRange.STOPPED);
        for (List<Integer> group : at.superGeneratorIndices) {
            boolean down = true;
            boolean up = true;
            for (int i : group) {
                down &= !configuration.runs(i) || at.canLeaveOptimum(unit(i), Yield.MIN);
                up &= !configuration.runs(i) || at.canLeaveOptimum(unit(i), Yield.MAX);
            }
            for (int i : group) {
                if (configuration.runs(i)) {
                    all[i] = curve(unit(i), ratios, down, up, breachPrice);
                }
            }
        }
        return all;
    }

    private OperatingRange curve(Unit unit, double[] ratios, boolean down, boolean up, double breachPrice) {
        Interval restriction = at.state.restrictionMw(unit);
        double minMw = at.mw(unit, Yield.MIN, ratios);
        double optMw = at.mw(unit, Yield.OPT, ratios);
        double maxMw = at.mw(unit, Yield.MAX, ratios);
        Interval range = restriction.within(
                new Interval(down ? Math.min(minMw, optMw) : optMw, up ? Math.max(maxMw, optMw) : optMw));
        double baseMw = range.clamp(optMw);
        Yield end = baseMw > optMw ? Yield.MAX : Yield.MIN;
        double way = baseMw == optMw ? 0 : (baseMw - optMw) / (at.mw(unit, end, ratios) - optMw);
        double cost = at.yieldCostPerMw() * Math.abs(baseMw - optMw)
                + breachPrice * Violation.Rule.RESTRICTION.weight() * restriction.excess(baseMw);
        return new OperatingRange(
                range.low(),
                baseMw,
                Math.max(range.low(), range.high()),
                Math.min(maxMw, restriction.high()),
                Math.max(minMw, restriction.low()),
                Math.min(at.mw(unit, Yield.STAB, ratios), restriction.high()),
                unit.optM3s() + way * (unit.m3s(end) - unit.optM3s()),
                cost);
    }

    private Unit unit(int index) {
        return at.plant.units().get(index);
    }

    private boolean isSfc(int unit) {
        return unit(unit).sfc();
    }

    private Linear moved(IntPredicate units) {
        Linear sum = new Linear();
        IntStream.range(0, unitMoves.length).filter(units).forEach(i -> sum.add(unitMoves[i]));
        return sum;
    }

    private Linear total(IntPredicate units, ToDoubleFunction<OperatingRange> value) {
        int[] members = IntStream.range(0, unitMoves.length).filter(units).toArray();
        return choice.select(k -> {
            double sum = 0;
            for (int i : members) {
                sum += value.applyAsDouble(curves[k][i]);
            }
            return sum;
        });
    }
}
