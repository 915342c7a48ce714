package headroom.cli.console;

import headroom.message.Messages;
import headroom.study.Period;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what is said of steps, so that each thing is said once, with the times that it holds for. */
public final class StepNotices {
    private final Map<String, List<Period>> periods = new LinkedHashMap<>();

    /** Steps must come in order of time. */
    public void add(String text, Period step) {
        List<Period> ranges = periods.computeIfAbsent(text, unused -> new ArrayList<>());
        Period last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
        if (last == null || step.start().isAfter(last.end())) {
            ranges.add(step);
        } else if (step.end().isAfter(last.end())) {
            ranges.set(ranges.size() - 1, new Period(last.start(), step.end()));
        }
    }

    public void print(Terminal terminal, Study study) {
        periods.forEach((text, ranges) -> {
            Stream<String> times = ranges.stream()
                    .map(range -> Messages.text("cli.range", study.format(range.start()), study.format(range.end())));
            terminal.say("cli.during", text, times.collect(Collectors.joining(", ")));
        });
    }
}
