package headroom.ui.outages;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.outage.OutageWindow;
import headroom.outage.WindowFinder;
import headroom.result.Margin;
import headroom.run.export.ResultFiles;
import headroom.run.solve.Solver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.editing.EquipmentLabels;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.AssessmentFigures;
import headroom.ui.figure.QueueEntry;
import headroom.ui.figure.QueueEntry.RowKey;
import headroom.ui.figure.QueueFigures;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.SheetColumns;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.UserNotices;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Finds the best windows for an outage, and puts a request in one. FX thread. */
final class FinderViewModel extends SolveFormViewModel<OutagePlanner.RankedWindows> {
    record WindowFigures(TimeFigure chart, Sheet sheet) {}

    final SingleChoice<String> equipment = new SingleChoice<>();
    final TypedValue<Double> hours = new TypedValue<>("8", Formats::parse);
    final BooleanProperty hourly = new SimpleBooleanProperty();
    final ObjectProperty<Optional<WindowFigures>> figures = new SimpleObjectProperty<>(Optional.empty());
    final IntegerProperty selectedLine = new SimpleIntegerProperty(-1);
    /** Says that the search is for a request, which has its own hours; empty if it is not. */
    final StringProperty wholeRequest = new SimpleStringProperty("");

    private RowKey filledFor = RowKey.NONE;
    private final LatestTask task;
    private final AtomicInteger steps = new AtomicInteger();

    FinderViewModel(OutagePlanner planner, TimeCursor cursor, UserNotices notices, LatestTask task) {
        super(planner, planner.windows, notices);
        this.task = task;
        equipment.value.subscribe((before, after) -> showSought());
        Period whole = Period.span(planner.study.steps());
        period.show(cursor.zoom.get().or(() -> Optional.of(whole)));
    }

    @Override
    void fill() {
        planner.chosenEntry().filter(entry -> !entry.key().equals(filledFor)).ifPresent(entry -> {
            filledFor = entry.key();
            equipment.set(entry.work().equipment().get(0));
            hours.text.set(Formats.editable(Printer.number(Math.rint(entry.hours() * 1e4) / 1e4)));
            entry.request().ifPresent(request -> period.show(Optional.of(request.window())));
        });
        showSought();
    }

    /** The chosen entry, unless other equipment has been picked. */
    private Optional<QueueEntry> sought() {
        return planner.chosenEntry()
                .filter(entry -> entry.work().equipment().get(0).equals(equipment.get()));
    }

    private void showSought() {
        wholeRequest.set(sought().filter(entry -> entry.request().isPresent())
                .map(entry -> text("queue.seekingWhole", entry.label(), QueueFigures.work(entry)))
                .orElse(""));
    }

    /** The chosen outage is moved, and so must not count where it stands now. */
    @Override
    void begin(Snapshot snapshot) {
        Study study = snapshot.sound();
        double length = hours.get();
        if (equipment.get() == null) {
            throw new UserException("outages.noEquipment");
        }
        String id = StudyReader.requireEquipment(snapshot.tables(), equipment.get());
        Optional<QueueEntry> chosen = sought();
        Period within = period.read();
        RowKey row = chosen.map(QueueEntry::key).orElseGet(() -> new RowKey("requests", planner.study.newKey()));
        List<String> pieces = chosen.map(entry -> entry.work().equipment()).orElse(List.of(id));
        Outage part = chosen.map(entry -> entry.dated().work().parts().get(0))
                .orElse(Outage.of(id, within))
                .over(within);
        Optional<Duration> step = hourly.get() ? Optional.of(Duration.ofHours(1)) : Optional.empty();
        Solver solver = planner.runs.solver;
        solve.start(study, onStep -> {
            WindowFinder finder = new WindowFinder(study, part, length, step);
            steps.set(finder.stepCount());
            return solver.marginBatches(
                    1, onStep, each -> new OutagePlanner.RankedWindows(row, pieces, finder.find(each)));
        });
    }

    @Override
    String progress(int stepsDone) {
        return text("outages.finding", stepsDone, Math.max(stepsDone, steps.get()));
    }

