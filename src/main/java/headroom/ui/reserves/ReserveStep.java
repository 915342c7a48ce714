package headroom.ui.reserves;

import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;

/** One reserve at one step of a study that has no errors: what the cards of the Reserves view describe. */
record ReserveStep(Snapshot snapshot, Period step, String reserve, boolean againstSchedule) {
    Study study() {
        return snapshot.study().orElseThrow();
    }

    ReserveResults results() {
        return snapshot.results().reserves(againstSchedule);
    }

    boolean isOutdated() {
        return results().isOutdated(step);
    }
}
