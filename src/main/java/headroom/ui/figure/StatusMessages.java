package headroom.ui.figure;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.result.CostTerm;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.StepReserves;
import headroom.result.Violation;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences at the top of views and reports. */
public final class StatusMessages {
    private StatusMessages() {}

    /** Am I safe, and for how long? It never says yes for a step that has no margin, or an outdated one. */
    public static StatusMessage reserves(Snapshot snapshot, int fromStep) {
        Study study = snapshot.sound();
        if (study.reserves().isEmpty()) {
            return new StatusMessage(Tone.INFO, text("margins.noReserves"));
        }
        ReserveResults results = snapshot.results().reserves();
        List<Period> ahead = study.steps().subList(fromStep, study.steps().size());
        Formats formats = snapshot.formats();
        List<StatusMessage> found = new ArrayList<>();
        Stream<Period> infeasible = stepsWith(results, ahead, margin -> margin.status() == MarginStatus.INFEASIBLE);
        infeasible.findFirst().ifPresent(step -> {
            String words = text("margins.infeasibleAhead", formats.step(step));
            found.add(new StatusMessage(Tone.DANGER, words, Optional.of(step.start())));
        });
        firstDeficit(snapshot, ahead, true).ifPresent(found::add);
        firstDeficit(snapshot, ahead, false).ifPresent(found::add);
        long gaps = stepsWith(results, ahead, margin -> margin.status() == MarginStatus.UNKNOWN)
                        .count()
                + ahead.stream().filter(step -> results.at(step).isEmpty()).count();
        String restored =
                study.reserves().keySet().stream().filter(study::isRestored).collect(Collectors.joining(", "));
        if (gaps > 0) {
            found.add(new StatusMessage(Tone.WARNING, text("margins.gapsAhead", gaps, ahead.size())));
        } else if (found.isEmpty()) {
            Period span = Period.span(ahead);
            String words = text("margins.safe", formats.time(span.start()), formats.time(span.end()));
            found.add(new StatusMessage(Tone.QUIET, words));
        } else if (!restored.isEmpty() && found.get(0).tone() == Tone.WARNING) {
            Optional<Instant> time = found.get(0).time();
            found.add(0, new StatusMessage(Tone.WARNING, text("margins.restoredSafe", restored), time));
        }
        boolean warned = ahead.stream()
                .flatMap(step -> results.at(step).stream())
                .anyMatch(solved -> !solved.doubts().isEmpty());
        Tone tone = found.get(0).tone();
        if (warned && tone != Tone.DANGER) {
            tone = Tone.WARNING;
            found.add(new StatusMessage(tone, text("margins.warnedAhead")));
        }
        String words = found.stream().map(StatusMessage::text).collect(Collectors.joining(" "));
        if (ahead.stream().anyMatch(results::isOutdated)) {
            tone = Tone.OUTDATED;
            words = text(results.olderEngineSteps() > 0 ? "runs.olderVerdict" : "margins.beforeEdit", words);
        }
        return new StatusMessage(tone, words, found.get(0).time());
    }

    public static StatusMessage outdated(ReserveResults results) {
        int steps = results.outdated().size();
        String key = results.olderEngineSteps() > 0 ? "runs.olderMargins" : "margins.outdated";
        int solved = results.solved().size();
        return steps == 0 ? StatusMessage.NONE : new StatusMessage(Tone.OUTDATED, text(key, steps, solved));
    }

    /** Margins that are up to date may still be those of a schedule that is not. */
    public static StatusMessage staleBasis(Snapshot snapshot, boolean againstPlan) {
        String key = snapshot.results().scheduleOfOlderEngine() ? "runs.olderBasis" : "margins.staleBasis";
        boolean stale = againstPlan && snapshot.results().scheduleOutdated();
        return stale ? new StatusMessage(Tone.OUTDATED, text(key)) : StatusMessage.NONE;
    }

    /**
     * Each warning once. Those of one step come first, and the rest with the first step that has them.
     *
     * @param most how many groups of warnings that hold at the same steps to spell out
     */
    public static StatusMessage warnings(Snapshot snapshot, ReserveResults results, int step, int most) {
        Map<Message, List<Period>> stepsByWarning = new LinkedHashMap<>();
        for (Period period : snapshot.steps()) {
            for (Message warning : results.at(period).map(StepReserves::doubts).orElse(List.of())) {
                stepsByWarning
                        .computeIfAbsent(warning, any -> new ArrayList<>())
                        .add(period);
            }
        }
        Map<List<Period>, List<Message>> groups = new LinkedHashMap<>();
        stepsByWarning.forEach((warning, steps) ->
                groups.computeIfAbsent(steps, any -> new ArrayList<>()).add(warning));
        Period now = snapshot.steps().get(step);
        Function<List<Period>, Period> shown = steps -> steps.contains(now) ? now : steps.get(0);
        List<List<Period>> ranked = new ArrayList<>(groups.keySet());
        if (ranked.isEmpty()) {
            return StatusMessage.NONE;
        }
        ranked.sort(Comparator.comparing(steps -> !steps.contains(now)));
        List<String> lines = new ArrayList<>();
        for (List<Period> steps : ranked.stream().limit(most).toList()) {
            String when = snapshot.formats().step(shown.apply(steps));
            lines.add(text("margins.warned", when, sentences(requireNonNull(groups.remove(steps))), steps.size()));
        }
        int unsaid = groups.values().stream().mapToInt(List::size).sum();
        String more = unsaid > 0 ? " " + text("margins.moreWarnings", unsaid) : "";
        // The way there leads to the first warning that is not at this step already.
        Stream<Period> others = ranked.stream().map(shown).filter(period -> !period.equals(now));
        Instant next = others.findFirst().orElse(now).start();
        return new StatusMessage(Tone.WARNING, String.join("\n", lines) + more, Optional.of(next));
    }

