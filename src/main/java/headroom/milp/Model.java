package headroom.milp;

import headroom.expression.Interval;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A mixed-integer program that minimises. Variables and rows are known by their index. One thread at a time. */
public final class Model {
    public static final Interval NON_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    /** The object of a row that belongs to no single plant, unit, zone or link. */
    public static final String WHOLE_GRID = "grid";

    /** @param label the name of its equation in docs/model.md */
    public record Constraint(String label, Linear form, Interval range) {}

    /** The integers from {@code from} to {@code to}, excluded, need not be whole in a solution that passes the test. */
    public record IntegralityWaiver(int from, int to, Predicate<Solution> holds) {}

    /** A variable that must be the sum of a whole number of parts, each within a range. */
    record Multiple(int variable, Interval each) {}

    record RowSubject(String object, @Nullable Instant time) {}

    public record Size(int continuous, int integer, int rows) {}

    private record BranchingHint(double priority, int direction) {}

    private static final int LARGEST_COST_EXPONENT = 27;
    private static final BranchingHint NO_HINT = new BranchingHint(1e-3, 0);

    /** What all the views of one model share. */
    private static final class Contents {
        final List<String> names = new ArrayList<>();
        final List<Interval> ranges = new ArrayList<>();
        final BitSet deferred = new BitSet();
        final BitSet integers = new BitSet();
        final List<Multiple> multiples = new ArrayList<>();
        final List<IntegralityWaiver> waivers = new ArrayList<>();
        final Map<Integer, BranchingHint> hints = new HashMap<>();
        final List<Constraint> rows = new ArrayList<>();
        final List<RowSubject> subjects = new ArrayList<>();
        final Linear objective = new Linear();
    }

    private final Contents all;
    private final boolean textbook;
    private final RowSubject subject;

    public Model() {
        this(false);
    }

    /** @param textbook whether its trees are linearised as the paper prints it, with none of the tighter rows */
    public Model(boolean textbook) {
        this(new Contents(), textbook, new RowSubject(WHOLE_GRID, null));
    }

    private Model(Contents all, boolean textbook, RowSubject subject) {
        this.all = all;
        this.textbook = textbook;
        this.subject = subject;
    }

    /** A view of this same model. The rows that are added through it are named after the object. */
    public Model about(String object) {
        return new Model(all, textbook, new RowSubject(object, subject.time));
    }

    /** A view of this same model. The rows that are added through it are named after the time. */
    public Model at(Instant time) {
        return new Model(all, textbook, new RowSubject(subject.object, time));
    }

    RowSubject subject(int row) {
        return all.subjects.get(row);
    }

    public boolean isTextbook() {
        return textbook;
    }

    public int continuous(String name, Interval range) {
        all.names.add(name);
        all.ranges.add(range);
        return all.names.size() - 1;
    }

    public int continuous(String name, double low, double high) {
        return continuous(name, new Interval(low, high));
    }

    public int integer(String name, double low, double high) {
        all.integers.set(all.names.size());
        return continuous(name, low, high);
    }

    public int binary(String name) {
        return integer(name, 0, 1);
    }

    /** A variable, or just the number where the range is one. */
    public Linear quantity(String name, Interval range) {
        return range.isPoint() ? Linear.constant(range.low()) : Linear.of(continuous(name, range));
    }

    /** Returns the row's index. */
    public int row(String label, Linear form, Interval range) {
        Linear merged = form.merged();
        double offset = merged.offset();
        all.rows.add(new Constraint(label, merged.add(-offset), range.plus(Interval.of(-offset))));
        all.subjects.add(subject);
        return all.rows.size() - 1;
    }

    public int atMost(String label, Linear left, Linear right) {
        return row(label, Linear.difference(right, left), NON_NEGATIVE);
    }

    public int equal(String label, Linear left, Linear right) {
        return row(label, Linear.difference(left, right), Interval.of(0));
    }

