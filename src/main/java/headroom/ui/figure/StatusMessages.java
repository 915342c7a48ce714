package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Restoration;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.StepReserves;
import headroom.result.Violation;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Snapshot;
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

/** The sentences at the top of views and reports. */
public final class StatusMessages {
    private StatusMessages() {}

    /** Am I safe, and for how long? It never says yes for a step that has no margin, or an outdated one. */
    public static StatusMessage reserves(Snapshot snapshot, int fromStep) {
        Study study = snapshot.study().orElseThrow();
        if (study.reserves().isEmpty()) {
            return new StatusMessage(Tone.INFO, text("margins.noReserves"));
        }
        ReserveResults results = snapshot.results().reserves();
        List<Period> ahead = study.steps().subList(fromStep, study.steps().size());
        List<StatusMessage> found = new ArrayList<>();
        first(results, ahead, margin -> margin.status() == MarginStatus.INFEASIBLE)
                .ifPresent(step -> found.add(new StatusMessage(
                        Tone.DANGER,
                        text("margins.infeasibleAhead", snapshot.formats().step(step)),
                        Optional.of(step.start()))));
        for (boolean restored : new boolean[] {true, false}) {
            Predicate<Margin> lacking = margin -> margin.status() == MarginStatus.DEFICIT
                    && study.reserves().containsKey(margin.reserve())
                    && study.reserve(margin.reserve()).restore() == restored;
            first(results, ahead, lacking)
                    .ifPresent(step -> found.add(deficit(
                            snapshot,
                            step,
                            lacking,
                            restored,
                            step.start().equals(ahead.get(0).start()))));
        }
        long gaps = ahead.stream()
                .filter(step -> results.at(step)
                        .map(solved ->
                                solved.margins().stream().anyMatch(margin -> margin.status() == MarginStatus.UNKNOWN))
                        .orElse(true))
                .count();
        if (gaps > 0) {
            found.add(new StatusMessage(Tone.WARNING, text("margins.gapsAhead", gaps, ahead.size())));
        }
        List<String> restored = study.reserves().values().stream()
                .filter(Reserve::restore)
                .map(Reserve::id)
                .toList();
        if (gaps == 0
                && !restored.isEmpty()
                && found.size() == 1
                && found.get(0).tone() == Tone.WARNING) {
            found.add(
                    0,
                    new StatusMessage(
                            Tone.WARNING,
                            text("margins.restoredSafe", String.join(", ", restored)),
                            found.get(0).time()));
        }
        if (found.isEmpty()) {
            found.add(new StatusMessage(
                    Tone.QUIET,
                    text(
                            "margins.safe",
                            snapshot.formats().time(ahead.get(0).start()),
                            snapshot.formats().time(ahead.get(ahead.size() - 1).end()))));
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
        return ahead.stream().anyMatch(results::isOutdated)
                ? new StatusMessage(
                        Tone.OUTDATED,
                        text(results.olderEngineSteps() > 0 ? "runs.olderVerdict" : "margins.beforeEdit", words),
                        found.get(0).time())
                : new StatusMessage(tone, words, found.get(0).time());
    }

    public static StatusMessage outdated(ReserveResults results) {
        return results.outdated().isEmpty()
                ? StatusMessage.NONE
                : new StatusMessage(
                        Tone.OUTDATED,
                        text(
                                results.olderEngineSteps() > 0 ? "runs.olderMargins" : "margins.outdated",
                                results.outdated().size(),
                                results.solved().size()));
    }

    /** Margins that are up to date may still be those of a schedule that is not. */
    public static StatusMessage staleBasis(Snapshot snapshot, boolean againstPlan) {
        return againstPlan && snapshot.results().scheduleOutdated()
                ? new StatusMessage(
                        Tone.OUTDATED,
                        text(snapshot.results().scheduleOfOlderEngine() ? "runs.olderBasis" : "margins.staleBasis"))
                : StatusMessage.NONE;
    }

    /**
     * Each warning once. Those of one step come first, and the rest with the first step that has them.
     *
     * @param most how many groups of warnings that hold at the same steps to spell out
     */
    public static StatusMessage warnings(Snapshot snapshot, ReserveResults results, int step, int most) {
        Map<Message, List<Period>> stepsByWarning = new LinkedHashMap<>();
        snapshot.steps()
                .forEach(period -> results.at(period).stream()
                        .flatMap(solved -> solved.doubts().stream())
                        .forEach(warning -> stepsByWarning
                                .computeIfAbsent(warning, any -> new ArrayList<>())
                                .add(period)));
        Map<List<Period>, List<Message>> groups = new LinkedHashMap<>();
        stepsByWarning.forEach((warning, steps) ->
                groups.computeIfAbsent(steps, any -> new ArrayList<>()).add(warning));
        Period now = snapshot.steps().get(step);
        Function<List<Period>, Period> shown = steps -> steps.contains(now) ? now : steps.get(0);
        List<Map.Entry<List<Period>, List<Message>>> ranked = groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> !group.getKey().contains(now)))
                .toList();
        if (ranked.isEmpty()) {
            return StatusMessage.NONE;
        }
        String words = ranked.stream()
                .limit(most)
                .map(group -> text(
                        "margins.warned",
                        snapshot.formats().step(shown.apply(group.getKey())),
                        sentences(group.getValue()),
                        group.getKey().size()))
                .collect(Collectors.joining("\n"));
        int unsaid = ranked.stream()
                .skip(most)
                .mapToInt(group -> group.getValue().size())
                .sum();
        // The way there leads to the first warning that is not at this step already.
        Period next = ranked.stream()
                .map(group -> shown.apply(group.getKey()))
                .filter(period -> !period.equals(now))
                .findFirst()
                .orElse(now);
        return new StatusMessage(
                Tone.WARNING,
                unsaid > 0 ? words + " " + text("margins.moreWarnings", unsaid) : words,
                Optional.of(next.start()));
    }

    /** Whether the schedule holds every rule, and its cost against that of the one before. */
    public static StatusMessage schedule(Snapshot snapshot) {
        Results results = snapshot.results();
        return results.schedule()
                .map(schedule -> {
                    List<Violation> broken = schedule.assessment().violations();
                    double cost = schedule.assessment().cost();
                    String price = text("plan.cost", Formats.number(cost))
                            + results.earlierSchedule()
                                    .filter(earlier -> earlier.plan().size()
                                            == schedule.plan().size())
                                    .map(earlier -> " "
                                            + text(
                                                    "plan.costChange",
                                                    Formats.signed(cost
                                                            - earlier.assessment()
                                                                    .cost())))
                                    .orElse("");
                    String words = broken.isEmpty()
                            ? text("plan.holds") + " " + price + " " + proof(schedule)
                            : gravest(broken, snapshot.formats()) + " " + price;
                    if (schedule.plan().size() < snapshot.steps().size()) {
                        words += " "
                                + text(
                                        "plan.partial",
                                        schedule.plan().size(),
                                        snapshot.steps().size());
                    }
                    String purposeKey = "runs.purpose." + schedule.purpose();
                    String purpose = Messages.has(purposeKey) ? text(purposeKey) + " " : "";
                    return results.scheduleOutdated()
                            ? new StatusMessage(
                                    Tone.OUTDATED,
                                    purpose
                                            + text(
                                                    results.scheduleOfOlderEngine()
                                                            ? "runs.olderPlan"
                                                            : "plan.outdated",
                                                    Formats.number(cost)))
                            : new StatusMessage(broken.isEmpty() ? Tone.QUIET : Tone.DANGER, purpose + words);
                })
                .orElse(StatusMessage.NONE);
    }

    public static String sentences(List<Message> messages) {
        return messages.stream()
                .map(Message::text)
                .distinct()
                .map(words -> words.endsWith(".") ? words : words + ".")
                .collect(Collectors.joining(" "));
    }

    /** Its id if the study no longer has it. */
    public static String actionName(Study study, String id) {
        return study.actions().containsKey(id) ? study.action(id).name() : id;
    }

    /** Unserved load comes before anything else, and then the largest. */
    private static String gravest(List<Violation> broken, Formats formats) {
        Violation worst = Collections.max(
                broken,
                Comparator.comparing((Violation one) -> one.rule() == Violation.Rule.BALANCE)
                        .thenComparingDouble(Violation::size));
        return text(
                        "plan.breaks",
                        broken.size(),
                        formats.time(worst.time()),
                        worst.message().text(),
                        sentences(worst.involved().stream().limit(2).toList()))
                .strip();
    }

    private static String proof(Schedule schedule) {
        Double bound = schedule.bound();
        if (schedule.status() == ScheduleStatus.OPTIMAL) {
            return text("plan.optimal");
        }
        double cost = schedule.assessment().cost();
        // The gap is rounded up, so that it claims no more than was proven.
        return bound == null || bound <= 0 || cost < bound
                ? text("plan.unproven")
                : text("plan.bound", Formats.number(bound), Math.ceil(1000 * (cost - bound) / cost) / 10);
    }

    private static StatusMessage deficit(
            Snapshot snapshot, Period step, Predicate<Margin> lacking, boolean restored, boolean now) {
        StepReserves solved = snapshot.results().reserves().at(step).orElseThrow();
        String margins = solved.margins().stream()
                .filter(lacking)
                .map(margin -> margin.reserve() + " " + ReserveForecast.words(Optional.of(margin)))
                .collect(Collectors.joining(", "));
        String words = text(
                !restored ? "margins.otherDeficit" : now ? "margins.deficitNow" : "margins.nextDeficit",
                snapshot.formats().step(step),
                margins);
        Restoration restoration = solved.restoration();
        if (restored && restoration != null) {
            words += " "
                    + text(
                            "margins.restoration." + restoration.status(),
                            restoration.actions().size());
        }
        return new StatusMessage(restored ? Tone.DANGER : Tone.WARNING, words, Optional.of(step.start()));
    }

    private static Optional<Period> first(ReserveResults results, List<Period> steps, Predicate<Margin> test) {
        return steps.stream()
                .filter(step -> results.at(step)
                        .filter(solved -> solved.margins().stream().anyMatch(test))
                        .isPresent())
                .findFirst();
    }
}
