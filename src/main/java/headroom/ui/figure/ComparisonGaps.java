package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import java.util.List;

/** How much a difference in cost between two plans can be trusted, given that either may not be the best. Any thread. */
public final class ComparisonGaps {
    /** Costs are shown in whole units. */
    private static final double UNSEEN_COST = 0.5;

    private ComparisonGaps() {}

    /** How much the plan may cost above the best possible one; NaN if that was not proven, or the plan breaks a rule. */
    static double gap(Schedule schedule) {
        Double bound = schedule.bound();
        double cost = schedule.assessment().cost();
        if (!schedule.assessment().violations().isEmpty()) {
            return Double.NaN;
        }
        if (bound == null || !Double.isFinite(bound)) {
            return schedule.status() == ScheduleStatus.OPTIMAL ? 0 : Double.NaN;
        }
        return bound > cost + UNSEEN_COST ? Double.NaN : Math.max(0, cost - bound);
    }

    /** Nothing where the difference is exact. Each best cost lies between its plan's bound and its plan's cost. */
    public static StatusMessage between(Schedule first, String firstName, Schedule other, String otherName) {
        if (!span(first.plan()).equals(span(other.plan()))) {
            return new StatusMessage(Tone.WARNING, text("compare.otherPeriods", otherName, firstName));
        }
        double change = other.assessment().cost() - first.assessment().cost();
        double least = change - gap(other);
        double most = change + gap(first);
        String signed = Formats.signed(change);
        if (Double.isNaN(least + most)) {
            return new StatusMessage(Tone.WARNING, text("compare.gapUnknown", otherName, firstName, signed));
        }
        if (most - least < UNSEEN_COST) {
            return StatusMessage.NONE;
        }
        boolean within = least <= 0 && most >= 0;
        String key = within ? "compare.withinGaps" : "compare.beyondGaps";
        String from = Formats.signed(Math.floor(least));
        String words = text(key, otherName, firstName, signed, from, Formats.signed(Math.ceil(most)));
        return new StatusMessage(within ? Tone.WARNING : Tone.INFO, words);
    }

    private static List<?> span(List<PlanStep> plan) {
        return List.of(plan.get(0).start(), plan.get(plan.size() - 1).end());
    }
}
