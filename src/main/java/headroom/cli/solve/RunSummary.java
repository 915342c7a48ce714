package headroom.cli.solve;

import headroom.cli.console.StepNotices;
import headroom.cli.console.Subcommand;
import headroom.cli.console.Terminal;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.result.Margin;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.StepReserves;
import headroom.result.Violation;
import headroom.run.solve.CostGap;
import headroom.study.Period;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells a person what a run found that its files do not make plain, and gives the exit status. */
final class RunSummary {
    private RunSummary() {}

    static void warnIfNoReserves(Terminal terminal, Study study) {
        if (study.reserves().isEmpty()) {
            terminal.warn("cli.noReserves");
        }
    }

    static int reserves(Terminal terminal, Study study, List<StepReserves> steps) {
        int status = notices(terminal, study, steps);
        lowestMargins(terminal, study, steps);
        return status;
    }

    /** Such as {@code 10S 120 MW}. */
    static String margin(Margin margin) {
        return margin.marginMw().isPresent()
                ? Messages.text("planning.margin", margin.reserve(), Math.round(margin.marginOrLeastMw() * 100) / 100.0)
                : Messages.text(
                        "planning.noMargin", margin.reserve(), Messages.text("margins.status." + margin.status()));
    }

    /** With its worst hour, if its step is longer than one. */
    static String margin(Study study, Margin margin) {
        Instant hour = margin.hour();
        return hour == null ? margin(margin) : Messages.text("planning.atHour", margin(margin), study.format(hour));
    }

    /** @param steps in order of their starts */
    static int notices(Terminal terminal, Study study, List<StepReserves> steps) {
        StepNotices notices = new StepNotices();
        boolean impossible = false;

        for (StepReserves step : steps) {
            Period period = new Period(step.start(), step.end());
            step.warnings().forEach(warning -> notices.add(warning.text(), period));
            Map<Message, List<String>> reservesByNote = new LinkedHashMap<>();
            for (Margin margin : step.margins()) {

                if (margin.figures() == null || !margin.notes().isEmpty()) {
                    Message note = Message.of("cli.margin." + margin.status(), joined(margin.notes()));
                    reservesByNote
                            .computeIfAbsent(note, any -> new ArrayList<>())
                            .add(margin.reserve());
                }
            }
            reservesByNote.forEach((note, reserves) ->
                    notices.add(Messages.text("cli.ofReserves", String.join(", ", reserves), note), period));
            Restoration restoration = step.restoration();
            if (restoration != null) {
                impossible |= restoration.status() == RestorationStatus.IMPOSSIBLE;

                String key = "cli.restoration." + restoration.status();
                if (Messages.has(key)) {
                    notices.add(Messages.text(key, joined(restoration.notes())).strip(), period);
                } else {
                    restoration.notes().forEach(note -> notices.add(note.text(), period));
                }
            }
        }
        notices.print(terminal, study);
        if (impossible) {
            return Subcommand.RULES_BROKEN;
        }
        return steps.stream().allMatch(StepReserves::isVerified) ? Subcommand.DONE : Subcommand.FAILED;
    }

    static int schedule(Terminal terminal, Study study, Schedule schedule) {
        schedule.warnings().stream().distinct().forEach(terminal::warn);
        List<Violation> violations = schedule.assessment().violations();
        for (Violation broken : violations) {
            terminal.say("cli.violation", study.format(broken.time()), broken.message());
            broken.involved().forEach(cause -> terminal.say("cli.involved", cause));
        }
        terminal.print(
                "cli.schedule." + schedule.status(), schedule.assessment().cost(), violations.size());
        Double bound = schedule.bound();
        if (bound != null && schedule.status() == ScheduleStatus.FEASIBLE) {
            terminal.print("cli.bound", bound);
            CostGap.of(study, schedule)
                    .ifPresent(
                            gap -> gap.perMwh().ifPresent(perMwh -> terminal.print("cli.gap", gap.amount(), perMwh)));
        }
        if (!schedule.plan().isEmpty()) {
            SupplySummary.print(terminal, study, schedule);
        }
        return switch (schedule.status()) {
            case OPTIMAL, FEASIBLE -> Subcommand.DONE;
            case VIOLATED, NONE -> schedule.solverFailed() ? Subcommand.FAILED : Subcommand.RULES_BROKEN;
        };
    }

    private static void lowestMargins(Terminal terminal, Study study, List<StepReserves> steps) {
        for (String reserve : study.reserves().keySet()) {
            Map<Instant, Double> known = new LinkedHashMap<>();
            steps.forEach(step -> step.margin(reserve)
                    .ifPresent(margin ->
                            margin.marginMw().ifPresent(mw -> known.put(margin.hourOr(step.start()), mw))));
            if (known.isEmpty()) {
                terminal.print("cli.noMargin", reserve);
                continue;
            }
            Map.Entry<Instant, Double> lowest = Collections.min(known.entrySet(), Map.Entry.comparingByValue());
            long deficits =
                    known.values().stream().filter(mw -> mw < Margin.DEFICIT_MW).count();
            double mw = Math.round(lowest.getValue() * 100) / 100.0;
            terminal.print(
                    "cli.lowest", reserve, mw, study.format(lowest.getKey()), deficits, steps.size() - known.size());
        }
        explainMargins(terminal, study);
    }

    static void explainMargins(Terminal terminal, Study study) {
        terminal.say("cli.marginsAt", study.settings().loadCentre());
        terminal.say("cli.marginsMean");
    }

    private static String joined(List<Message> notes) {
        return notes.stream().map(Message::text).collect(Collectors.joining("; "));
    }
}
