package headroom.ui.chart;

import headroom.study.Period;
import headroom.ui.chart.Trace.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Gathers the traces of a {@link TimeFigure} that have the same steps. Each method adds one: see {@link Style}. */
public final class Traces<T> {
    private final List<Period> steps;
    private final Function<Period, Optional<T>> source;
    private final List<Trace> traces;

    private Traces(List<Period> steps, Function<Period, Optional<T>> source, List<Trace> traces) {
        this.steps = steps;
        this.source = source;
        this.traces = traces;
    }

    public static Traces<Period> over(List<Period> steps) {
        return new Traces<>(steps, Optional::of, new ArrayList<>());
    }

    /** Adds to the same figure, with values that are read from something else. A step that has none is a gap. */
    public <S> Traces<S> from(Function<Period, Optional<S>> other) {
        return new Traces<>(steps, other, traces);
    }

    public Traces<T> line(String name, ChartColour colour, ToDoubleFunction<T> value) {
        return add(name, Style.LINE, colour, value);
    }

    public Traces<T> dashed(String name, ChartColour colour, ToDoubleFunction<T> value) {
        return add(name, Style.DASHED, colour, value);
    }

    public Traces<T> stacked(String name, ChartColour colour, ToDoubleFunction<T> value) {
        return add(name, Style.STACKED, colour, value);
    }

    public Traces<T> margin(String name, ChartColour colour, ToDoubleFunction<T> value) {
        return add(name, Style.MARGIN, colour, value);
    }

    /** Takes the last trace out again unless one of its values is worth showing. Gaps are not. */
    public Traces<T> onlyIfAny(DoublePredicate worthShowing) {
        double[] values = traces.get(traces.size() - 1).values();
        if (DoubleStream.of(values).filter(Double::isFinite).noneMatch(worthShowing)) {
            traces.remove(traces.size() - 1);
        }
        return this;
    }

    public List<Trace> toList() {
        return List.copyOf(traces);
    }

    private Traces<T> add(String name, Style style, ChartColour colour, ToDoubleFunction<T> value) {
        ToDoubleFunction<Period> at =
                step -> source.apply(step).map(value::applyAsDouble).orElse(Double.NaN);
        traces.add(Trace.of(name, style, colour, steps, at));
        return this;
    }
}
