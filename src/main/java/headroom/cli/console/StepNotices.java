package headroom.cli.console;

import headroom.message.Messages;
import headroom.study.Period;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers what is said of steps, so that each thing is said once, with the times that it holds for. */
public final class StepNotices {
    private final Map<String, List<Period>> periods = new LinkedHashMap<>();

    /** Steps must come in order of time. */
    public void add(String text, Period step) {
        List<Period> ranges = periods.computeIfAbsent(text, unused -> new ArrayList<>());
        int last = ranges.size() - 1;
        if (last >= 0 && !step.start().isAfter(ranges.get(last).end())) {
            ranges.set(
                    last,
                    new Period(
                            ranges.get(last).start(),
                            Collections.max(List.of(step.end(), ranges.get(last).end()))));
        } else {
            ranges.add(step);
        }
    }

    public void print(Terminal terminal, Study study) {
        periods.forEach((text, ranges) -> terminal.say(
                "cli.during",
                text,
                ranges.stream()
                        .map(range ->
                                Messages.text("cli.range", study.format(range.start()), study.format(range.end())))
                        .collect(Collectors.joining(", "))));
    }
}
