package headroom.schedule;

import headroom.message.Message;
import headroom.study.step.Horizon;
import headroom.study.warning.StepWarnings;
import java.util.ArrayList;
import java.util.List;

/** What the inputs of a horizon give its schedule to warn of. */
final class InputWarnings {
    private InputWarnings() {}

    /** Each warning once for each run of steps that it holds for. */
    static List<Message> of(Horizon horizon) {
        List<List<Message>> byStep =
                horizon.steps().stream().map(StepWarnings::ofSchedule).toList();
        List<Message> warnings = new ArrayList<>();
        for (int t = 0; t < byStep.size(); t++) {
            for (Message warning : byStep.get(t)) {
                if (t == 0 || !byStep.get(t - 1).contains(warning)) {
                    int last = t;
                    while (last + 1 < byStep.size() && byStep.get(last + 1).contains(warning)) {
                        last++;
                    }
                    String from =
                            horizon.study().format(horizon.step(t).period().start());
                    String to =
                            horizon.study().format(horizon.step(last).period().end());
                    warnings.add(Message.of("solve.during", warning, from, to));
                }
            }
        }
        return warnings;
    }
}
