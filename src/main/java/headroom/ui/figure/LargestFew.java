package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.figure.ScheduleSteps.sum;

import headroom.study.Period;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.Traces;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Keeps a chart of many things readable. */
final class LargestFew {
    private static final int STACKED_AT_MOST = 10;

    private LargestFew() {}

    /** The largest groups each have an area, and the rest go together. */
    static <T> Traces<Period> stacked(
            List<Period> steps,
            Map<String, List<T>> groups,
            ToDoubleFunction<T> size,
            ToDoubleBiFunction<T, Period> value) {
        List<Map.Entry<String, List<T>>> ranked =
                new ArrayList<>(of(groups.entrySet(), groups.size(), group -> sum(group.getValue(), size)));
        if (ranked.size() > STACKED_AT_MOST) {
            List<Map.Entry<String, List<T>>> small = ranked.subList(STACKED_AT_MOST - 1, ranked.size());
            List<T> rest =
                    small.stream().flatMap(group -> group.getValue().stream()).toList();
            String name = text("plan.others", small.size());
            small.clear();
            ranked.add(Map.entry(name, rest));
        }
        Traces<Period> traces = Traces.over(steps);
        for (int rank = 0; rank < ranked.size(); rank++) {
            List<T> members = ranked.get(rank).getValue();
            traces.stacked(
                    ranked.get(rank).getKey(),
                    ChartColour.series(rank),
                    step -> sum(members, member -> value.applyAsDouble(member, step)));
        }
        return traces;
    }

    /** The largest first; equals keep their order. */
    static <T> List<T> of(Collection<T> things, int most, ToDoubleFunction<T> size) {
        return things.stream()
                .map(thing -> Map.entry(thing, size.applyAsDouble(thing)))
                .sorted(Comparator.comparingDouble(sized -> -sized.getValue()))
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    static <T> Map<String, List<T>> byName(Collection<T> things, Function<T, String> name) {
        return things.stream().collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
    }
}
