package headroom.ui.reserves;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.message.Message;
import headroom.result.Margin;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.ProgrammedAction;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.StatusMessages;
import headroom.ui.part.PeriodDialog;
import headroom.ui.part.PeriodEdits;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The actions that restore a step, the margins after them, and the actions that are programmed there. FX thread. */
final class RestorationCard extends VBox {
    private final Workspace workspace;
    private final VBox lines = new VBox(5);
    private final Button program;
    private List<String> advised = List.of();

    RestorationCard(Workspace workspace) {
        this.workspace = workspace;
        setId("restoration");
        lines.getStyleClass().add("scrolled");
        getStyleClass().add("panel");
        program = Widgets.button("program", text("margins.program"), Feather.CALENDAR, this::program, Styles.SMALL);
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.label(text("margins.restorationTitle"), "card-title"),
                                Widgets.spacer(),
                                program),
                        Widgets.grow(Widgets.scroll(lines)));
    }

    void show(Snapshot snapshot, Period step, boolean againstPlan) {
        Study study = snapshot.study().orElseThrow();
        ReserveResults results = snapshot.results().reserves(againstPlan);
        Optional<Restoration> restoration = results.at(step).map(StepReserves::restoration);
        program.setDisable(study.actions().isEmpty());
        advised = restoration.map(Restoration::actions).orElse(List.of());
        lines.getChildren().clear();
        study.programmedActions().stream()
                .filter(row -> row.period().overlaps(step))
                .map(ProgrammedAction::action)
                .distinct()
                .forEach(action -> {
                    Hyperlink cancel = Widgets.named(
                            "cancel-" + action,
                            Widgets.link(
                                    text("margins.cancel"),
                                    () -> PeriodEdits.apply(
                                            workspace,
                                            Message.of("margins.unprogramLabel", action),
                                            edits -> edits.unprogram(action, step))));
                    cancel.setMinWidth(USE_PREF_SIZE);
                    lines.getChildren()
                            .add(Widgets.row(
                                    Widgets.paragraph(
                                            text(
                                                    "margins.programmed",
                                                    study.action(action).name()),
                                            "strong"),
                                    Widgets.spacer(),
                                    cancel));
                });
        if (restoration.isEmpty() || results.isOutdated(step)) {
            lines.getChildren()
                    .add(Widgets.paragraph(
                            text(restoration.isEmpty() ? "margins.notRestored" : "margins.staleRestoration"), "muted"));
            return;
        }
        Restoration found = restoration.get();
        Label status = Widgets.paragraph((text("margins.restoration." + found.status(), advised.size()) + " "
                        + StatusMessages.sentences(found.notes()))
                .strip());
        (found.status() == RestorationStatus.IMPOSSIBLE
                        ? Tone.DANGER
                        : found.status() == RestorationStatus.UNKNOWN ? Tone.WARNING : Tone.QUIET)
                .applyTo(status);
        lines.getChildren().add(status);
        for (int index = 0; index < advised.size(); index++) {
            lines.getChildren()
                    .add(Widgets.paragraph(
                            (index + 1) + ". " + StatusMessages.actionName(study, advised.get(index)), "strong"));
        }
        if (!found.marginsAfter().isEmpty()) {
            lines.getChildren().add(marginsAfter(found, results, step));
        }
        String watched = study.reserves().values().stream()
                .filter(reserve -> !reserve.restore())
                .map(Reserve::id)
                .collect(Collectors.joining(", "));
        if (!watched.isEmpty()) {
            lines.getChildren().add(Widgets.paragraph(text("margins.watchedOnly", watched), "note"));
        }
    }

    private static Node marginsAfter(Restoration found, ReserveResults results, Period step) {
        GridPane grid = Widgets.styled(new GridPane(), "reason");
        grid.setVgap(2);
        for (HPos side : List.of(HPos.LEFT, HPos.RIGHT, HPos.RIGHT)) {
            grid.getColumnConstraints()
                    .add(new ColumnConstraints(0, USE_COMPUTED_SIZE, USE_COMPUTED_SIZE, Priority.ALWAYS, side, true));
        }
        grid.addRow(
                0,
                Widgets.label(text("margins.margin"), "muted"),
                Widgets.label(text("margins.before"), "muted"),
                Widgets.label(text("margins.after"), "muted"));
        found.marginsAfter()
                .forEach(after -> grid.addRow(
                        grid.getRowCount(),
                        Widgets.label(after.reserve()),
                        figure(results.margin(step, after.reserve())),
                        figure(Optional.of(after))));
        return grid;
    }

    private static Label figure(Optional<Margin> margin) {
        Label label = Widgets.label(ReserveForecast.words(margin));
        ReserveForecast.tone(margin).applyTo(label);
        return label;
    }

    private void program() {
        Study study = workspace.snapshot().study().orElseThrow();
        Map<String, CheckBox> boxes = new LinkedHashMap<>();
        study.actions().forEach((id, action) -> {
            CheckBox box = Widgets.named("action-" + id, new CheckBox(action.name()));
            box.setMnemonicParsing(false);
            box.setSelected(advised.contains(id));
            boxes.put(id, box);
        });
        // What an action requires is ticked with it.
        boxes.forEach((id, box) -> box.selectedProperty()
                .addListener((property, before, ticked) -> boxes.forEach((other, otherBox) -> {
                    if (ticked
                            ? study.action(id).requires().contains(other)
                            : study.action(other).requires().contains(id)) {
                        otherBox.setSelected(ticked);
                    }
                })));
        Supplier<List<String>> ticked = () -> boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        ScrollPane list = Widgets.scroll(new VBox(7, boxes.values().toArray(Node[]::new)));
        list.setMaxHeight(300);
        PeriodDialog.show(
                workspace,
                this,
                text("margins.programTitle"),
                new VBox(10, Widgets.paragraph(text("margins.programAdvice"), "muted"), list),
                Bindings.createBooleanBinding(
                        () -> ticked.get().isEmpty(),
                        boxes.values().stream().map(CheckBox::selectedProperty).toArray(Observable[]::new)),
                period -> {
                    List<String> actions = ticked.get();
                    PeriodEdits.apply(
                            workspace,
                            Message.of("margins.programLabel", String.join(", ", actions)),
                            edits -> actions.forEach(action -> edits.program(action, period)));
                });
    }
}
