package headroom.study.read;

import headroom.expression.Parser;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The ids that each table defines, and the faults in them. */
final class DefinedIds {
    private final Map<String, Set<String>> byTable = new HashMap<>();

    DefinedIds(Tables tables, List<Problem> problems) {
        Map<String, Place> shared = new HashMap<>();
        for (TableSchema schema : Schema.TABLES) {
            if (schema.columnNames().contains("id")) {
                boolean sharesNames = Schema.EQUIPMENT_TABLES.contains(schema.name());
                define(tables.get(schema.name()), sharesNames ? shared : new HashMap<>(), problems);
            }
        }
        Set<String> series = new LinkedHashSet<>(tables.get("series").columns());
        series.remove("time");
        for (String column : List.copyOf(series)) {
            if (tables.get("series").holdsOnlyWords(column)) {
                series.remove(column);
                problems.add(Problem.warning(Place.of("series").at(column), "files.remarks"));
            }
        }
        byTable.put("series", series);
    }

    Set<String> of(String table) {
        return byTable.getOrDefault(table, Set.of());
    }

    /** @throws UserException unless one of the tables has the id */
    String require(String id, List<String> tables) {
        if (tables.stream().noneMatch(table -> of(table).contains(id))) {
            List<String> known =
                    tables.stream().flatMap(table -> of(table).stream()).toList();
            Message cause = Message.of("study.unknownId", Cells.excerpt(id), String.join(", ", tables));
            throw new UserException(withSuggestion(cause, id, known));
        }
        return id;
    }

    /** The cause, followed by the nearest known name if one is near. */
    static Message withSuggestion(Message cause, String name, Collection<String> known) {
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(Math.min(2, name.length() / 3));
        ToIntFunction<String> from =
                other -> distance.apply(name.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(other -> from.applyAsInt(other) >= 0)
                .min(Comparator.comparingInt(from))
                .map(nearest -> Message.of("study.didYouMean", cause, nearest))
                .orElse(Message.of("study.plain", cause));
    }

    private void define(Table table, Map<String, Place> taken, List<Problem> problems) {
        Set<String> ids = new LinkedHashSet<>();
        for (int i = 0; i < table.rows().size(); i++) {
            String id = table.rows().get(i).get("id");
            Place place = table.place(i, "id");
            if (id.isEmpty()) {
                continue;
            }
            ids.add(id);
            if (!id.chars().allMatch(c -> Parser.isNamePart((char) c))) {
                problems.add(Problem.error(place, "study.badId", Cells.excerpt(id)));
            } else if (Character.isDigit(id.charAt(0)) && !table.name().equals("reserves")) {
                problems.add(Problem.error(place, "study.digitId", id));
            }
            Place first = taken.putIfAbsent(id, place);
            if (first != null && !Schema.CONDITIONAL_TABLES.contains(table.name())) {
                problems.add(Problem.error(
                        place, "study.repeatedId", id, first.at("").message()));
            }
        }
        byTable.put(table.name(), ids);
    }
}
