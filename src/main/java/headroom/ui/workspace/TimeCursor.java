package headroom.ui.workspace;

import headroom.study.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The step that is being looked at, and the zoom, which every chart, the map and the details share. FX thread. */
public final class TimeCursor {
    private final OpenStudy study;
    /** Any time within the step that is being looked at. */
    public final ObjectProperty<Instant> time = new SimpleObjectProperty<>();
    /** The period that time charts show; empty for all of it. */
    public final ObjectProperty<Optional<Period>> zoom = new SimpleObjectProperty<>(Optional.empty());

    /** It starts on the step that holds the present time, or else on the first. */
    TimeCursor(OpenStudy study) {
        this.study = study;
        List<Period> steps = study.steps();
        Instant now = Instant.now();
        boolean within = steps.stream().anyMatch(step -> step.contains(now));
        int present = within ? study.snapshot().stepAt(now) : 0;
        time.set(steps.isEmpty() ? Instant.EPOCH : steps.get(present).start());
    }

    /** The index of the cursor's step. */
    public int step() {
        return study.snapshot().stepAt(time.get());
    }

    /** Puts the cursor on a step, or on the nearest that there is. */
    public void moveTo(int step) {
        List<Period> steps = study.steps();
        if (!steps.isEmpty()) {
            Instant start =
                    steps.get(Math.max(0, Math.min(step, steps.size() - 1))).start();
            if (!start.equals(time.get())) {
                time.set(start);
            }
            if (zoom.get().filter(shown -> !shown.overlaps(steps.get(step()))).isPresent()) {
                Period shown = zoom.get().orElseThrow();
                Duration half = Duration.between(shown.start(), shown.end()).dividedBy(2);
                zoom.set(Optional.of(new Period(start.minus(half), start.plus(half))));
            }
        }
    }

    public void moveBy(int steps) {
        moveTo(step() + steps);
    }

    public void moveTo(Instant wanted) {
        moveTo(study.snapshot().stepAt(wanted));
    }
}
