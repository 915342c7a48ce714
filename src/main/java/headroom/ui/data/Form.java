package headroom.ui.data;

import headroom.message.Messages;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Row;
import headroom.table.TableSchema;
import headroom.ui.widget.Widgets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The fields of one row in titled groups, with help on the one that has the focus. FX thread. */
final class Form extends VBox {
    private static final int FIELDS_ACROSS = 4;
    private static final double GAP = 10;
    private static final double WIDEST = 860;

    private final DataModel model;
    private final TableSchema schema;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Label help = Widgets.paragraph(Messages.text("data.formHelp"), "note", "form-help");
    private final VBox groups = Widgets.styled(new VBox(), "form-groups");
    private final ScrollPane scroll = Widgets.scroll(groups);
    private final Set<String> placed = new HashSet<>();

    /** Columns that no group names go in a last one, so that a new column of the format needs no change here. */
    Form(DataModel model, TableSchema schema, List<Group> named) {
        this.model = model;
        this.schema = schema;
        getStyleClass().addAll("panel", "form");
        named.forEach(group -> add(group.title, Cells.words(group.columns)));
        add(
                "other",
                schema.columnNames().stream()
                        .filter(column -> !placed.contains(column))
                        .toList());
        scroll.setFitToHeight(false);
        scroll.setMinHeight(0);
        help.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(Widgets.grow(scroll), help);
    }

    /** @param columns separated by spaces */
    record Group(String title, String columns) {}

    void show(TableState sheet, Row row) {
        fields.forEach((column, field) -> field.show(sheet, row, column));
    }

    Map<String, Field> fields() {
        return fields;
    }

    /** Puts the focus on a field, or on the first. */
    void focus(String column) {
        Platform.runLater(fields.getOrDefault(column, fields.values().iterator().next())::requestFocus);
    }

    private void add(String title, List<String> columns) {
        if (columns.isEmpty()) {
            return;
        }
        FlowPane flow = new FlowPane(GAP, 6);
        flow.setRowValignment(VPos.TOP);
        for (String name : columns) {
            Column column = schema.column(name).orElseThrow();
            Field field = new Field(model, schema.name() + "-" + name, column, label(column));
            field.onFocus(text -> {
                help.setText(text);
                bringIntoSight(field);
            });
            int across =
                    column.type() == ColumnType.EXPRESSION || column.type() == ColumnType.CHOICES ? 1 : FIELDS_ACROSS;
            field.prefWidthProperty()
                    .bind(scroll.widthProperty()
                            .map(width ->
                                    Math.floor((Math.min(width.doubleValue() - 14, WIDEST) + GAP) / across - GAP)));
            field.setMinWidth(0);
            fields.put(name, field);
            placed.add(name);
            flow.getChildren().add(field);
        }
        groups.getChildren().add(new VBox(4, Widgets.label(Messages.text("data.group." + title), "card-title"), flow));
    }

    private String label(Column column) {
        String name = Stream.of("data.label." + schema.name() + "." + column.name(), "data.label." + column.name())
                .filter(Messages::has)
                .findFirst()
                .map(Messages::text)
                .orElse(column.name());
        return column.unit().isEmpty() ? name : Messages.text("data.withUnit", name, column.unit());
    }

    private void bringIntoSight(Field field) {
        Bounds box = groups.sceneToLocal(field.localToScene(field.getLayoutBounds()));
        double sight = scroll.getViewportBounds().getHeight();
        double hidden = groups.getHeight() - sight;
        if (hidden > 0) {
            scroll.setVvalue(
                    Math.max(box.getMaxY() + 24 - sight, Math.min(box.getMinY() - 24, scroll.getVvalue() * hidden))
                            / hidden);
        }
    }
}
