package headroom.network.security;

import headroom.batch.BatchRunner;
import headroom.message.Message;
import headroom.network.flow.NetworkModel;
import headroom.network.flow.OperatingCase;
import headroom.network.flow.OperatingLimits;
import headroom.network.flow.Trip;
import headroom.result.Finding;
import headroom.result.StepSecurity;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.Fingerprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** ÉPOPÉ: judges each step before and after each of its contingencies. Steps that have the same case are solved once. One thread. */
public final class ContingencyAnalysis {
    /** In a smaller network, solving every contingency takes hardly longer than screening. */
    private static final int LEAST_SCREENED_BUSES = 300;

    /** Each share solves its case again first, so it must not be too small. It does not depend on the threads. */
    private static final int TRIPS_PER_SHARE = 300;

    /** Enough to keep a cluster busy, and few enough to hold in memory. */
    private static final int SHARES_AT_ONCE = 400;

    /** Whether to pass, with no power flow, the contingencies that an estimate shows to be harmless. */
    public enum Screening {
        /** In large networks alone. */
        AUTO,
        ALWAYS,
        NEVER
    }

    /** @param emergency whether the emergency ratings hold after a contingency */
    public record Criteria(boolean emergency, Screening screening) {
        public static final Criteria NORMAL = new Criteria(false, Screening.AUTO);
    }

    private record Pending(Period period, String hash, StepSecurity.DispatchBasis basis, List<Message> warnings) {}

    private final NetworkModel model;
    private final ContingencyWork work;
    private final Criteria criteria;
    private final Map<String, ContingencyWork.Judged> judged = new HashMap<>();

    /** @param known earlier results, which are taken where their case is the same */
    public ContingencyAnalysis(Study study, Criteria criteria, List<StepSecurity> known) {
        model = NetworkModel.of(study);
        work = new ContingencyWork(model);
        this.criteria = criteria;
        known.forEach(step -> judged.put(
                step.inputHash(), new ContingencyWork.Judged(step.findings(), step.contingencies(), step.solved())));
    }

    /**
     * @param onStep told as each step ends
     * @return in order; after a stop, only the steps that were finished
     */
    public List<StepSecurity> run(Iterator<StepCase> steps, BatchRunner runner, Runnable onStep) {
        String network = model.fingerprint();
        List<StepSecurity> results = new ArrayList<>();
        while (steps.hasNext() && !runner.isStopped()) {
            List<Pending> pending = new ArrayList<>();
            Map<String, List<ContingencyWork.TripShare>> shares = new LinkedHashMap<>();
            while (steps.hasNext()
                    && !runner.isStopped()
                    && shares.values().stream().mapToInt(List::size).sum() < SHARES_AT_ONCE) {
                StepCase step = steps.next();
                List<ContingencyWork.TripShare> own = shares(network, step);
                String hash = own.get(0).hash();
                pending.add(new Pending(step.state().period(), hash, step.basis(), warnings(step)));
                if (judged.containsKey(hash) || shares.putIfAbsent(hash, own) != null) {
                    onStep.run();
                }
            }
            solve(shares, runner, onStep);
            for (Pending step : pending) {
                Optional.ofNullable(judged.get(step.hash))
                        .ifPresent(found -> results.add(new StepSecurity(
                                step.period.start(),
                                step.period.end(),
                                step.hash,
                                step.basis,
                                found.contingencies(),
                                found.solved(),
                                found.findings(),
                                step.warnings)));
            }
        }
        return results;
    }

    private void solve(Map<String, List<ContingencyWork.TripShare>> shares, BatchRunner runner, Runnable onStep) {
        Map<String, List<ContingencyWork.Judged>> parts = new HashMap<>();
        runner.run(work, shares.values().stream().flatMap(List::stream).toList(), (share, part) -> {
            List<ContingencyWork.Judged> own = parts.computeIfAbsent(share.hash(), any -> new ArrayList<>());
            own.add(part);
            if (own.size() == shares.getOrDefault(share.hash(), List.of()).size()) {
                judged.put(
                        share.hash(),
                        new ContingencyWork.Judged(
                                own.stream()
                                        .flatMap(each -> each.findings().stream())
                                        .sorted(Finding.WORST_FIRST)
                                        .toList(),
                                own.stream()
                                        .mapToInt(ContingencyWork.Judged::contingencies)
                                        .sum(),
                                own.stream()
                                        .mapToInt(ContingencyWork.Judged::solved)
                                        .sum()));
                onStep.run();
            }
        });
    }

    private List<ContingencyWork.TripShare> shares(String network, StepCase step) {
        OperatingCase operating = step.builder().operatingCase();
        OperatingLimits normal = OperatingLimits.of(step.state(), false);
        OperatingLimits after = criteria.emergency ? OperatingLimits.of(step.state(), true) : normal;
        List<Trip> trips = Trips.of(model.contents(), step);
        boolean screen = criteria.screening == Screening.ALWAYS
                || (criteria.screening == Screening.AUTO
                        && model.contents().components().size() >= LEAST_SCREENED_BUSES);
        String hash = new Fingerprint()
                .add(network)
                .add(operating)
                .add(normal)
                .add(after)
                .add(trips)
                .add(screen)
                .text();
        int count = 1 + trips.size() / TRIPS_PER_SHARE;
        // Dealt in turn, since the hard contingencies lie together.
        return IntStream.range(0, count)
                .mapToObj(share -> new ContingencyWork.TripShare(
                        hash,
                        share == 0,
                        operating,
                        normal,
                        after,
                        IntStream.range(0, trips.size())
                                .filter(i -> i % count == share)
                                .mapToObj(trips::get)
                                .toList(),
                        screen))
                .toList();
    }

    private static List<Message> warnings(StepCase step) {
        List<Message> warnings = new ArrayList<>(step.warnings());
        if (step.ratingsMva().isEmpty()) {
            warnings.add(Message.of("security.noRatings"));
        }
        return warnings;
    }
}
