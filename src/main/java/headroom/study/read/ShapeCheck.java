package headroom.study.read;

import headroom.message.Message;
import headroom.table.Column;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;

/** Finds the tables and columns that are missing or unknown. */
final class ShapeCheck {
    private ShapeCheck() {}

    static void run(ReadContext reading) {

        for (String name : reading.tables.byName().keySet()) {
            if (!Schema.TABLE_NAMES.contains(name)) {
                Message cause = DefinedIds.withSuggestion(Message.of("study.unknownTable"), name, Schema.TABLE_NAMES);
                reading.problems.add(Problem.warning(Place.of(name), cause));
            }
        }
        for (TableSchema schema : Schema.TABLES) {
            Table table = reading.tables.get(schema.name());
            if (!table.rows().isEmpty()) {
                columns(reading, schema, table);
            } else if (schema.required()) {
                reading.error(Place.of(schema.name()), "study.missingTable");
            }
        }
    }

    static void columns(ReadContext reading, TableSchema schema, Table table) {
        Place place = Place.of(schema.name());
        for (Column column : schema.columns()) {
            if (column.required() && !table.columns().contains(column.name())) {
                reading.error(place.at(column.name()), "study.missingColumn");
            }
        }
        for (String column : table.columns()) {
            if (schema.column(column).isEmpty()) {
                Message cause =
                        DefinedIds.withSuggestion(Message.of("study.unknownColumn"), column, schema.columnNames());
                reading.problems.add(Problem.warning(place.at(column), cause));
            }
        }
    }
}