    /** Keeps a variable within a narrower range, as far as its own allows. */
    public void narrow(int variable, Interval range) {
        all.ranges.set(variable, range.within(range(variable)));
    }

    /** The row no longer binds. */
    void release(int row) {
        Constraint held = all.rows.get(row);
        all.rows.set(row, new Constraint(held.label, held.form, Interval.ALL));
    }

    public void addCost(Linear form, double factor) {
        all.objective.add(form, factor);
    }

    public void addCost(int variable, double cost) {
        all.objective.add(variable, cost);
    }

    /** A variable that is 0 or 1 and that a {@link RestrictedMasterLp} leaves out until a column brings it in. */
    public int deferred(String name) {
        return deferred(name, new Interval(0, 1));
    }

    /** @param range what its columns can add up to; it is not enforced */
    public int deferred(String name, Interval range) {
        all.deferred.set(all.names.size());
        return continuous(name, range);
    }

    boolean isDeferred(int variable) {
        return all.deferred.get(variable);
    }

    /** Waives the integrality of the integers made since {@code from}: they only serve to enforce what the test checks directly. */
    public void waiveIntegrality(int from, Predicate<Solution> holds) {
        all.waivers.add(new IntegralityWaiver(from, all.names.size(), holds));
    }

    /**
     * Guides a search. An integer with no hint is branched on last.
     *
     * @param priority about how much of the objective hangs on it
     * @param direction 1 or -1 for the side that is the likelier to be feasible; 0 if there is none
     */
    public void guideBranching(int variable, double priority, int direction) {
        all.hints.put(variable, new BranchingHint(priority, direction));
    }

    /** Spares a count and its two rows. Only {@link BranchAndBound} can solve a model that has one. */
    public void multipleOf(int variable, Interval each) {
        all.multiples.add(new Multiple(variable, each));
    }

    List<Multiple> multiples() {
        return all.multiples;
    }

    void requireRowsAlone() {
        if (!all.multiples.isEmpty()) {
            throw new IllegalStateException("the model has rules that are not rows");
        }
    }

    List<IntegralityWaiver> waivers() {
        return all.waivers;
    }

    double branchPriority(int variable) {
        return all.hints.getOrDefault(variable, NO_HINT).priority;
    }

    int branchDirection(int variable) {
        return all.hints.getOrDefault(variable, NO_HINT).direction;
    }

    public int variableCount() {
        return all.names.size();
    }

    public String name(int variable) {
        return all.names.get(variable);
    }

    public Interval range(int variable) {
        return all.ranges.get(variable);
    }

    /** The values that a form can take within its variables' bounds. */
    public Interval range(Linear form) {
        Linear merged = form.merged();
        Interval range = Interval.of(merged.offset());
        for (int i = 0; i < merged.size(); i++) {
            range = range.plus(all.ranges.get(merged.variable(i)).times(merged.factor(i)));
        }
        return range;
    }

    public boolean isInteger(int variable) {
        return all.integers.get(variable);
    }

    public int[] integerVariables() {
        return all.integers.stream().toArray();
    }

    public List<Constraint> rows() {
        return Collections.unmodifiableList(all.rows);
    }

    public double[] costs() {
        double[] costs = new double[all.names.size()];
        for (int i = 0; i < all.objective.size(); i++) {
            costs[all.objective.variable(i)] += all.objective.factor(i);
        }
        return costs;
    }

    /** A power of two to multiply the costs by, so that the dearest is within what a solver's tolerances allow. */
    double costUnit() {
        double dearest = Arrays.stream(costs()).map(Math::abs).max().orElse(0);
        return Math.scalb(1.0, -Math.max(0, Math.getExponent(dearest) - LARGEST_COST_EXPONENT));
    }

    public double fixedCost() {
        return all.objective.offset();
    }

    public Size size() {
        return new Size(all.names.size() - all.integers.cardinality(), all.integers.cardinality(), all.rows.size());
    }
}
