package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.study.Period;
import headroom.table.Schema;
import headroom.table.Tables;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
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
        Tables tables = views.charts().study().snapshot().tables();
        ComboBox<String> equipment = Widgets.searchable("equipment", id -> id);
        equipment.setMaxWidth(Double.MAX_VALUE);
        equipment.setPromptText(text("window.chooseEquipment"));
        Stream.concat(Stream.of("equipment", "links"), Schema.EQUIPMENT_TABLES.stream())
                .distinct()
                .flatMap(table -> tables.get(table).rows().stream())
                .forEach(row -> equipment.getItems().add(row.get("id")));
        Node fields = new VBox(6, Widgets.paragraph(advice, "muted"), equipment);
        PeriodDialog.show(
                views,
                owner,
                title,
                fields,
                equipment.valueProperty().isNull(),
                period -> then.accept(equipment.getValue(), period));
        equipment.requestFocus();
    }
}
