package headroom.ui.part;

import static headroom.message.Messages.text;

import headroom.study.Period;
import headroom.table.Schema;
import headroom.table.Tables;
import headroom.ui.widget.Widgets;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;

/** Asks for a piece of equipment and a period. FX thread. */
public final class OutageDialog {
    private OutageDialog() {}

    public static void show(
            ViewFactory views, Node owner, String title, String advice, BiConsumer<String, Period> then) {
        Tables tables = views.charts().study().snapshot().tables();
        ComboBox<String> equipment = Widgets.named("equipment", new SearchableComboBox<>());
        equipment.setMaxWidth(Double.MAX_VALUE);
        equipment.setPromptText(text("window.chooseEquipment"));
        Stream.concat(Stream.of("equipment", "links"), Schema.EQUIPMENT_TABLES.stream())
                .distinct()
                .flatMap(table -> tables.get(table).rows().stream())
                .forEach(row -> equipment.getItems().add(row.get("id")));
        Node fields = new VBox(6, Widgets.paragraph(advice, "muted"), equipment);
        Consumer<Period> confirm = period -> then.accept(equipment.getValue(), period);
        PeriodDialog.show(views, owner, title, fields, equipment.valueProperty().isNull(), confirm);
        equipment.requestFocus();
    }
}
