package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskQuestion;
import headroom.risk.RiskResult;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.RiskFigures;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Samples the chance of a deficit, with and without the chosen outage. FX thread. */
final class RiskViewModel extends SolveFormViewModel<RiskResult> {
    private static final Duration FIRST_LENGTH = Duration.ofDays(7);

    final TypedValue<Integer> samples = new TypedValue<>(
            Integer.toString(RiskGoal.DEFAULT_SAMPLES), typed -> RiskGoal.requireSamples(Formats.parse(typed)));
    final TypedValue<Long> seed = new TypedValue<>("1", typed -> Math.round(Formats.parse(typed)));
    final BooleanProperty paired = new SimpleBooleanProperty();
    final BooleanProperty noOutage = new SimpleBooleanProperty();
    final ObjectProperty<Optional<RiskFigures>> figures = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty note = new SimpleStringProperty("");
    private final TimeCursor cursor;
    private long daysToSample;

    RiskViewModel(OutagePlanner planner, TimeCursor cursor, UserNotices notices) {
        super(planner, planner.risk, notices);
        this.cursor = cursor;
    }

    /** With no outage, the period is the week from the cursor. */
    @Override
    void fill() {
        noOutage.set(planner.chosen().isEmpty());
        paired.set(!noOutage.get());
        List<Period> steps = planner.study.steps();
        if (!steps.isEmpty()) {
            Instant now = steps.get(cursor.step()).start();
            Period week = new Period(now, now.plus(FIRST_LENGTH)).within(Period.span(steps));
            period.show(planner.chosen().map(Outage::period).or(() -> Optional.of(week)));
        }
    }

    @Override
    void begin(Snapshot snapshot) {
        int count = samples.get();
        Optional<Outage> outage = planner.chosen().filter(any -> paired.get());
        RiskQuestion question = RiskQuestion.of(
                period.read(), snapshot.formats().zone(), seed.get(), outage, Planning.Reliability.PERFECT);
        daysToSample = count;
        Solver solver = planner.runs.solver;
        solve.start(
                snapshot.sound(),
                onDay -> solver.risk(new RiskCase(snapshot.tables(), question), RiskGoal.of(count), onDay));
    }

    @Override
    String progress(int daysDone) {
        return text("outages.sampling", daysDone, Math.max(daysDone, daysToSample));
    }

    @Override
    StatusMessage showAnswer(Snapshot snapshot) {
        Optional<RiskFigures> found = solve.state()
                .answer()
                .map(answer -> new RiskFigures(answer.value(), snapshot.formats(), answer.isOutdated(snapshot)));
        // While sampling goes on, the last answer's charts are not drawn again for each day.
        if (solve.state().done().isEmpty()) {
            figures.set(found);
            found.ifPresent(each -> note.set(
                    text("outages.intervals") + " " + each.result().speed().text()));
        }
        return found.map(RiskFigures::verdict).orElse(new StatusMessage(Tone.INFO, text("outages.riskAdvice")));
    }
}
