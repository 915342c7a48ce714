package headroom.ui.outages;

import static headroom.message.Messages.text;

import headroom.risk.Adequacy;
import headroom.risk.RiskCase;
import headroom.risk.RiskGoal;
import headroom.risk.RiskQuestion;
import headroom.risk.RiskResult;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.RiskFigures;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.report.Reports;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Samples the chance of a deficit, with and without the chosen outage. FX thread. */
final class RiskViewModel extends SolveFormViewModel<RiskResult> {
    private static final Duration FIRST_LENGTH = Duration.ofDays(7);

    final TypedValue<Integer> samples = new TypedValue<>(
            Integer.toString(RiskGoal.DEFAULT_SAMPLES), typed -> RiskGoal.requireSamples(Formats.parse(typed)));
    final TypedValue<Long> seed = new TypedValue<>("1", typed -> Math.round(Formats.parse(typed)));
    final TypedValue<Double> precision =
            new TypedValue<>("", typed -> typed.isBlank() ? 0 : RiskGoal.requirePrecision(Formats.parse(typed) / 100));
    final TypedValue<Double> target = new TypedValue<>(
            Formats.number(RiskGoal.DEFAULT_TARGET_DAYS), typed -> RiskGoal.requireTarget(Formats.parse(typed)));
    final BooleanProperty paired = new SimpleBooleanProperty();
    final BooleanProperty noOutage = new SimpleBooleanProperty();
    final ObjectProperty<Optional<RiskFigures>> figures = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty note = new SimpleStringProperty("");
    final SingleChoice<Adequacy.Grouping> grouping =
            new SingleChoice<Adequacy.Grouping>().named(by -> text("risk.part." + by));
    final ObjectProperty<Sheet> parts = new SimpleObjectProperty<>(Sheet.EMPTY);
    final IntegerProperty selectedSample = new SimpleIntegerProperty(-1);

    /** Whether there is an answer, and it is of the study as it is. */
    final BooleanProperty current = new SimpleBooleanProperty();

    final BooleanProperty canOpen = new SimpleBooleanProperty();
    private final FileExports exports;
    private final TimeCursor cursor;
    private int samplesToDraw;

    RiskViewModel(OutagePlanner planner, TimeCursor cursor, UserNotices notices, FileExports exports) {
        super(planner, planner.risk, notices);
        this.cursor = cursor;
        this.exports = exports;
        grouping.offer(List.of(Adequacy.Grouping.values()));
        grouping.value.subscribe(this::showParts);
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
        RiskGoal goal = new RiskGoal(samples.get(), precision.get(), target.get());
        Optional<Outage> outage = planner.chosen().filter(any -> paired.get());
        RiskQuestion question = RiskQuestion.of(
                period.read(), snapshot.formats().zone(), seed.get(), outage, Planning.Reliability.PERFECT);
        samplesToDraw = goal.samples();
        Solver solver = planner.runs.solver;
        solve.start(
                snapshot.sound(), onSample -> solver.risk(new RiskCase(snapshot.tables(), question), goal, onSample));
    }

    @Override
    String progress(int samplesDone) {
        return text("outages.sampling", samplesDone, Math.max(samplesDone, samplesToDraw));
    }

    @Override
    StatusMessage showAnswer(Snapshot snapshot) {
        Optional<RiskFigures> found = solve.state()
                .answer()
                .map(answer -> new RiskFigures(answer.value(), snapshot.formats(), answer.isOutdated(snapshot)));
        // While sampling goes on, the last answer's charts are not drawn again for each sample.
        if (solve.state().done().isEmpty()) {
            figures.set(found);
            showParts();
            found.ifPresent(each -> note.set(
                    text("outages.intervals") + " " + each.result().speed().text()));
        }
        current.set(found.filter(each -> !each.outdated()).isPresent());
        canOpen.set(current.get() && !found.orElseThrow().result().badSamples().isEmpty());
        return found.map(RiskFigures::verdict).orElse(new StatusMessage(Tone.INFO, text("outages.riskAdvice")));
    }

    /** The selected sample, or else the worst. */
    void open() {
        figures.get()
                .map(RiskFigures::result)
                .ifPresent(result ->
                        planner.open(result.riskCase(), result.badSamples().get(Math.max(0, selectedSample.get()))));
    }

    void saveReport() {
        Snapshot snapshot = planner.study.snapshot();
        String name = text("risk.reportTitle", snapshot.sound().settings().name());
        figures.get().ifPresent(found -> exports.save(name, "html", () -> Reports.risk(snapshot, found)));
    }

    private void showParts() {
        parts.set(figures.get()
                .map(found -> found.adequacy().parts(grouping.get()))
                .orElse(Sheet.EMPTY));
    }
}
