package headroom.outage;

import headroom.message.Message;
import headroom.network.flow.ForecastDispatch;
import headroom.result.Finding;
import headroom.result.StepSecurity;
import headroom.result.TimedFinding;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.NetworkRequest;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The contingency analysis of an outage's hours, with and without it.
 *
 * @param without and {@code with} have the same periods; both are empty for a study with no network
 * @param skippedPeriods how many more there are, which were left out because the analysis would take too long
 */
public record NetworkAssessment(List<StepSecurity> without, List<StepSecurity> with, int skippedPeriods) {
    static final NetworkAssessment NONE = new NetworkAssessment(List.of(), List.of(), 0);

    /** Periods times buses times branches: about a minute's work on two cores. */
    private static final double MOST_WORK = 1.5e6;

    /** A smaller rise in a finding's excess is not laid to the outage. */
    private static final double LEAST_RISE = 0.005;

    /** @param before the same finding without the outage, if it is there too */
    public record Caused(TimedFinding found, Optional<Finding> before) {}

    static NetworkAssessment of(
            Study without, Study with, List<Period> steps, OutageWork work, MarginBatchSolver solver) {
        if (with.network().stored().isEmpty()) {
            return NONE;
        }
        List<Period> all = NetworkRequest.of(with).withSteps(steps).periods().stream()
                .filter(work::overlaps)
                .toList();
        List<Period> judged = hardest(with, all);
        return new NetworkAssessment(
                solver.analyse(NetworkRequest.of(without).withSteps(judged)),
                solver.analyse(NetworkRequest.of(with).withSteps(judged)),
                all.size() - judged.size());
    }

    /** The violations that the outage brings or makes worse, each at its worst period, the worst first. */
    public List<Caused> caused() {
        List<Caused> caused = new ArrayList<>();
        for (int step = 0; step < with.size(); step++) {
            Map<String, Finding> before = new HashMap<>();
            without.get(step).findings().forEach(finding -> before.put(key(finding), finding));
            for (TimedFinding found : TimedFinding.violations(List.of(with.get(step)))) {
                Optional<Finding> same = Optional.ofNullable(before.get(key(found.finding())));
                if (same.filter(old -> found.finding().excess() <= old.excess() + LEAST_RISE)
                        .isEmpty()) {
                    caused.add(new Caused(found, same));
                }
            }
        }
        caused.sort(Comparator.comparing(Caused::found, TimedFinding.WORST_FIRST));
        Set<String> seen = new HashSet<>();
        return caused.stream()
                .filter(each -> seen.add(key(each.found.finding())))
                .toList();
    }

    /** As a sentence; empty for a study with no network. */
    public Optional<Message> verdict() {
        return with.stream()
                .findAny()
                .map(any -> Message.of(
                        "security.assessed", insecure(with), with.size(), insecure(without), caused().size()));
    }

    public List<Message> warnings() {
        Stream<Message> skipped = skippedPeriods == 0
                ? Stream.of()
                : Stream.of(Message.of("security.skippedPeriods", with.size(), with.size() + skippedPeriods));
        return Stream.concat(skipped, with.stream().flatMap(step -> step.warnings().stream()))
                .distinct()
                .toList();
    }

    private static long insecure(List<StepSecurity> steps) {
        return steps.stream().filter(step -> !step.isSecure()).count();
    }

    private static String key(Finding finding) {
        return String.join(
                " ", finding.contingency(), finding.element(), finding.kind().name());
    }

    /** All, if there is time. Otherwise the highest and the lowest load of each topology, and then the next highest loads. */
    private static List<Period> hardest(Study study, List<Period> all) {
        double work = (double) study.network().buses().size()
                * study.network().branches().size();
        int most = (int) Math.max(2, MOST_WORK / Math.max(1, work));
        if (all.size() <= most) {
            return all;
        }
        Map<Period, Double> loadsMw = all.stream()
                .collect(Collectors.toMap(
                        period -> period, period -> ForecastDispatch.netLoadMw(StepState.of(study, period))));
        List<Period> highestFirst = all.stream()
                .sorted(Comparator.comparing(loadsMw::get).reversed())
                .toList();
        Map<List<String>, List<Period>> byTopology = highestFirst.stream()
                .collect(Collectors.groupingBy(
                        period -> StepState.outAt(study, period).stream()
                                .filter(study.network()::has)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Stream<Period> extremes =
                byTopology.values().stream().flatMap(own -> Stream.of(own.get(0), own.get(own.size() - 1)));
        return Stream.concat(extremes, highestFirst.stream())
                .distinct()
                .limit(most)
                .sorted(Comparator.comparing(Period::start))
                .toList();
    }
}
