package headroom.engineering.curve;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.StepState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The points that stand for a unit's curve in a study. As a turbine, it is straight between the first three. */
public record Vertices(FlowAndPower min, FlowAndPower opt, FlowAndPower max, double stabMw) implements Turbine {
    public record FlowAndPower(double m3s, double mw) {}

    /**
     * As a study has them at one step.
     *
     * @throws UserException if the unit's flows are missing
     */
    public static Vertices of(StepState state, Unit unit) {
        if (unit.optM3s() <= 0 || unit.maxM3s() <= 0 || (unit.minM3s() <= 0 && state.of(unit.minMw()) > 0)) {
            throw new UserException("curve.noFlows", unit.id());
        }
        Function<Yield, FlowAndPower> at = point -> new FlowAndPower(unit.m3s(point), state.of(unit.mw(point)));
        return new Vertices(at.apply(Yield.MIN), at.apply(Yield.OPT), at.apply(Yield.MAX), state.of(unit.stabMw()));
    }

    @Override
    public List<Double> cornersM3s() {
        return List.of(min.m3s, opt.m3s, max.m3s);
    }

    @Override
    public double mw(double m3s) {
        FlowAndPower end = m3s < opt.m3s ? min : max;
        return end.m3s == opt.m3s ? opt.mw : opt.mw + (end.mw - opt.mw) * (m3s - opt.m3s) / (end.m3s - opt.m3s);
    }

    /** The cells of the units' table, to the kW and the litre a second. */
    public Map<String, String> cells() {
        List<String> columns = List.of("min_mw", "opt_mw", "max_mw", "stab_mw", "min_m3s", "opt_m3s", "max_m3s");
        double[] numbers = {min.mw, opt.mw, max.mw, stabMw, min.m3s, opt.m3s, max.m3s};
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            cells.put(columns.get(i), Printer.number(Math.rint(numbers[i] * 1e3) / 1e3));
        }
        return cells;
    }
}
