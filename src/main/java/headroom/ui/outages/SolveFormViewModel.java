package headroom.ui.outages;

import headroom.message.Messages;
import headroom.message.UserException;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.UserNotices;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A form that puts a long question about a period to the solver, and says how far it has come. FX thread. */
abstract class SolveFormViewModel<T> {
    final OutagePlanner planner;
    final BackgroundSolve<T> solve;
    final TypedPeriod period;
    final ObservableValue<Boolean> busy;
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final UserNotices notices;

    SolveFormViewModel(OutagePlanner planner, BackgroundSolve<T> solve, UserNotices notices) {
        this.planner = planner;
        this.solve = solve;
        this.notices = notices;
        period = new TypedPeriod(planner.study);
        busy = solve.stateProperty().map(state -> state.done().isPresent());
    }

    /** Fills the form from the chosen outage. */
    abstract void fill();

    /** @throws UserException for what was typed */
    abstract void begin(Snapshot snapshot);

    abstract String progress(int partsDone);

    /** Shows the last answer, if there is one, and returns what to say of it. */
    abstract StatusMessage showAnswer(Snapshot snapshot);

    boolean isOutdated(BackgroundSolve.Answer<T> answer, Snapshot snapshot) {
        return answer.isOutdated(snapshot);
    }

    final void start() {
        notices.attempt(() -> begin(planner.study.snapshot()));
    }

    final void refresh(Snapshot snapshot) {
        BackgroundSolve.SolveState<T> state = solve.state();
        StatusMessage found = showAnswer(snapshot);
        if (state.done().isPresent()) {
            status.set(new StatusMessage(Tone.INFO, progress(state.done().getAsInt())));
        } else if (!state.failure().isEmpty()) {
            status.set(new StatusMessage(Tone.DANGER, state.failure()));
        } else if (state.answer().filter(answer -> isOutdated(answer, snapshot)).isPresent()) {
            status.set(new StatusMessage(Tone.OUTDATED, Messages.text("outages.beforeEdit", found.text())));
        } else {
            status.set(found);
        }
    }
}
