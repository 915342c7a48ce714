package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.network.diagram.AreaDiagram;
import headroom.network.diagram.DiagramLayout;
import headroom.network.flow.ForecastDispatch;
import headroom.network.flow.NetworkContents;
import headroom.network.flow.NetworkModel;
import headroom.result.Finding;
import headroom.result.TimedFinding;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.ui.chart.NetworkFigure;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The power flow at the cursor's step, before and after the chosen contingency. FX thread. */
final class DiagramViewModel {
    private static final NetworkFigure BLANK = new NetworkFigure("", List.of(), List.of(), "", false);

    /** @param hour the one to show of a long step; empty for that of the highest load */
    private record AskedFlow(FlowInputs inputs, Period step, Optional<Instant> hour, String contingency) {}

    /** @param around empty where the whole network is shown */
    record LaidOut(NetworkModel model, List<String> around, AreaDiagram diagram) {}

    /**
     * @param branches those of the sheet's lines
     * @param overload the one that a limit would be derived from
     */
    record ShownCase(
            CaseFlows flows,
            NetworkFigure figure,
            StatusMessage status,
            Sheet sheet,
            List<String> branches,
            Optional<Finding> overload,
            LaidOut layout) {}

    /** Empty for none. It stays chosen through steps that do not have it. */
    final SingleChoice<String> contingency = new SingleChoice<>();

    /** The bus or branch that stands out, and about which a large network is drawn; empty for none. */
    final SingleChoice<String> element = new SingleChoice<>();

    final BooleanProperty showsBefore = new SimpleBooleanProperty();
    final IntegerProperty selectedBranch = new SimpleIntegerProperty(-1);
    final ObjectProperty<Optional<ShownCase>> shown = new SimpleObjectProperty<>(Optional.empty());
    final ObservableValue<NetworkFigure> figure =
            shown.map(found -> found.map(ShownCase::figure).orElse(BLANK));
    final ObservableValue<Sheet> sheet =
            shown.map(found -> found.map(ShownCase::sheet).orElse(Sheet.EMPTY));
    final ObservableValue<List<String>> neighbourhood =
            shown.map(found -> found.map(each -> each.layout.around).orElse(List.of()));
    final ObjectProperty<StatusMessage> status = new SimpleObjectProperty<>(StatusMessage.NONE);

    private final TimeCursor cursor;
    private final LatestTask solving;
    private final LatestTask drawing;
    private Optional<AskedFlow> asked = Optional.empty();
    private Optional<CaseFlows> solved = Optional.empty();
    private Optional<Instant> hour = Optional.empty();

    DiagramViewModel(TimeCursor cursor, Workers workers) {
        this.cursor = cursor;
        solving = workers.latestTask();
        drawing = workers.latestTask();
        contingency.named(id -> id.isEmpty() ? text("flows.noContingency") : id).offer(List.of(""));
        element.named(id -> id.isEmpty() ? text("flows.findElement") : id).offer(List.of(""));
        element.value.subscribe((before, now) -> draw());
        showsBefore.subscribe((before, now) -> draw());
        selectedBranch.subscribe(index -> shown.get()
                .filter(found -> index.intValue() >= 0 && index.intValue() < found.branches.size())
                .ifPresent(found -> element.set(found.branches.get(index.intValue()))));
    }

    /** Goes to a finding's time, contingency and element. */
    void show(TimedFinding found) {
        hour = Optional.of(found.start());
        cursor.moveTo(found.start());
        showsBefore.set(false);
        contingency.set(found.finding().contingency());
        element.set(found.finding().element());
    }

    void refresh(FlowInputs inputs) {
        Period step = inputs.study().steps().get(cursor.step());
        AskedFlow wanted = new AskedFlow(inputs, step, hour.filter(step::contains), contingency.get());
        if (asked.equals(Optional.of(wanted))) {
            return;
        }
        asked = Optional.of(wanted);
        if (shown.get().filter(last -> last.flows.inputs().equals(inputs)).isEmpty()) {
            status.set(new StatusMessage(Tone.INFO, text("flows.solving")));
        }
        solving.attempt(
                () -> CaseFlows.solve(inputs, period(wanted), wanted.contingency),
                flows -> {
                    solved = Optional.of(flows);
                    offerChoices(flows);
                    draw();
                },
                reason -> {
                    solved = Optional.empty();
                    shown.set(Optional.empty());
                    status.set(new StatusMessage(Tone.WARNING, reason.text()));
                });
    }

    private void offerChoices(CaseFlows flows) {
        NetworkContents contents = flows.step().model().contents();
        contingency.items.set(Stream.concat(Stream.of("", contingency.get()), flows.contingencies().stream())
                .distinct()
                .sorted()
                .toList());
        Stream<String> elements = Stream.concat(contents.components().keySet().stream(), flows.branches());
        element.items.set(Stream.concat(Stream.of(""), elements).sorted().toList());
    }

    private void draw() {
        solved.ifPresent(flows -> {
            String chosen = element.get();
            boolean before = showsBefore.get();
            Optional<LaidOut> last = shown.get().map(ShownCase::layout);
            drawing.compute(() -> drawn(flows, chosen, before, last), found -> {
                if (solved.isPresent()) {
                    shown.set(Optional.of(found));
                    boolean missing = !contingency.get().isEmpty()
                            && !flows.contingencies().contains(contingency.get());
                    status.set(
                            missing
                                    ? new StatusMessage(
                                            Tone.WARNING, text("security.noSuchContingency", contingency.get()))
                                    : found.status);
                }
            });
        });
    }

    private static ShownCase drawn(CaseFlows flows, String chosen, boolean before, Optional<LaidOut> last) {
        FlowFigures after = new FlowFigures(flows);
        FlowFigures pictured = before ? new FlowFigures(flows.intact()) : after;
        List<String> branches = after.branchesInOrder();
        NetworkModel model = flows.step().model();
        List<String> around = DiagramLayout.isWhole(model) ? List.of() : around(flows, chosen, branches);
        LaidOut layout = last.filter(old -> old.model.equals(model) && old.around.equals(around))
                .orElseGet(() -> new LaidOut(model, around, DiagramLayout.of(model, around)));
        Formats formats = new Formats(flows.inputs().study().timeZone());
        return new ShownCase(
                flows,
                pictured.diagram(layout.diagram, chosen, formats),
                pictured.status(),
                after.sheet(branches),
                branches,
                flows.overload(chosen),
                layout);
    }

    /** The chosen element and the contingency, or else the most loaded branch. */
    private static List<String> around(CaseFlows flows, String chosen, List<String> branches) {
        List<String> buses = Stream.concat(Stream.of(chosen), flows.trip().elements().stream())
                .flatMap(id -> flows.busesOf(id).stream())
                .distinct()
                .toList();
        return buses.isEmpty()
                ? flows.busesOf(branches.stream()
                        .findFirst()
                        .orElse(flows.step().model().contents().components().firstKey()))
                : buses;
    }

    private static Period period(AskedFlow asked) {
        List<Period> hours = asked.inputs.periods(List.of(asked.step));
        Study study = asked.inputs.study();
        return hours.stream()
                .filter(each ->
                        hours.size() == 1 || asked.hour.filter(each::contains).isPresent())
                .findFirst()
                .orElseGet(() -> Collections.max(
                        hours,
                        Comparator.comparingDouble(each -> ForecastDispatch.netLoadMw(StepState.of(study, each)))));
    }
}
