package headroom.ui;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.message.Message;
import headroom.table.Schema;
import headroom.ui.part.PeriodDialog;
import headroom.ui.part.PeriodEdits;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Takes one piece of equipment out for a period, in the present scenario. FX thread. */
final class OutageDialog {
    private OutageDialog() {}

    static void show(Workspace workspace, Node owner) {
        Snapshot snapshot = workspace.snapshot();
        FilteredList<String> matching = FXCollections.observableArrayList(
                        Stream.concat(Stream.of("equipment", "links"), Schema.EQUIPMENT_TABLES.stream())
                                .distinct()
                                .flatMap(table -> snapshot.tables().get(table).rows().stream()
                                        .map(row -> row.get("id")))
                                .toList())
                .filtered(id -> true);
        ListView<String> list = Widgets.styled(new ListView<>(matching), Styles.DENSE);
        list.setPrefHeight(200);
        TextField search = Widgets.searchField("equipment");
        search.textProperty().addListener((property, before, typed) -> {
            matching.setPredicate(
                    id -> id.toLowerCase(Locale.ROOT).contains(typed.strip().toLowerCase(Locale.ROOT)));
            list.getSelectionModel()
                    .select(Math.max(
                            0,
                            IntStream.range(0, matching.size())
                                    .filter(index -> matching.get(index).equalsIgnoreCase(typed.strip()))
                                    .findFirst()
                                    .orElse(0)));
        });
        PeriodDialog.show(
                workspace,
                owner,
                text("window.outageTitle", Formats.scenario(snapshot.scenario())),
                new VBox(6, Widgets.paragraph(text("window.outageAdvice"), "muted"), search, list),
                list.getSelectionModel().selectedItemProperty().isNull(),
                period -> {
                    String id = list.getSelectionModel().getSelectedItem();
                    PeriodEdits.apply(
                            workspace, Message.of("window.outageLabel", id), edits -> edits.takeOut(id, period));
                });
        search.requestFocus();
    }
}
