package headroom.ui.data.edit;

import static headroom.message.Messages.text;

import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.edit.Edit;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One cell of a scenario's table, as an editor shows it. An empty column name means the whole row. Any thread. */
public record EditableCell(ScenarioTable table, Row row, String columnName) {
    /** A column that the format does not know holds text. */
    public Column column() {
        return Schema.cell(table.schema, row, columnName)
                .orElse(new Column(columnName, ColumnType.TEXT, false, List.of()));
    }

    public boolean isExpression() {
        return column().type() == ColumnType.EXPRESSION;
    }

    public boolean isOfLimit() {
        return Set.of("limits", "topology").contains(table.name());
    }

    public String place() {
        return text("data.cellPlace", Integer.toString(table.rowNumber(row)), columnName);
    }

    /** Its text in the reader's language. */
    public String shown() {
        return CellText.shown(column(), row.get(columnName));
    }

    /** NaN unless it holds a plain number. */
    public double number() {
        return CellText.number(column(), row.get(columnName));
    }

    public Optional<Problem> problem() {
        return table.problems(row).stream()
                .filter(problem -> problem.place().column().equals(columnName))
                .findFirst();
    }

    /** Says how the scenario changed the cell, if it did. */
    public Optional<String> change() {
        if (table.parent == null) {
            return Optional.empty();
        }
        Row before = table.parent.row(row.key()).orElse(null);
        if (before == null) {
            return Optional.of(text("data.addedByScenario"));
        }
        String was = before.get(columnName);
        String key = was.isEmpty() ? "data.filledByScenario" : "data.changedByScenario";
        return was.equals(row.get(columnName))
                ? Optional.empty()
                : Optional.of(text(key, CellText.excerpt(CellText.shown(column(), was))));
    }

    public String help() {
        boolean isSetting = table.name().equals("study") && columnName.equals("value");
        return CellText.wording("", "schema." + table.name() + "." + (isSetting ? row.get("key") : columnName));
    }

    /** Whether it is the same cell, whatever has been edited since. */
    public boolean isAt(EditableCell other) {
        return table.name().equals(other.table.name())
                && row.key() == other.row.key()
                && columnName.equals(other.columnName);
    }

    Edit set(String text) {
        return new Edit.SetCell(table.name(), row.key(), columnName, text);
    }
}
