package headroom.cli.solve;

import headroom.cli.console.Terminal;
import headroom.result.StepSecurity;
import headroom.result.TimedFinding;
import headroom.study.Study;
import java.util.List;

/** What the console says of a contingency analysis. */
final class SecuritySummary {
    static final int MOST_LINES = 10;

    private SecuritySummary() {}

    static void print(Terminal terminal, Study study, List<StepSecurity> steps) {
        long secure = steps.stream().filter(StepSecurity::isSecure).count();
        int judged = steps.stream().mapToInt(StepSecurity::contingencies).sum();
        int solved = steps.stream().mapToInt(StepSecurity::solved).sum();
        terminal.print("security.secureSteps", secure, steps.size(), judged, solved);
        printWorst(terminal, study, TimedFinding.worstOfEachSubject(steps));
        if (steps.stream().anyMatch(step -> step.basis() == StepSecurity.DispatchBasis.FORECAST)) {
            terminal.say("security.forecastDispatch");
        }
        steps.stream().flatMap(step -> step.warnings().stream()).distinct().forEach(terminal::warn);
    }

    static void printWorst(Terminal terminal, Study study, List<TimedFinding> worst) {
        worst.stream()
                .limit(MOST_LINES)
                .forEach(each -> terminal.print(
                        "security.at",
                        study.format(each.start()),
                        each.finding().message()));
        if (worst.size() > MOST_LINES) {
            terminal.print("security.more", worst.size() - MOST_LINES);
        }
    }
}
