package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.outage.StandingClashes;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.run.solve.Job;
import headroom.run.solve.LowestMarginCache;
import headroom.run.solve.Solver;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * ALFRED's margins with one entry where its bar lies, fast enough to follow a drag. It finds only the lowest restored margin,
 * only at the steps that the bar touches, and no step whose inputs it has solved before. FX thread.
 */
final class BarMargins {
    final BackgroundSolve<List<StepReserves>> solve;

    private final Solver solver;
    private final QueueEdits edits;

    private @Nullable LowestMarginCache known;
    private Optional<BarQuestion> asked = Optional.empty();

    /** Each question has its own answers, so that no figure of another position is ever shown for this one. */
    private record BarQuestion(
            Study study,
            QueueEntry entry,
            List<Period> steps,
            List<String> clashes,
            Map<Instant, StepReserves> solved) {}

    BarMargins(Solver solver, QueueEdits edits, Workers workers) {
        this.solver = solver;
        this.edits = edits;
        solve = workers.backgroundSolve();
    }

    /** Solves for an entry, unless that is done or under way. */
    void ask(Snapshot snapshot, Optional<QueueEntry> wanted) {
        Study study = snapshot.sound();
        QueueEntry entry = wanted.orElse(null);
        if (entry != null
                && asked.filter(last -> last.entry.key().equals(entry.key())
                                && last.entry.periods().equals(entry.periods())
                                && edits.differOnlyInDates(last.study, study, entry.key()))
                        .isPresent()) {
            return;
        }
        if (entry == null) {
            if (asked.isPresent()) {
                asked = Optional.empty();
                solve.clear();
            }
            return;
        }
        List<Period> periods = entry.periods();
        List<Period> steps = study.steps().stream()
                .filter(step -> periods.stream().anyMatch(step::overlaps))
                .toList();
        BarQuestion question =
                new BarQuestion(study, entry, steps, clashes(study, entry.work(), steps), new ConcurrentHashMap<>());
        asked = Optional.of(question);
        solve.clear();
        LowestMarginCache cache = known != null && known.serves(study) ? known : new LowestMarginCache(study);
        known = cache;
        if (!steps.isEmpty()) {
            solve.start(
                    study, onStep -> begin(question, cache, snapshot.results().reserves(), onStep));
        }
    }

    boolean isSolving() {
        return solve.state().done().isPresent();
    }

    /** Those that are done so far, in order. */
    List<StepReserves> solved() {
        return asked.stream()
                .flatMap(question -> question.solved.values().stream())
                .sorted(Comparator.comparing(StepReserves::start))
                .toList();
    }

    /** It is quiet only once every step is solved, and none leaves a doubt. */
    StatusMessage verdict(Formats formats) {
        BarQuestion question = asked.orElse(null);
        if (question == null) {
            return new StatusMessage(Tone.INFO, text("outages.chooseAdvice"));
        }
        QueueEntry entry = question.entry;
        if (!solve.state().failure().isEmpty()) {
            return new StatusMessage(Tone.WARNING, solve.state().failure());
        }
        if (question.steps.isEmpty()) {
            return new StatusMessage(
                    Tone.INFO, text(!entry.hasDates() ? "queue.dragToPlace" : "queue.noSteps", entry.label()));
        }
        List<StepReserves> solved = solved();
        StepMargin lowest = StepMargin.lowest(solved, any -> true).orElse(null);
        boolean whole = solved.size() == question.steps.size();
        if (lowest == null) {
            return whole
                    ? new StatusMessage(Tone.WARNING, text("margins.status.NO_DATA"))
                    : new StatusMessage(Tone.INFO, text("queue.solving", entry.label()));
        }
        Margin margin = lowest.margin();
        String when = formats.step(new Period(lowest.time(), lowest.end()), margin.hour());
        Object[] facts = {
            entry.label(), ReserveForecast.words(margin), margin.reserve(), when, solved.size(), question.steps.size()
        };
        List<String> doubts = doubts(question, solved);
        Tone tone = ReserveForecast.tone(margin);
        Tone unless = !whole ? Tone.INFO : doubts.isEmpty() ? Tone.QUIET : Tone.WARNING;
        String words = text(whole ? "queue.lowest" : "queue.lowestSoFar", facts) + " " + String.join(" ", doubts);
        return new StatusMessage(tone == Tone.QUIET ? unless : tone, words.strip());
    }

    private static List<String> doubts(BarQuestion question, List<StepReserves> solved) {
        List<String> doubts = new ArrayList<>();
        if (solved.stream().anyMatch(step -> !step.doubts().isEmpty())) {
            doubts.add(text("outages.unstudied"));
        }
        if (!question.clashes.isEmpty()) {
            doubts.add(question.clashes.get(0));
        }
        if (question.clashes.size() > 1) {
            doubts.add(text("outages.doubt.more", question.clashes.size() - 1));
        }
        Period span = question.entry.span().orElseThrow();
        if (!span.within(question.study.span()).equals(span)) {
            doubts.add(text("queue.partlyOutside"));
        } else if (question.entry.leavesItsWindow()) {
            doubts.add(text("queue.leavesWindow"));
        }
        return doubts;
    }

    /** Those that can be told without a margin, with approved outages first. */
    private static List<String> clashes(Study study, OutageWork work, List<Period> steps) {
        List<String> found = new ArrayList<>();
        for (OutageWork other : steps.isEmpty() ? List.<OutageWork>of() : OutageWork.all(study)) {
            if (other.isLive() && !other.isSameRow(work)) {
                StandingClashes.between(study, work, other, steps).stream()
                        .findFirst()
                        .ifPresent(kind -> found.add(
                                other.counts() ? 0 : found.size(),
                                text("outages.doubt.clash", other.label(), text("outages.clash." + kind))));
            }
        }
        return found;
    }

    /** Off the FX thread. */
    private Job<Optional<List<StepReserves>>> begin(
            BarQuestion question, LowestMarginCache cache, ReserveResults season, Runnable onStep) {
        Study with = question.entry.work().countedIn(question.study.withRestoredReserves());
        StudyReader.check(with, question.steps);
        return solver.lowestMargins(with, likeliestLowestFirst(with, question.steps, season), cache, step -> {
            question.solved.put(step.start(), step);
            onStep.run();
        });
    }

    /** By the season's margins, even outdated ones, or else by falling load. */
    private static List<Period> likeliestLowestFirst(Study study, List<Period> steps, ReserveResults season) {
        boolean solved = season.solved().keySet().containsAll(steps);
        Map<Period, Double> easeMw = new HashMap<>();
        for (Period step : steps) {
            easeMw.put(
                    step,
                    solved
                            ? season.at(step)
                                    .flatMap(found -> found.lowest(study::isRestored))
                                    .map(Margin::marginOrLeastMw)
                                    .orElse(0.0)
                            : -loadMw(StepState.of(study, step)));
        }
        return steps.stream().sorted(Comparator.comparing(easeMw::get)).toList();
    }

    private static double loadMw(StepState step) {
        return step.study().zones().values().stream()
                .mapToDouble(zone -> step.of(zone.loadMw()))
                .sum();
    }
}
