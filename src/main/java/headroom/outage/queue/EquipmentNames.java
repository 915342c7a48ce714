package headroom.outage.queue;

import headroom.message.UserException;
import headroom.study.Cells;
import headroom.study.read.StudyReader;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds a study's equipment from what a requester wrote. It takes no near match: that is only suggested. */
final class EquipmentNames {
    private static final Pattern SEPARATOR = Pattern.compile("(?i)[;,/+&|\\r\\n]|\\s(?:and|et)\\s");
    private static final Pattern LIKE_ID = Pattern.compile("\\p{Lu}[\\p{Lu}\\d]+|\\S+_\\S+");
    private static final List<String> UNIT_WORDS = List.of("", "unit", "groupe", "u", "g");
    private static final int MOST_SUGGESTIONS = 5;
    private static final double MOST_UNLIKENESS = 0.5;

    private final Set<String> ids = new HashSet<>();
    private final Map<String, Set<String>> byName = new LinkedHashMap<>();
    private final Map<String, String> chosen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final RememberedNames remembered;

    /** @param unknown the names in the cell that stand for nothing, or for several things */
    record NamedEquipment(List<String> ids, List<String> unknown) {}

    /** @throws UserException if a choice names equipment that the study lacks */
    EquipmentNames(Tables tables, Map<String, String> choices) {
        remembered = RememberedNames.ofEquipment(tables);
        chosen.putAll(choices);
        choices.values().forEach(meant -> Cells.words(meant).forEach(id -> StudyReader.requireEquipment(tables, id)));
        for (String table : Schema.EQUIPMENT_TABLES) {
            for (Row row : tables.get(table).rows()) {
                ids.add(row.get("id"));
                index(row.get("id"), row.get("id"));
                index(row.get("name"), row.get("id"));
            }
        }
        Map<String, String> plantNames = new HashMap<>();
        tables.get("plants").rows().forEach(plant -> plantNames.put(plant.get("id"), plant.get("name")));
        for (Row unit : tables.get("units").rows()) {
            String plant = unit.get("plant");
            if (unit.get("id").startsWith(plant)) {
                String number = unit.get("id").substring(plant.length());
                Stream.of(plant, plantNames.getOrDefault(plant, ""))
                        .filter(name -> !name.isEmpty())
                        .forEach(name ->
                                UNIT_WORDS.forEach(word -> index(name + " " + word + " " + number, unit.get("id"))));
            }
        }
    }

    NamedEquipment read(String cell) {
        Set<String> found = new LinkedHashSet<>();
        List<String> unknown = new ArrayList<>();
        Stream<String> pieces =
                Stream.of(SEPARATOR.split(cell)).map(String::strip).filter(piece -> !piece.isEmpty());
        for (String piece : meant(cell).isEmpty() ? pieces.flatMap(this::names).toList() : List.of(cell)) {
            List<String> own = meant(piece);
            found.addAll(own);
            if (own.isEmpty()) {
                unknown.add(piece);
            }
        }
        return new NamedEquipment(List.copyOf(found), unknown);
    }

    /** The likeliest first. */
    List<String> suggestions(String name) {
        String plain = PlainWords.of(name);
        Map<String, Double> unlikeness = new HashMap<>();
        byName.forEach((known, own) -> own.forEach(id -> unlikeness.merge(id, unlikeness(plain, known), Math::min)));
        return unlikeness.entrySet().stream()
                .filter(entry -> entry.getValue() <= MOST_UNLIKENESS)
                .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .limit(MOST_SUGGESTIONS)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static double unlikeness(String written, String known) {
        double edits = LevenshteinDistance.getDefaultInstance().apply(written, known);
        double share = edits / Math.max(written.length(), known.length());
        return written.length() > 2 && known.contains(written) ? share / 2 : share;
    }

    /** Spaces part a list of ids, but not a name. */
    private Stream<String> names(String piece) {
        List<String> words = Cells.words(piece);
        boolean list = meant(piece).isEmpty()
                && words.stream().anyMatch(word -> !meant(word).isEmpty())
                && words.stream()
                        .allMatch(word ->
                                !meant(word).isEmpty() || LIKE_ID.matcher(word).matches());
        return list ? words.stream() : Stream.of(piece);
    }

    private List<String> meant(String name) {
        if (ids.contains(name)) {
            return List.of(name);
        }
        Optional<List<String>> told = Optional.ofNullable(chosen.get(name))
                .or(() -> remembered.meaning(name))
                .map(Cells::words)
                .filter(ids::containsAll);
        Set<String> alike = byName.getOrDefault(PlainWords.of(name), Set.of());
        return told.orElse(alike.size() == 1 ? List.copyOf(alike) : List.of());
    }

    private void index(String name, String id) {
        String plain = PlainWords.of(name);
        if (!plain.isEmpty()) {
            byName.computeIfAbsent(plain, any -> new HashSet<>()).add(id);
        }
    }
}
