package headroom.check;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.result.Violation;
import headroom.result.Violation.Rule;
import headroom.study.Pump;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.List;

/** Collects the rules that one step breaks. */
final class Findings {
    private final StepState state;
    private final double toleranceMw;
    private final List<Violation> violations;

    Findings(StepState state, double toleranceMw, List<Violation> violations) {
        this.state = state;
        this.toleranceMw = toleranceMw;
        this.violations = violations;
    }

    /** A value that is not a number breaks any rule. */
    void within(Rule rule, String subject, double value, Interval range) {
        within(rule, subject, value, range, tolerance(rule));
    }

    void within(Rule rule, String subject, double value, Interval range, double tolerance) {
        double excess = value >= range.low() && value <= range.high() ? 0 : range.excess(value);
        if (Double.isNaN(excess) || excess > tolerance) {
            boolean low = value < range.low();
            String key = "check." + rule.id() + (low ? ".low" : ".high");
            add(rule, subject, excess, Message.of(key, subject, excess, value, low ? range.low() : range.high()));
        }
    }

    void state(Unit unit, boolean runs, boolean must, boolean may) {
        within(Rule.UNIT_STATE, unit.id(), runs ? 1 : 0, new Interval(must ? 1 : 0, may ? 1 : 0));
    }

    /** A running unit keeps to its restriction, and out of its forbidden zones. */
    void allowed(Unit unit, double mw) {
        within(Rule.RESTRICTION, unit.id(), mw, state.restrictionMw(unit));
        for (Interval zone : unit.forbiddenMw()) {
            atMost(Rule.FORBIDDEN_ZONE, unit.id(), Math.min(mw - zone.low(), zone.high() - mw), 0);
        }
    }

    /** @param barred whether its plant generates, or it cannot start */
    void pump(Pump pump, double m3s, boolean barred) {
        boolean runs = !barred && m3s > Pump.STOPPED_M3S;
        within(
                Rule.PUMP,
                pump.id(),
                m3s,
                runs ? state.pumpM3s(pump) : Interval.of(0),
                runs ? tolerance(Rule.PUMP) : Pump.STOPPED_M3S);
    }

    void circulates(Circulation circle) {
        if (circle.mw() > toleranceMw) {
            Message message = Message.of("check.cycle", circle.names(), circle.mw());
            add(Rule.CYCLE, circle.links().get(0).id(), circle.mw(), message);
        }
    }

    void atLeast(Rule rule, String subject, double value, double least) {
        within(rule, subject, value, new Interval(least, Double.POSITIVE_INFINITY));
    }

    void atMost(Rule rule, String subject, double value, double most) {
        within(rule, subject, value, new Interval(Double.NEGATIVE_INFINITY, most));
    }

    private void add(Rule rule, String subject, double size, Message message) {
        violations.add(new Violation(
                rule, subject, state.period().start(), size, message, ViolationCauses.of(state, rule, subject)));
    }

    private double tolerance(Rule rule) {
        return switch (rule.unit()) {
            case "units" -> 0;
            case "m³/s" -> 0.01;
            case "min" -> 1e-6;
            case "hm³" -> 0.002;
            case "%" -> 0.2;
            default -> toleranceMw;
        };
    }
}
