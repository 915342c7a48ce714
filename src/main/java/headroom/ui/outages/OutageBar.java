package headroom.ui.outages;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.ui.figure.OutageFigures;
import headroom.ui.part.OutageDialog;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** Chooses an outage, and edits its period and status. FX thread. */
final class OutageBar {
    private final Workspace workspace;
    private final OutageDesk desk;
    private final ComboBox<Outage> choice = Widgets.choice("outage", Outage::label);
    private final ComboBox<OutageStatus> status =
            Widgets.choice("outage-status", each -> text("outages.status." + each));
    private final PeriodFields period;
    private final HBox editors;
    private final HBox root;
    private Optional<Outage> shown = Optional.empty();
    private boolean typed;
    private boolean refreshing;

    OutageBar(Workspace workspace, OutageDesk desk) {
        this.workspace = workspace;
        this.desk = desk;
        period = new PeriodFields(workspace, "outage");
        choice.setPrefWidth(200);
        choice.setPromptText(text("outages.choose"));
        choice.setAccessibleText(text("outages.choose"));
        status.getItems().setAll(OutageStatus.REQUESTED, OutageStatus.APPROVED, OutageStatus.REJECTED);
        status.setAccessibleText(text("outages.statusName"));
        status.setMinWidth(Region.USE_PREF_SIZE);
        Button delete = Widgets.button(
                "delete-outage",
                "",
                Feather.TRASH_2,
                () -> shown.ifPresent(desk::delete),
                Styles.FLAT,
                Styles.BUTTON_ICON);
        delete.setAccessibleText(text("outages.delete"));
        delete.setTooltip(new Tooltip(text("outages.delete")));
        editors = Widgets.row(period.root(), status, delete);
        Button add = Widgets.button("request-outage", text("outages.request"), Feather.PLUS, this::request);
        root = Widgets.row(choice, editors, Widgets.spacer(), add);
        choice.valueProperty().addListener((property, before, outage) -> {
            if (!refreshing && outage != null) {
                desk.chosenKey.set(outage.place().rowKey());
            }
        });
        status.valueProperty().addListener((property, before, chosen) -> {
            if (!refreshing && chosen != null) {
                shown.ifPresent(outage -> desk.decide(outage, chosen));
                // The list shows what is stored, and an approval may yet be declined.
                workspace.later(this::refresh);
            }
        });
        for (TextField field : List.of(period.from, period.until)) {
            field.textProperty().addListener((property, before, after) -> typed |= !refreshing);
            field.setOnAction(event -> commit());
        }
        // Not between the two fields: a new start may lie past the old end.
        period.root()
                .focusWithinProperty()
                .addListener((property, before, focused) -> Platform.runLater(() -> {
                    if (!period.root().isFocusWithin()) {
                        commit();
                    }
                }));
        workspace.addEditorHook(this::commit);
        StudyPage.follow(workspace, root, snapshot -> refresh(), desk.chosenKey);
    }

    Node root() {
        return root;
    }

    private void request() {
        OutageDialog.show(workspace, root, text("outages.request"), text("outages.requestAdvice"), desk::request);
    }

    private void commit() {
        if (typed) {
            typed = false;
            workspace.attempt(() -> shown.ifPresent(outage -> desk.move(outage, period.read())));
        }
    }

    private void refresh() {
        Optional<Outage> chosen = desk.chosen();
        if (!chosen.equals(shown)) {
            commit();
        }
        refreshing = true;
        shown = chosen;
        List<Outage> all = OutageFigures.inOrder(desk.outages());
        if (!choice.getItems().equals(all)) {
            choice.getItems().setAll(all);
        }
        choice.setValue(shown.orElse(null));
        editors.setDisable(shown.isEmpty());
        status.setValue(shown.map(Outage::status).orElse(null));
        if (!typed) {
            shown.ifPresentOrElse(
                    outage -> period.show(outage.period()),
                    () -> Stream.of(period.from, period.until).forEach(TextField::clear));
        }
        refreshing = false;
    }
}
