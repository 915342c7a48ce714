package headroom.result;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A finding, with the step in which it was found. */
public record TimedFinding(Instant start, Instant end, Finding finding) {
    public static final Comparator<TimedFinding> WORST_FIRST =
            Comparator.comparing(TimedFinding::finding, Finding.WORST_FIRST);

    /** The violations of all these steps, the worst first. */
    public static List<TimedFinding> violations(List<StepSecurity> steps) {
        return steps.stream()
                .flatMap(step -> step.findings().stream()
                        .filter(Finding::isViolation)
                        .map(finding -> new TimedFinding(step.start(), step.end(), finding)))
                .sorted(WORST_FIRST)
                .toList();
    }

    /** One violation for each branch, bus, island and case with no solution. */
    public static List<TimedFinding> worstOfEachSubject(List<StepSecurity> steps) {
        Set<String> seen = new HashSet<>();
        return violations(steps).stream()
                .filter(each -> seen.add(each.finding.kind() + " " + each.finding.subject()))
                .toList();
    }
}
