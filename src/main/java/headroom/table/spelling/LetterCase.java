package headroom.table.spelling;

import headroom.table.Column;
import headroom.table.Row;
import headroom.table.Schema;
import headroom.table.Table;
import headroom.table.TableSchema;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.TableBuilder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Respells a name that differs from the one defined only in its case, or in how its accents are encoded. A name that
 * is defined as it stands, or that is near to two, is left alone. Any thread.
 */
public final class LetterCase {
    private static final String WORD = "[\\p{L}\\p{N}\\p{Mn}_]++";
    private static final Pattern NAME = Pattern.compile(WORD);
    private static final Pattern TERM = Pattern.compile("(" + WORD + ")(?:(\\s*+\\(\\s*+)(" + WORD + ")(?=\\s*+\\)))?");
    private static final Spellings FUNCTIONS = new Spellings(
            List.of("P", "N", "Noff", "flow", "delivered", "dc_in", "dc_out", "load", "series", "out", "action"));
    private static final Spellings BARE_NAMES = new Spellings(List.of("worst", "second", "Ptrans"));

    private final Tables tables;
    private final Map<List<String>, Spellings> ids = new HashMap<>();

    private static final class Spellings {
        private final Set<String> exact;
        private final Map<String, List<String>> byFolded;

        Spellings(Collection<String> names) {
            exact = Set.copyOf(names);
            byFolded = exact.stream().collect(Collectors.groupingBy(Spellings::folded));
        }

        String of(String typed) {
            if (exact.contains(typed)) {
                return typed;
            }
            List<String> near = byFolded.getOrDefault(folded(typed), List.of());
            return near.size() == 1 ? near.get(0) : typed;
        }

        private static String folded(String name) {
            return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        }
    }

    private LetterCase(Tables tables) {
        this.tables = tables;
    }

    public static List<Edit> edits(Tables tables) {
        LetterCase respelling = new LetterCase(tables);
        List<Edit> edits = new ArrayList<>();
        for (TableSchema schema : Schema.TABLES) {
            for (Row row : tables.get(schema.name()).rows()) {
                row.cells()
                        .forEach((column, text) -> Schema.cell(schema, row, column)
                                .map(known -> respelling.respelt(known, text))
                                .filter(respelt -> !respelt.equals(text))
                                .ifPresent(respelt ->
                                        edits.add(new Edit.SetCell(schema.name(), row.key(), column, respelt))));
            }
        }
        return edits;
    }

    /** The name as it was typed or, failing that, the first that differs from it only in case. */
    public static Optional<String> among(String typed, Collection<String> names) {
        return names.contains(typed)
                ? Optional.of(typed)
                : names.stream().filter(typed.strip()::equalsIgnoreCase).findFirst();
    }

    /** A column keeps its spelling if another already has the name. */
    public static Table withColumnsAs(Table table, Collection<String> names) {
        Spellings known = new Spellings(names);
        List<Edit> renames = table.columns().stream()
                .<Edit>map(column -> new Edit.RenameColumn(table.name(), column, known.of(column)))
                .toList();
        return TableBuilder.apply(Tables.of(List.of(table)), renames, false).get(table.name());
    }

    private String respelt(Column column, String text) {
        return switch (column.type()) {
            case REFERENCE, REFERENCES -> names(text, column.options());
            case VALUE -> names(text, List.of("series"));
            case EXPRESSION -> TERM.matcher(text).replaceAll(this::term);
            case CHOICE -> {
                String joined = text.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
                yield joined.equalsIgnoreCase(text.strip()) || !column.options().contains(joined) ? text : joined;
            }
            default -> text;
        };
    }

    private String names(String text, List<String> definedIn) {
        return NAME.matcher(text).replaceAll(name -> idsOf(definedIn).of(name.group()));
    }

    private String term(MatchResult term) {
        if (term.group(2) == null) {
            return BARE_NAMES.of(term.group(1));
        }
        String function = FUNCTIONS.of(term.group(1));
        return function + term.group(2) + idsOf(Schema.tablesOfTerm(function)).of(term.group(3));
    }

    private Spellings idsOf(List<String> definedIn) {
        Function<Table, Stream<String>> defined = table -> table.name().equals("series")
                ? table.columns().stream().filter(column -> !column.equals("time"))
                : table.cells("id");
        Stream<String> names = definedIn.stream().map(tables::get).flatMap(defined);
        return ids.computeIfAbsent(definedIn, any -> new Spellings(names.toList()));
    }
}
