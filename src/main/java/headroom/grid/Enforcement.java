package headroom.grid;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation;
import java.time.Instant;
import java.util.function.Predicate;

/** Adds a rule to a model: as a hard row, or with a price on breaking it, so that the least bad answer can be found. */
public final class Enforcement {
    private final Model model;
    private final double price;

    private final Predicate<Violation.Rule> breakable;

    private Enforcement(Model model, double price, Predicate<Violation.Rule> breakable) {
        this.model = model;
        this.price = price;
        this.breakable = breakable;
    }

    public static Enforcement hard(Model model) {
        return new Enforcement(model, Double.POSITIVE_INFINITY, rule -> false);
    }

    /** @param price of a MW of frequency reserve missing; the other rules cost multiples of it */
    public static Enforcement priced(Model model, double price) {
        return new Enforcement(model, price, rule -> Double.isFinite(price));
    }

    /** The same, but every other rule is hard. */
    public Enforcement only(Violation.Rule priced) {
        return new Enforcement(model, price, breakable.and(priced::equals));
    }

    /** The same, for the rows of one step. */
    public Enforcement at(Instant time) {
        return new Enforcement(model.at(time), price, breakable);
    }

    public int hold(Violation.Rule rule, String subject, Linear form, Interval range) {
        return hold(rule, subject, 1, form, range);
    }

    public void atMost(Violation.Rule rule, String subject, Linear left, Linear right) {
        hold(rule, subject, Linear.difference(right, left), Model.NON_NEGATIVE);
    }

    /**
     * Returns the row, or -1 where the rule cannot be broken.
     *
     * @param scale multiplies the price
     */
    public int hold(Violation.Rule rule, String subject, double scale, Linear form, Interval range) {
        Interval reach = model.range(form);
        boolean mayFall = reach.low() < range.low() - 1e-9;
        boolean mayRise = reach.high() > range.high() + 1e-9;
        if (!mayFall && !mayRise) {
            return -1;
        }
        Linear eased = new Linear().add(form);
        if (breakable.test(rule) && mayFall) {
            eased.add(slack(rule, scale), 1);
        }
        if (breakable.test(rule) && mayRise) {
            eased.add(slack(rule, scale), -1);
        }
        return model.about(subject).row(rule.id(), eased, range);
    }

    /** How far a rule is broken, either way, at its price: a new form, which is 0 where rules are hard. */
    public Linear breach(Violation.Rule rule) {
        return breakable.test(rule) ? Linear.of(slack(rule, 1)).add(slack(rule, 1), -1) : new Linear();
    }

    private int slack(Violation.Rule rule, double scale) {
        int slack = model.continuous("broken_" + rule.id(), Model.NON_NEGATIVE);
        model.addCost(slack, scale * price * rule.weight());
        return slack;
    }
}
