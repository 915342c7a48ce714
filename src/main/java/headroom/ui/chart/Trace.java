package headroom.ui.chart;

import headroom.study.Period;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** One series over time. Each value holds for its step, and NaN is a gap. */
public record Trace(String name, Style style, ChartColour colour, List<Period> steps, double[] values) {
    public enum Style {
        LINE,
        /** For a requirement, limit or band. */
        DASHED,
        /** Filled, on top of the stacked traces before it, which must have the same steps. */
        STACKED,
        /** A line that is shaded down to 0, and red below it. */
        MARGIN
    }

    public static Trace of(
            String name, Style style, ChartColour colour, List<Period> steps, ToDoubleFunction<Period> value) {
        DoubleStream values = steps.stream().mapToDouble(value).map(any -> Double.isFinite(any) ? any : Double.NaN);
        return new Trace(name, style, colour, steps, values.toArray());
    }

    /** NaN outside its steps. */
    public double at(Instant time) {
        int index = Collections.binarySearch(steps, new Period(time, time), Comparator.comparing(Period::start));
        index = index < 0 ? -index - 2 : index;
        return index >= 0 && steps.get(index).contains(time) ? values[index] : Double.NaN;
    }

    public boolean hasValues() {
        return DoubleStream.of(values).anyMatch(Double::isFinite);
    }
}
