package headroom.ui.workspace;

import headroom.message.Messages;

/** One solve that is asked for. */
public record Run(String scenario, RunKind kind) {
    public enum RunKind {
        /** Margins and restoration, for the steps that have none or are outdated. */
        RESERVES,
        /** The same, with every plant's units fixed to those of the schedule. */
        PLAN_RESERVES,
        /** Every step, whatever is stored. */
        FRESH_RESERVES,
        FRESH_PLAN_RESERVES,
        /** From the present schedule, or else its parent scenario's, which is left only for a real gain. */
        SCHEDULE,
        FRESH_SCHEDULE,
        CHECK_GUIDELINE,
        REPAIR_GUIDELINE;

        public boolean isSchedule() {
            return this != RESERVES && this != FRESH_RESERVES && !isAgainstPlan();
        }

        boolean isAgainstPlan() {
            return this == PLAN_RESERVES || this == FRESH_PLAN_RESERVES;
        }
    }

    public String text() {
        return Messages.text("window.run." + kind.name(), Formats.scenario(scenario));
    }
}
