package headroom.network.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One line of a RAW record, with every field of its layout checked and filled in. */
final class RawFields {
    private final int number;
    private final List<RawSection.Field> layout;
    private final Map<String, String> values = new HashMap<>();

    RawFields(ImportedFile file, int number, List<RawSection.Field> layout, List<String> cells) {
        this.number = number;
        this.layout = layout;
        for (int i = 0; i < layout.size(); i++) {
            RawSection.Field field = layout.get(i);
            String text = i < cells.size() && !cells.get(i).isEmpty() ? cells.get(i) : field.fallback();
            if (text == null) {
                throw file.fault(number, "import.missingField", field.name());
            } else if (field.isText()) {
                values.put(field.name(), text);
            } else {
                double value = file.number(text, number, field.name());
                set(field.name(), field.isWhole() ? file.integer(value, number, field.name()) : value);
            }
        }
    }

    /** Splits at commas and at spaces, outside quotes, and stops at the slash that starts a comment. */
    static List<String> cells(ImportedFile file, int number, String text) {
        List<String> cells = new ArrayList<>();
        boolean afterComma = true;
        int at = 0;
        while (at < text.length() && text.charAt(at) != '/') {
            char c = text.charAt(at);
            int end = at + 1;
            if (c == ',') {
                if (afterComma) {
                    cells.add("");
                }
                afterComma = true;
            } else if (!isSpace(c)) {
                boolean quoted = c == '\'' || c == '"';
                end = quoted ? closingQuote(text, at) + 1 : wordEnd(text, at);
                if (end == 0) {
                    throw file.fault(number, "import.quoteOpen");
                }
                cells.add(quoted ? text.substring(at + 1, end - 1).strip() : text.substring(at, end));
                afterComma = false;
            }
            at = end;
        }
        return cells;
    }

    int lineNumber() {
        return number;
    }

    String text(String field) {
        return values.getOrDefault(field, "");
    }

    /** 0 for a field that this version lacks. */
    double number(String field) {
        return Double.parseDouble(values.getOrDefault(field, "0"));
    }

    int integer(String field) {
        return (int) number(field);
    }

    void set(String field, double value) {
        values.put(field, value == (int) value ? Integer.toString((int) value) : Double.toString(value));
    }

    void set(String field, String text) {
        values.put(field, text);
    }

    /** The same values in another layout, with its defaults for the rest. */
    RawFields as(ImportedFile file, List<RawSection.Field> other) {
        return new RawFields(
                file,
                number,
                other,
                other.stream().map(field -> text(field.name())).toList());
    }

    /** In the one spelling that PowSyBl is sure to read. */
    String written() {
        return layout.stream()
                .map(field -> field.isText() ? "'" + plain(text(field.name())) + "'" : text(field.name()))
                .collect(Collectors.joining(","));
    }

    static String plain(String text) {
        return text.isEmpty() ? " " : text.replaceAll("[^\\p{L}\\p{N}_@&#*.-]", "_");
    }

    /** A name may hold an apostrophe, so the quote that closes it is one that ends the field. */
    private static int closingQuote(String text, int start) {
        int end = text.indexOf(text.charAt(start), start + 1);
        while (end >= 0 && end + 1 < text.length() && wordEnd(text, end + 1) > end + 1) {
            end = text.indexOf(text.charAt(start), end + 1);
        }
        return end;
    }

    private static int wordEnd(String text, int start) {
        int end = start;
        while (end < text.length() && !isSpace(text.charAt(end)) && ",/".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || c == '\u00a0';
    }
}
