package headroom.ui.editing;

import headroom.expression.Parser;
import headroom.table.Schema;
import headroom.table.Tables;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What may be typed at a place in an expression. Any thread. */
public final class Completions {
    private static final List<String> FUNCTIONS = List.of(
            "min", "max", "P", "N", "Noff", "flow", "delivered", "dc_in", "dc_out", "load", "series", "out", "action");
    private static final Pattern CALL = Pattern.compile("([A-Za-z_]+)\\s*\\(\\s*$");

    private final Tables tables;
    private final Collection<String> bareNames;

    /** @param bareNames such as {@code worst}, where they may stand */
    public Completions(Tables tables, Collection<String> bareNames) {
        this.tables = tables;
        this.bareNames = List.copyOf(bareNames);
    }

    /** The ids that some tables define, each once; for {@code series}, its columns. */
    public static List<String> ids(Tables tables, List<String> tableNames) {
        return tableNames.stream()
                .flatMap(name -> name.equals("series")
                        ? tables.get(name).columns().stream().filter(column -> !column.equals("time"))
                        : tables.get(name).rows().stream().map(row -> row.get("id")))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    public static List<String> ids(Tables tables, String table) {
        return ids(tables, List.of(table));
    }

    /** Where the word that ends this text begins. */
    public static int wordStart(String before) {
        int start = before.length();
        while (start > 0 && Parser.isNamePart(before.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Replacements for the last word of the text: ids inside a term's brackets, and functions elsewhere. */
    List<String> after(String before) {
        int start = wordStart(before);
        Matcher call = CALL.matcher(before.substring(0, start));
        List<String> owners = call.find() ? Schema.tablesOfTerm(call.group(1)) : List.of();
        Stream<String> all = owners.isEmpty()
                ? Stream.concat(bareNames.stream(), FUNCTIONS.stream().map(function -> function + "("))
                : ids(tables, owners).stream().map(id -> id + ")");
        String word = before.substring(start);
        return all.filter(each -> each.regionMatches(true, 0, word, 0, word.length()) && !each.equals(word))
                .toList();
    }
}
