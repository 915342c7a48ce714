package headroom.result;

import org.jspecify.annotations.Nullable;

/**
 * What freezing the limits at numbers makes of one reserve, beside its true margin. It is not a {@link Margin}, so
 * nothing that stores, shows or reuses margins can take it for one.
 *
 * @param figures absent where no round found a dispatch
 * @param settled whether another round would leave the answer as it is
 * @param broken the true limit that the answer breaks most; absent where it breaks none
 */
public record GeodeAnswer(
        Margin truth,
        Margin.@Nullable Figures figures,
        int rounds,
        boolean settled,
        @Nullable LimitReading broken) {
    /** Two solves of one margin may differ by this much. */
    public static final double SAME_MW = 0.05;

    /** Whether its dispatch holds in the true limits. */
    public boolean holds() {
        return figures != null && broken == null;
    }

    /** Of the true margin, what it did not find. */
    public double unusedMw() {
        return excessMw() < -SAME_MW ? -excessMw() : 0;
    }

    /** What it claims beyond the true margin. */
    public double overpromisedMw() {
        return excessMw() > SAME_MW ? excessMw() : 0;
    }

    /** Whether both it and the true margin have a figure. */
    public boolean isComparable() {
        return !Double.isNaN(excessMw());
    }

    public boolean claimsEnough() {
        return figures != null && figures.marginMw() >= Margin.DEFICIT_MW;
    }

    private double excessMw() {
        return figures == null
                ? Double.NaN
                : figures.marginMw() - truth.marginMw().orElse(Double.NaN);
    }
}
