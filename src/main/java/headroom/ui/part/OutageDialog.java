package headroom.ui.part;

import atlantafx.base.theme.Styles;
import headroom.study.Period;
import headroom.table.Schema;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for a piece of equipment and a period. FX thread. */
public final class OutageDialog {
    private OutageDialog() {}

    public static void show(
            Workspace workspace, Node owner, String title, String advice, BiConsumer<String, Period> then) {
        show(new ViewFactory(workspace), owner, title, advice, then);
    }

    public static void show(
            ViewFactory views, Node owner, String title, String advice, BiConsumer<String, Period> then) {
        Snapshot snapshot = views.charts().study().snapshot();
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
                views,
                owner,
                title,
                new VBox(6, Widgets.paragraph(advice, "muted"), search, list),
                list.getSelectionModel().selectedItemProperty().isNull(),
                period -> then.accept(list.getSelectionModel().getSelectedItem(), period));
        search.requestFocus();
    }
}
