package headroom.run.export;

import headroom.message.Message;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A run's warnings for its files: each once for each stretch of steps that it holds for. */
final class ReserveWarnings {
    record WarnedPeriod(Message warning, Period period) {
        String inEnglish(Study study) {
            return Message.of("solve.during", warning, study.format(period.start()), study.format(period.end()))
                    .inEnglish();
        }
    }

    private ReserveWarnings() {}

    /** @param steps in order of time */
    static List<WarnedPeriod> of(List<StepReserves> steps) {
        List<WarnedPeriod> stretches = new ArrayList<>();
        Map<Message, Integer> latest = new HashMap<>();
        for (StepReserves step : steps) {
            for (Message warning : step.doubts()) {
                Integer index = latest.get(warning);
                if (index != null && stretches.get(index).period.end().equals(step.start())) {
                    Instant start = stretches.get(index).period.start();
                    stretches.set(index, new WarnedPeriod(warning, new Period(start, step.end())));
                } else {
                    latest.put(warning, stretches.size());
                    stretches.add(new WarnedPeriod(warning, new Period(step.start(), step.end())));
                }
            }
        }
        return stretches;
    }
}