    @Override
    StatusMessage showAnswer(Snapshot snapshot) {
        EquipmentLabels names = new EquipmentLabels(snapshot.tables());
        equipment.named(names::of).items.set(names.ids());
        BackgroundSolve.Answer<OutagePlanner.RankedWindows> answer =
                solve.state().answer().orElse(null);
        if (answer == null) {
            task.compute(Optional::<WindowFigures>empty, figures::set);
            return new StatusMessage(Tone.INFO, text("outages.findAdvice"));
        }
        List<OutageWindow> windows = answer.value().windows();
        boolean outdated = isOutdated(answer, snapshot);
        task.compute(
                () -> Optional.of(new WindowFigures(
                        chart(windows, outdated), sheet(windows).outdatedIf(outdated))),
                figures::set);
        OutageWindow best = windows.get(0);
        Optional<Margin> lowest = Optional.of(best.lowest());
        String equipment = String.join(", ", answer.value().equipment());
        String when = snapshot.formats().datedPeriod(best.period());
        Instant hour = best.lowest().hour();
        String reserve = best.lowest().reserve()
                + (hour == null ? "" : ", " + snapshot.formats().time(hour));
        String words = text("outages.best", equipment, when, ReserveForecast.words(lowest), reserve);
        Tone tone = ReserveForecast.tone(lowest);
        return new StatusMessage(
                tone == Tone.QUIET
                                && !(best.warnings().isEmpty() && best.clashes().isEmpty())
                        ? Tone.WARNING
                        : tone,
                (words
                                + (best.clashes().isEmpty()
                                        ? " "
                                        : " " + text("desk.doubt.clash", best.clashLabels()) + " ")
                                + StatusMessages.sentences(best.warnings()))
                        .strip());
    }

    /** Where the outage lies now has no bearing on where it could go. */
    @Override
    boolean isOutdated(BackgroundSolve.Answer<OutagePlanner.RankedWindows> answer, Snapshot snapshot) {
        return !planner.edits.differOnlyInDates(
                answer.from(), snapshot.sound(), answer.value().row());
    }

    /** The selected window, or the best if none is selected. */
    void take() {
        solve.state()
                .answer()
                .map(BackgroundSolve.Answer::value)
                .ifPresent(found -> notices.attempt(() -> {
                    Period window =
                            found.windows().get(Math.max(0, selectedLine.get())).period();
                    Runnable request = () -> planner.request(
                            new RowKey(
                                    "requests",
                                    found.row().table().equals("requests")
                                            ? found.row().key()
                                            : planner.study.newKey()),
                            found.equipment(),
                            window);
                    planner.entry(found.row())
                            .ifPresentOrElse(entry -> planner.edits.move(entry, entry.over(window)), request);
                }));
    }

    /** Each window's margin is drawn from its start to the next one's. */
    private static TimeFigure chart(List<OutageWindow> windows, boolean outdated) {
        NavigableMap<Instant, OutageWindow> byStart = new TreeMap<>();
        windows.forEach(window -> byStart.put(window.period().start(), window));
        Period first = byStart.firstEntry().getValue().period();
        Duration spacing =
                Duration.between(first.start(), requireNonNullElse(byStart.higherKey(first.start()), first.end()));
        List<Period> starts = byStart.keySet().stream()
                .map(start -> new Period(start, requireNonNullElse(byStart.higherKey(start), start.plus(spacing))))
                .toList();
        ToDoubleFunction<Period> lowestMw =
                step -> requireNonNull(byStart.get(step.start())).lowest().marginOrLeastMw();
        Trace trace = Trace.of(text("outages.lowestRestored"), Trace.Style.MARGIN, ChartColour.QUIET, starts, lowestMw);
        return new TimeFigure(text("outages.byStart"), "MW", List.of(trace), outdated ? starts : List.of());
    }

    private static Sheet sheet(List<OutageWindow> windows) {
        SheetColumns<OutageWindow> columns = new SheetColumns<OutageWindow>()
                .words("plan.from", 1.6, window -> window.period().start())
                .words("plan.until", 1.6, window -> window.period().end())
                .margin("margins.lowestMw", 1.3, window -> AssessmentFigures.cell(window.lowest()))
                .words("margins.reserve", 1.5, FinderViewModel::reserve);
        if (windows.stream().anyMatch(window -> window.lowest().hour() != null)) {
            columns = columns.words("margins.worstHour", 1.6, window -> ResultFiles.hourCell(window.lowest()));
        }
        return columns.words("outages.clash", 1.8, OutageWindow::clashLabels)
                .marked((line, window) -> line.in(window.clashes().isEmpty() ? Tone.QUIET : Tone.WARNING)
                        .at(window.period().start()))
                .sheet(text("outages.windows"), windows, "");
    }

    private static String reserve(OutageWindow window) {
        String reserve = window.lowest().reserve();
        return window.warnings().isEmpty() ? reserve : text("outages.unstudiedWindow", reserve);
    }
}
