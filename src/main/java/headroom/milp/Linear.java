package headroom.milp;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Function;

/** A linear form over a model's variables. It is built by adding to it; a variable may be added more than once. */
public final class Linear {
    private int[] variables = new int[4];
    private double[] factors = new double[4];
    private int size;
    private double constant;

    public static Linear constant(double value) {
        return new Linear().add(value);
    }

    public static Linear of(int variable) {
        return new Linear().add(variable, 1);
    }

    public static Linear difference(Linear a, Linear b) {
        return new Linear().add(a, 1).add(b, -1);
    }

    /** A new form. */
    public Linear times(double factor) {
        return new Linear().add(this, factor);
    }

    /** A new form. */
    public Linear plus(Linear other) {
        return times(1).add(other);
    }

    /** The merged sum of a form for each item. */
    public static <T> Linear sum(Collection<T> items, Function<? super T, Linear> form) {
        Linear sum = new Linear();
        items.forEach(item -> sum.add(form.apply(item)));
        return sum.merged();
    }

    public Linear add(double value) {
        constant += value;
        return this;
    }

    public Linear add(int variable, double factor) {
        if (factor != 0) {
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, 2 * size + 1);
                factors = Arrays.copyOf(factors, 2 * size + 1);
            }
            variables[size] = variable;
            factors[size++] = factor;
        }
        return this;
    }

    public Linear add(Linear other, double factor) {
        int count = other.size;
        for (int i = 0; i < count; i++) {
            add(other.variables[i], factor * other.factors[i]);
        }
        return factor == 0 ? this : add(factor * other.constant);
    }

    public Linear add(Linear other) {
        return add(other, 1);
    }

    public int size() {
        return size;
    }

    public int variable(int index) {
        return variables[index];
    }

    public double factor(int index) {
        return factors[index];
    }

    public double offset() {
        return constant;
    }

    public double value(double[] values) {
        double sum = constant;
        for (int i = 0; i < size; i++) {
            sum += factors[i] * values[variables[i]];
        }
        return sum;
    }

    /** A copy in which each variable stands once, in order, without the factors that cancel. */
    public Linear merged() {
        long[] order = new long[size];
        for (int i = 0; i < size; i++) {
            order[i] = (long) variables[i] << 32 | i;
        }
        Arrays.sort(order);
        Linear merged = constant(constant);
        int next = 0;
        while (next < size) {
            int variable = (int) (order[next] >> 32);
            double sum = 0;
            double largest = 0;
            for (; next < size && (int) (order[next] >> 32) == variable; next++) {
                sum += factors[(int) order[next]];
                largest = Math.max(largest, Math.abs(factors[(int) order[next]]));
            }
            merged.add(variable, Math.abs(sum) > 1e-12 * largest ? sum : 0);
        }
        return merged;
    }
}
