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
    private final ObjectProperty<Instant> cursor = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<Period>> zoom = new SimpleObjectProperty<>(Optional.empty());

    /** It starts on the step that holds the present time, or else on the first. */
    TimeCursor(OpenStudy study) {
        this.study = study;
        List<Period> steps = study.snapshot().steps();
        Instant now = Instant.now();
        int present = steps.stream().anyMatch(step -> step.contains(now))
                ? study.snapshot().stepAt(now)
                : 0;
        cursor.set(steps.isEmpty() ? Instant.EPOCH : steps.get(present).start());
    }

    /** Any time within the step that is being looked at. */
    public ObjectProperty<Instant> time() {
        return cursor;
    }

    /** The index of the cursor's step. */
    public int step() {
        return study.snapshot().stepAt(cursor.get());
    }

    /** Puts the cursor on a step, or on the nearest that there is. */
    public void moveTo(int step) {
        List<Period> steps = study.snapshot().steps();
        if (!steps.isEmpty()) {
            Instant start =
                    steps.get(Math.max(0, Math.min(step, steps.size() - 1))).start();
            if (!start.equals(cursor.get())) {
                cursor.set(start);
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

    public void moveTo(Instant time) {
        moveTo(study.snapshot().stepAt(time));
    }

    /** The period that time charts show; empty for all of it. */
    public ObjectProperty<Optional<Period>> zoom() {
        return zoom;
    }
}
