package headroom.outage.queue;

import headroom.message.UserException;
import headroom.run.files.ListFile;
import headroom.run.series.SerialDates;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.spelling.TimeSpelling;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a sheet holds each field: as the user says, or else as at the last import, or else as its header suggests. */
public record ColumnMapping(Table sheet, Map<QueueField, String> headers) {
    /** @param encoding null to tell it from the file */
    public static ListFile read(Path file, @Nullable Charset encoding, Tables tables) {
        return ListFile.read(file, encoding, header -> suggested(header, tables).isPresent());
    }

    /** @throws UserException if the choices name a sheet, a column or a field that there is not */
    public static ColumnMapping of(ListFile file, Tables tables, QueueChoices choices) {
        String named = choices.sheet();
        Table sheet = named == null
                ? Collections.max(file.sheets().values(), Comparator.comparingLong(each -> merit(each, tables)))
                : Objects.requireNonNull(
                        file.sheets().get(among(named, file.sheets().keySet(), "intake.noSheet")));
        Map<QueueField, String> headers = new EnumMap<>(QueueField.class);
        List<String> free = new ArrayList<>(sheet.columns());
        choices.columns().forEach((typed, word) -> {
            String header = among(typed, sheet.columns(), "series.noColumn");
            free.remove(header);
            if (!word.isEmpty()) {
                List<String> words =
                        Stream.of(QueueField.values()).map(QueueField::word).toList();
                QueueField field =
                        QueueField.ofWord(among(word, words, "intake.noField")).orElseThrow();
                if (headers.put(field, header) != null) {
                    throw new UserException("intake.fieldTwice", field.word());
                }
            }
        });
        RememberedNames remembered = RememberedNames.ofColumns(tables);
        for (String header : List.copyOf(free)) {
            remembered.meaning(header).ifPresent(word -> {
                free.remove(header);
                QueueField.ofWord(word).ifPresent(field -> headers.putIfAbsent(field, header));
            });
        }
        guess(sheet, free, headers);
        return new ColumnMapping(sheet, Collections.unmodifiableMap(headers));
    }

    public Optional<QueueField> field(String header) {
        return headers.keySet().stream()
                .filter(field -> header.equals(headers.get(field)))
                .findFirst();
    }

    boolean has(QueueField field) {
        return headers.containsKey(field);
    }

    /** @throws UserException unless it has what every request needs */
    void requireEnough() {
        if (!has(QueueField.TICKET) && !has(QueueField.ID)) {
            throw new UserException("intake.needs", QueueField.TICKET.title());
        }
        if (!has(QueueField.EQUIPMENT)) {
            throw new UserException("intake.needs", QueueField.EQUIPMENT.title());
        }
        if (!has(QueueField.HOURS) && !has(QueueField.DAYS) && !(has(QueueField.PREFERRED) && has(QueueField.END))) {
            throw new UserException("intake.needsLength");
        }
    }

    /** Every column that has a field, and those that would be guessed to have one. */
    Map<String, String> toRemember() {
        Map<String, String> words = new LinkedHashMap<>();
        sheet.columns().stream()
                .filter(header ->
                        field(header).isPresent() || QueueField.guess(header).isPresent())
                .forEach(header ->
                        words.put(header, field(header).map(QueueField::word).orElse("")));
        return words;
    }

    private static void guess(Table sheet, List<String> free, Map<QueueField, String> headers) {
        Map<QueueField, List<String>> candidates = new EnumMap<>(QueueField.class);
        for (String header : free) {
            QueueField.guess(header)
                    .map(field -> byContents(sheet, header, field))
                    .ifPresent(field -> candidates
                            .computeIfAbsent(field, any -> new ArrayList<>())
                            .add(header));
        }
        // Beside two starts, an end may belong to either.
        if (candidates.getOrDefault(QueueField.PREFERRED, List.of()).size() > 1
                && (candidates.containsKey(QueueField.HOURS) || candidates.containsKey(QueueField.DAYS))) {
            candidates.remove(QueueField.END);
        }
        candidates.forEach((field, own) -> headers.putIfAbsent(field, Collections.min(own, likeliest(field))));
    }

    /** A bare "date" may be that of the request itself. */
    private static Comparator<String> likeliest(QueueField field) {
        return Comparator.comparingInt(
                header -> header.equalsIgnoreCase(field.word()) ? 0 : header.equalsIgnoreCase("date") ? 2 : 1);
    }

    /** A "start" or a "start time" may be a whole date, or a time of day. */
    private static QueueField byContents(Table sheet, String header, QueueField field) {
        List<String> cells = SerialDates.asTimes(
                sheet.cells(header).filter(cell -> !cell.isEmpty()).toList());
        boolean dates = cells.stream().anyMatch(cell -> TimeSpelling.of(cell).isPresent());
        boolean clocks = !dates
                && cells.stream()
                        .anyMatch(cell -> TimeSpelling.of("2000-01-01 " + cell).isPresent());
        return switch (field) {
            case START_TIME -> dates ? QueueField.PREFERRED : field;
            case END_TIME -> dates ? QueueField.END : field;
            case PREFERRED -> clocks ? QueueField.START_TIME : field;
            case END -> clocks ? QueueField.END_TIME : field;
            default -> field;
        };
    }

    private static Optional<QueueField> suggested(String header, Tables tables) {
        return RememberedNames.ofColumns(tables)
                .meaning(header)
                .flatMap(QueueField::ofWord)
                .or(() -> QueueField.guess(header));
    }

    private static long merit(Table sheet, Tables tables) {
        return sheet.rows().isEmpty()
                ? -1
                : sheet.columns().stream()
                        .flatMap(header -> suggested(header, tables).stream())
                        .distinct()
                        .count();
    }

    private static String among(String typed, Collection<String> names, String errorKey) {
        return names.stream()
                .filter(typed.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UserException(errorKey, typed, String.join(", ", names)));
    }
}
