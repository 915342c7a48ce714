package headroom.study.read;

import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Edit.RenameColumn;
import headroom.table.edit.Edit.SetCell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the cells that name an id or a series, and renames it in them. It reads words, not trees, so it works on a
 * study with errors and leaves the rest of each cell as it was typed. Any thread.
 */
public final class Usages {
    private static final String SERIES = "series";
    private static final String NAME_PART = "[\\p{L}\\p{Nd}\\p{Mn}_]";
    private static final String SPACE = "[\\s\\h]*";
    private static final Pattern CALL_BEFORE = Pattern.compile("(" + NAME_PART + "+)" + SPACE + "\\(" + SPACE + "$");
    private static final Pattern BRACKET = Pattern.compile(SPACE + "\\(");
    private static final int CALL_CHARACTERS = 80;

    private Usages() {}

    /** The cells that name an id of a table, or a series of {@code series}, without the row that defines it. */
    public static List<Place> of(Tables tables, String table, String id) {
        List<Place> places = new ArrayList<>();
        visit(tables, table, id, id + "_", (place, text) -> places.add(place));
        return places;
    }

    /**
     * The edits that rename an id, or a series, and every use of it.
     *
     * @throws UserException if the new name is no id or is taken
     */
    public static List<Edit> rename(Tables tables, String table, String id, String newId) {
        if (id.equals(newId)) {
            return List.of();
        }
        requireFree(tables, table, newId);
        if (isOfStoredNetwork(tables, table, id)) {
            throw new UserException("import.keepsId", id);
        }
        List<Edit> edits = new ArrayList<>();
        BiConsumer<Place, String> set =
                (place, text) -> edits.add(new SetCell(place.table(), place.rowKey(), place.column(), text));
        visit(tables, table, id, newId, set);
        if (!table.equals(SERIES)) {
            tables.get(table).rows().stream()
                    .filter(row -> row.get("id").equals(id))
                    .forEach(row -> edits.add(new SetCell(table, row.key(), "id", newId)));
        } else if (tables.get(SERIES).columns().contains(id)) {
            edits.add(new RenameColumn(SERIES, id, newId));
        }
        return edits;
    }

    /** The stored network knows these by their ids alone, and would lose them under any other. */
    private static boolean isOfStoredNetwork(Tables tables, String table, String id) {
        Predicate<Row> fromFile = row -> switch (table) {
            case "buses" -> row.has("zone");
            case "lines", "transformers" -> id.startsWith(row.get("from") + "_") || id.startsWith(row.get("to") + "_");
            case "links" -> row.get("kind").equalsIgnoreCase("dc");
            default -> false;
        };
        return !tables.get(Schema.NETWORK).rows().isEmpty()
                && tables.get(table).rowsWith("id", id).anyMatch(fromFile);
    }

    private static void requireFree(Tables tables, String table, String id) {
        if (!id.matches(NAME_PART + "+")) {
            throw new UserException("study.badId", Cells.excerpt(id));
        }
        if (Character.isDigit(id.charAt(0)) && !table.equals("reserves")) {
            throw new UserException("study.digitId", id);
        }
        for (String other : Schema.EQUIPMENT_TABLES.contains(table) ? Schema.EQUIPMENT_TABLES : List.of(table)) {
            Table own = tables.get(other);
            if (other.equals(SERIES)
                    ? own.columns().contains(id)
                    : own.cells("id").anyMatch(id::equals)) {
                throw new UserException("study.repeatedId", id, other);
            }
        }
    }

    /** Gives each cell that names the id, with its text under the new name. */
    private static void visit(Tables tables, String owner, String id, String newId, BiConsumer<Place, String> found) {
        if (id.isEmpty()) {
            return;
        }
        Pattern word = Pattern.compile("(?<!" + NAME_PART + "|\\.)" + Pattern.quote(id) + "(?!" + NAME_PART + ")");
        for (TableSchema schema : Schema.TABLES) {
            Table table = tables.get(schema.name());
            for (int i = 0; i < table.rows().size(); i++) {
                Row row = table.rows().get(i);
                for (String name : table.columns()) {
                    String text = row.typed(name);
                    Optional<Column> column = text.contains(id) ? Schema.cell(schema, row, name) : Optional.empty();
                    if (column.isPresent()) {
                        String changed = word.matcher(text)
                                .replaceAll(at -> Matcher.quoteReplacement(
                                        names(column.get(), owner, text, at.start(), at.end()) ? newId : id));
                        if (!changed.equals(text)) {
                            found.accept(table.place(i, name), changed);
                        }
                    }
                }
            }
        }
    }

    /** Whether the word at this place in a cell is an id of the owner's. */
    private static boolean names(Column column, String owner, String text, int start, int end) {
        return switch (column.type()) {
            case REFERENCE, REFERENCES -> column.options().contains(owner);
            case VALUE, EXPRESSION -> {
                if (BRACKET.matcher(text).region(end, text.length()).lookingAt()) {
                    yield false;
                }
                Matcher call = CALL_BEFORE.matcher(text).region(Math.max(0, start - CALL_CHARACTERS), start);
                List<String> tables = call.find() ? Schema.tablesOfTerm(call.group(1)) : List.of();
                yield tables.isEmpty()
                        ? column.type() == ColumnType.VALUE && owner.equals(SERIES)
                        : tables.contains(owner);
            }
            default -> false;
        };
    }
}
