package headroom.watch;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.StepReserves;
import headroom.result.StepSecurity;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.NetworkRequest;
import headroom.run.solve.ReserveRequest;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.study.read.StudyReader;
import headroom.watch.HorizonResult.Source;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The study with all that has arrived, at one time. It solves horizons from that. Any thread. */
public final class WatchInputs {
    private final WatchSource source;
    private final Feed feed;
    private final Instant now;

    /** With nothing but the study. */
    public WatchInputs(WatchSource source, Instant now) {
        this(source, Feed.NONE, now);
    }

    WatchInputs(WatchSource source, Feed feed, Instant now) {
        this.source = source;
        this.feed = feed;
        this.now = now;
    }

    /** @param earlier results whose steps are taken again where their inputs are the same */
    public HorizonResult solve(WatchHorizon horizon, List<HorizonResult> earlier, MarginBatchSolver solver) {
        Study study = feed.over(source.study(), now);
        List<Period> periods = horizon.steps(now, study.timeZone());
        List<Period> covered = periods.stream().filter(study.series()::hasData).toList();
        StudyReader.check(study, covered);
        RequestNotices notices = new RequestNotices(study, feed, now);
        if (horizon.contingencies()) {
            NetworkRequest request = NetworkRequest.of(study)
                    .withSteps(covered)
                    .withPlan(horizon.onSchedule() ? source.plan() : List.of())
                    .withKnown(earlier.stream()
                            .flatMap(result -> result.security().stream())
                            .toList());
            return analysed(horizon, periods, request.known(), solver.analyse(request), notices.overdue());
        }
        List<StepReserves> known =
                earlier.stream().flatMap(result -> result.steps().stream()).toList();
        ReserveRequest request = ReserveRequest.of(study)
                .withSteps(covered)
                .withKnown(known)
                .withPlan(horizon.onSchedule() ? source.plan() : List.of());
        MeasuredPlants measured = new MeasuredPlants(
                study, horizon.kind() == WatchHorizon.Cadence.INSTANT && !covered.isEmpty() ? feed : Feed.NONE, now);
        Map<Instant, StepReserves> solved = new HashMap<>();
        solver.solve(measured.holding(request)).forEach(step -> solved.put(step.start(), step));
        Set<String> knownHashes = known.stream().map(StepReserves::inputHash).collect(Collectors.toSet());
        List<StepReserves> steps = new ArrayList<>();
        List<Source> bases = new ArrayList<>();
        int solvedAnew = 0;
        for (Period period : periods) {
            StepReserves step = solved.get(period.start());
            if (step == null) {
                steps.add(withoutData(study, period));
                bases.add(Source.NO_DATA);
                continue;
            }
            boolean planned = request.plannedAt(period.start()).isPresent();
            List<Message> warnings = notices.warnings(step);
            warnings.addAll(measured.warnings(period));
            if (planned && source.planOfOlderEngine()) {
                warnings.add(Message.of("runs.olderBasis"));
            }
            steps.add(new StepReserves(
                    step.start(), step.end(), step.inputHash(), step.margins(), step.restoration(), warnings));
            bases.add(measured.oldest().isPresent() ? Source.MEASURED : planned ? Source.SCHEDULE : Source.FREE);
            solvedAnew += knownHashes.contains(step.inputHash()) ? 0 : 1;
        }
        return new HorizonResult(
                horizon, now, List.copyOf(steps), List.copyOf(bases), measured.oldest(), solvedAnew, List.of());
    }

    private HorizonResult analysed(
            WatchHorizon horizon,
            List<Period> periods,
            List<StepSecurity> known,
            List<StepSecurity> security,
            List<Message> overdue) {
        List<StepReserves> steps = new ArrayList<>();
        List<Source> bases = new ArrayList<>();
        for (Period period : periods) {
            List<StepSecurity> own = security.stream()
                    .filter(hour -> period.contains(hour.start()))
                    .toList();
            List<Message> warnings = Stream.concat(
                            own.stream().flatMap(hour -> hour.warnings().stream()), overdue.stream())
                    .distinct()
                    .toList();
            steps.add(new StepReserves(period.start(), period.end(), "", List.of(), null, warnings));
            boolean planned = own.stream().allMatch(hour -> hour.basis() == StepSecurity.DispatchBasis.PLAN);
            bases.add(own.isEmpty() ? Source.NO_DATA : planned ? Source.SCHEDULE : Source.FREE);
        }
        Set<String> anew =
                security.stream().map(StepSecurity::inputHash).collect(Collectors.toCollection(HashSet::new));
        known.forEach(step -> anew.remove(step.inputHash()));
        return new HorizonResult(horizon, now, steps, bases, Optional.empty(), anew.size(), security);
    }

    private static StepReserves withoutData(Study study, Period period) {
        List<Margin> margins = study.reserves().keySet().stream()
                .map(reserve -> new Margin(reserve, MarginStatus.NO_DATA, null, List.of()))
                .toList();
        return new StepReserves(period.start(), period.end(), "", margins, null, List.of());
    }
}
