package headroom.ui.data.form;

import static headroom.message.Messages.text;

import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.TableSchema;
import headroom.ui.data.edit.CellText;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.DefaultProperty;
import javafx.beans.NamedArg;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The fields of one row in titled groups, with help on the one that has the focus. FX thread. */
@DefaultProperty("groups")
public final class RowForm extends VBox {
    private static final int FIELDS_ACROSS = 4;
    private static final double GAP = 10;
    private static final double WIDEST = 860;

    /** @param columns separated by spaces */
    public record FieldGroup(
            @NamedArg("title") String title,
            @NamedArg("columns") String columns) {}

    private final List<FieldGroup> groups = new ArrayList<>();
    private final Map<String, CellField> fields = new LinkedHashMap<>();
    private final Label help = Widgets.paragraph(text("data.formHelp"), "note", "form-help");
    private final VBox content = Widgets.styled(new VBox(), "form-groups");
    private final ScrollPane scroll = Widgets.scroll(content);

    public RowForm() {
        getStyleClass().addAll("panel", "form");
        scroll.setFitToHeight(false);
        scroll.setMinHeight(0);
        help.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(Widgets.grow(scroll), help);
    }

    /** Columns that no group names go in a last one, so that a new column of the format needs no change of layout. */
    public List<FieldGroup> getGroups() {
        return groups;
    }

    /** Makes the fields, and has them show the cells that bear their columns' names. */
    public void bind(StudyEditor editor, TableSchema schema, ObservableValue<Map<String, EditableCell>> cells) {
        groups.forEach(group -> add(editor, schema, group.title, Cells.words(group.columns)));
        List<String> others = new ArrayList<>(schema.columnNames());
        others.removeAll(fields.keySet());
        if (!others.isEmpty()) {
            add(editor, schema, text("data.group.other"), others);
        }
        cells.subscribe(shown -> shown.forEach(
                (name, cell) -> Optional.ofNullable(fields.get(name)).ifPresent(field -> field.show(cell))));
        CellField first = fields.values().iterator().next();
        editor.focusRequest.subscribe(() -> {
            Place place = editor.focusRequest.get();
            if (place.table().equals(schema.name())) {
                Platform.runLater(fields.getOrDefault(place.column(), first)::requestFocus);
            }
        });
    }

    private void add(StudyEditor editor, TableSchema schema, String title, List<String> columns) {
        FlowPane flow = new FlowPane(GAP, 6);
        flow.setRowValignment(VPos.TOP);
        for (String name : columns) {
            Column column = schema.column(name).orElseThrow();
            String label = CellText.wording(name, "data.label." + schema.name() + "." + name, "data.label." + name);
            String withUnit = column.unit().isEmpty() ? label : text("data.withUnit", label, column.unit());
            CellField field = new CellField(editor, schema.name() + "-" + name, column, withUnit);
            field.onFocus(text -> {
                help.setText(text);
                Widgets.bringIntoSight(scroll, field);
            });
            boolean wide = column.type() == ColumnType.EXPRESSION || column.type() == ColumnType.CHOICES;
            field.prefWidthProperty().bind(scroll.widthProperty().map(width -> share(width, wide ? 1 : FIELDS_ACROSS)));
            field.setMinWidth(0);
            fields.put(name, field);
            flow.getChildren().add(field);
        }
        content.getChildren().add(new VBox(4, Widgets.label(title, "card-title"), flow));
    }

    private static double share(Number formWidth, int fieldsAcross) {
        return Math.floor((Math.min(formWidth.doubleValue() - 14, WIDEST) + GAP) / fieldsAcross - GAP);
    }
}
