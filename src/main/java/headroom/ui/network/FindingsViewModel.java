package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.result.TimedFinding;
import headroom.run.export.NetworkResultFiles;
import headroom.run.export.ResultFiles;
import headroom.study.Period;
import headroom.ui.chart.LaneFigure;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.SecurityFigures;
import headroom.ui.figure.SecurityFigures.ListedFinding;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.network.NetworkRuns.Analysed;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The contingency analysis: its progress, its verdict, the steps that are secure, and its findings. FX thread. */
final class FindingsViewModel {

    /** @param step empty for all steps */
    private record AskedList(FlowInputs inputs, Optional<Analysed> analysed, Optional<Period> step) {}

    /** @param findings those of the sheet's lines */
    record ShownAnalysis(
            StatusMessage verdict,
            StatusMessage warnings,
            LaneFigure strip,
            Sheet sheet,
            List<ListedFinding> findings,
            boolean canExport) {}

    final SingleChoice<Boolean> allSteps = new SingleChoice<>();
    final ObjectProperty<Optional<ShownAnalysis>> shown = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);
    final BooleanProperty running = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    final IntegerProperty selected = new SimpleIntegerProperty(-1);

    private final NetworkRuns runs;
    private final TimeCursor cursor;
    private final FileExports exports;
    private final LatestTask listing;
    private Optional<AskedList> asked = Optional.empty();
    private boolean stopping;

    /** @param onChoose told of the finding that the user selects */
    FindingsViewModel(
            NetworkRuns runs,
            TimeCursor cursor,
            FileExports exports,
            Workers workers,
            Consumer<TimedFinding> onChoose) {
        this.runs = runs;
        this.cursor = cursor;
        this.exports = exports;
        listing = workers.latestTask();
        allSteps.named(all -> text(all ? "flows.allSteps" : "flows.thisStep")).offer(List.of(true, false));
        selected.subscribe(index -> shown.get()
                .filter(found -> index.intValue() >= 0 && index.intValue() < found.findings.size())
                .ifPresent(found ->
                        onChoose.accept(found.findings.get(index.intValue()).worst())));
    }

    void analyseStep() {
        runs.analyseStep(cursor.step());
    }

    /** In a large network, the cases in hand take some seconds more. */
    void stop() {
        runs.analysis.stop();
        stopping = true;
        showStatus();
    }

    /** Writes the files of the command {@code contingencies}. */
    void export() {
        FlowInputs inputs = runs.inputs(runs.study.snapshot());
        runs.analysed(inputs)
                .filter(found -> found.inputs().equals(inputs))
                .ifPresent(found -> exports.picker
                        .folder(text("flows.export"))
                        .ifPresent(folder -> exports.write(
                                folder,
                                () -> new NetworkResultFiles(ResultFiles.inFolder(folder, UnaryOperator.identity()))
                                        .writeFindings(inputs.study(), found.steps()))));
    }

    void refresh(FlowInputs inputs) {
        Optional<Period> step =
                Optional.of(inputs.study().steps().get(cursor.step())).filter(any -> !allSteps.get());
        AskedList wanted = new AskedList(inputs, runs.analysed(inputs), step);
        if (!asked.equals(Optional.of(wanted))) {
            asked = Optional.of(wanted);
            listing.compute(() -> listed(wanted), found -> {
                shown.set(Optional.of(found));
                showStatus();
            });
        }
        showStatus();
    }

    private void showStatus() {
        BackgroundSolve.SolveState<Analysed> state = runs.analysis.state();
        running.set(state.done().isPresent());
        stopping &= running.get();
        int done = state.done().orElse(0);
        // Below 0 the bar only shows that work goes on, which it does for long in the first step of a large network.
        progress.set(running.get() && done == 0 ? -1 : done / Math.max(1.0, runs.periodsAsked()));
        if (running.get()) {
            status.set(new StatusMessage(
                    Tone.INFO, text(stopping ? "flows.stopping" : "flows.analysing", done, runs.periodsAsked())));
        } else if (!state.failure().isEmpty()) {
            status.set(new StatusMessage(Tone.DANGER, state.failure()));
        } else {
            status.set(shown.get().map(ShownAnalysis::verdict).orElse(StatusMessage.NONE));
        }
    }

    private static ShownAnalysis listed(AskedList asked) {
        FlowInputs inputs = asked.inputs;
        Formats formats = new Formats(inputs.study().timeZone());
        List<Period> steps = inputs.study().steps();
        boolean edited =
                asked.analysed.filter(found -> !found.inputs().equals(inputs)).isPresent();
        SecurityFigures figures = new SecurityFigures(
                inputs.periods(steps),
                asked.analysed.map(Analysed::steps).orElse(List.of()),
                period -> edited || inputs.isOutdated(period));
        StatusMessage verdict;
        if (inputs.whyOutdated().isPresent() || figures.isOutdated()) {
            verdict = new StatusMessage(Tone.OUTDATED, inputs.whyOutdated().orElse(text("flows.outdated")));
        } else if (figures.judged().isEmpty()) {
            verdict = new StatusMessage(Tone.INFO, text("flows.notAnalysed"));
        } else {
            verdict = figures.verdict(formats);
        }
        Period span = asked.step.orElse(Period.span(steps));
        List<ListedFinding> findings = figures.listed(span);
        return new ShownAnalysis(
                verdict,
                figures.fewWarnings(),
                figures.strip(text("flows.strip", inputs.dispatch().name())),
                figures.findings(text("flows.findings"), span, findings, formats),
                findings,
                !figures.judged().isEmpty() && !figures.isOutdated());
    }
}