    /** Whether the schedule holds every rule, and its cost against that of the one before. */
    public static StatusMessage schedule(Snapshot snapshot) {
        Results results = snapshot.results();
        Schedule schedule = results.schedule().orElse(null);
        if (schedule == null) {
            return StatusMessage.NONE;
        }
        double cost = schedule.assessment().cost();
        String purposeKey = "runs.purpose." + schedule.purpose();
        String purpose = Messages.has(purposeKey) ? text(purposeKey) + " " : "";
        if (results.scheduleOutdated()) {
            String key = results.scheduleOfOlderEngine() ? "runs.olderPlan" : "plan.outdated";
            return new StatusMessage(Tone.OUTDATED, purpose + text(key, Formats.number(cost)));
        }
        List<Violation> broken = schedule.assessment().violations();
        int steps = schedule.plan().size();
        List<String> words = new ArrayList<>();
        words.add(broken.isEmpty() ? text("plan.holds") : gravest(broken, snapshot.formats()));
        words.add(text("plan.cost", Formats.number(cost)));
        results.earlierSchedule()
                .filter(earlier -> earlier.plan().size() == steps)
                .map(earlier -> cost - earlier.assessment().cost())
                .ifPresent(change -> words.add(text("plan.costChange", Formats.signed(change))));
        if (broken.isEmpty()) {
            words.add(proof(schedule));
        }
        if (steps < snapshot.steps().size()) {
            words.add(text("plan.partial", steps, snapshot.steps().size()));
        }
        return new StatusMessage(broken.isEmpty() ? Tone.QUIET : Tone.DANGER, purpose + String.join(" ", words));
    }

    public static String sentences(List<Message> messages) {
        Stream<String> texts = messages.stream().map(Message::text).distinct();
        return texts.map(words -> words.endsWith(".") ? words : words + ".").collect(Collectors.joining(" "));
    }

    /** An action that the study no longer has keeps its id. */
    public static List<String> actionNames(Study study, List<String> ids) {
        return ids.stream()
                .map(id -> study.actions().containsKey(id) ? study.action(id).name() : id)
                .toList();
    }

    public static String lines(List<Message> messages) {
        return messages.stream().map(Message::text).collect(Collectors.joining("\n"));
    }

    /** Unserved load comes before anything else, and then the largest. */
    private static String gravest(List<Violation> broken, Formats formats) {
        Comparator<Violation> unserved = Comparator.comparing(one -> one.rule() == Violation.Rule.BALANCE);
        Violation worst = Collections.max(broken, unserved.thenComparingDouble(Violation::size));
        String involved = sentences(worst.involved().stream().limit(2).toList());
        String when = formats.time(worst.time());
        return text("plan.breaks", broken.size(), when, worst.message().text(), involved)
                .strip();
    }

    static String proof(Schedule schedule) {
        Double bound = schedule.bound();
        if (schedule.status() == ScheduleStatus.OPTIMAL) {
            return text("plan.optimal");
        }
        double cost = schedule.assessment().cost();
        // A bound of 0 on costs that cannot be negative proves nothing.
        if (bound == null || !Double.isFinite(bound) || bound == 0 || cost < bound) {
            return text("plan.unproven");
        }
        // A share of a cost means nothing once gains offset it. The gap is rounded up, so that it claims no more than
        // was proven.
        boolean offset = bound < 0
                || Stream.of(CostTerm.values())
                        .anyMatch(term -> schedule.assessment().cost(term) < -0.5);
        return offset
                ? text("plan.boundAmount", Formats.number(bound), Formats.number(Math.ceil(cost - bound)))
                : text("plan.bound", Formats.number(bound), Math.ceil(1000 * (cost - bound) / cost) / 10);
    }

    /** @param restored whether to look among the reserves that are restored, or those that are only monitored */
    private static Optional<StatusMessage> firstDeficit(Snapshot snapshot, List<Period> ahead, boolean restored) {
        Study study = snapshot.sound();
        ReserveResults results = snapshot.results().reserves();
        Predicate<Margin> lacking = margin -> margin.status() == MarginStatus.DEFICIT
                && study.reserves().containsKey(margin.reserve())
                && study.isRestored(margin.reserve()) == restored;
        return stepsWith(results, ahead, lacking).findFirst().map(step -> {
            StepReserves solved = results.at(step).orElseThrow();
            String margins = solved.margins().stream()
                    .filter(lacking)
                    .map(margin -> margin.reserve() + " " + ReserveForecast.words(margin)
                            + Optional.ofNullable(margin.hour())
                                    .map(hour -> " (" + snapshot.formats().shortTime(hour) + ")")
                                    .orElse(""))
                    .collect(Collectors.joining(", "));
            String key = step.equals(ahead.get(0)) ? "margins.deficitNow" : "margins.nextDeficit";
            String words = text(
                    restored ? key : "margins.otherDeficit", snapshot.formats().step(step), margins);
            Restoration found = solved.restoration();
            if (restored && found != null) {
                int actions = found.actions().size();
                words += " " + text("margins.restoration." + found.status(), actions);
            }
            return new StatusMessage(restored ? Tone.DANGER : Tone.WARNING, words, Optional.of(step.start()));
        });
    }

    private static Stream<Period> stepsWith(ReserveResults results, List<Period> steps, Predicate<Margin> test) {
        Predicate<StepReserves> hasOne = solved -> solved.margins().stream().anyMatch(test);
        return steps.stream().filter(step -> results.at(step).filter(hasOne).isPresent());
    }
}
