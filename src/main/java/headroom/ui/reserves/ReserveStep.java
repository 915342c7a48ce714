package headroom.ui.reserves;

import headroom.result.Margin;
import headroom.study.Period;
import headroom.study.Study;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.StatusMessage;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import java.util.Optional;

/** One reserve at one step of a study that has no errors: what the cards of the Reserves view describe. */
record ReserveStep(Snapshot snapshot, Period step, String reserve, boolean againstSchedule) {
    Study study() {
        return snapshot.sound();
    }

    ReserveResults results() {
        return snapshot.results().reserves(againstSchedule);
    }

    boolean isOutdated() {
        return results().isOutdated(step);
    }

    /** Of any reserve at this step. */
    StatusMessage margin(String id) {
        return worded(results().margin(step, id));
    }

    static StatusMessage worded(Optional<Margin> margin) {
        return new StatusMessage(ReserveForecast.tone(margin), ReserveForecast.words(margin));
    }
}
