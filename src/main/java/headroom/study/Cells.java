package headroom.study;

import headroom.expression.Interval;
import headroom.message.UserException;
import headroom.table.spelling.Ambiguities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the plain kinds of cell. Each method throws a {@link UserException} that names the cause. */
public final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern SPACED = Pattern.compile("[-+]?\\d{1,3}(\\h\\d{3})++([.,]\\d+)?");
    private static final Pattern COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern BRACKETED = Pattern.compile("\\(\\h*+\\d[\\d.,\\h]*+\\)");
    private static final Pattern DATE =
            Pattern.compile("(19|20)\\d\\d([-/])[01]?\\d\\2[0-3]?\\d|[0-3]?\\d([-/])[0-3]?\\d\\3(19|20)\\d\\d");
    private static final Pattern RANGE_MARK = Pattern.compile("\\h?(?:\\.{2,3}|[-–—−…à]|to)\\h?");
    private static final Pattern RANGE_SEPARATOR =
            Pattern.compile("[\\s\\h]*+(?:;|,(?=[\\s\\h]))[\\s\\h]*+|[\\s\\h]++");
    private static final Pattern RANGE_END = Pattern.compile("(?:\\d{1,3}(?:\\h\\d{3})++|\\d++)(?:[.,]\\d++)?");
    private static final double LARGEST = 1e12;
    private static final int EXCERPT_CHARACTERS = 40;

    private Cells() {}

    /** Takes a decimal comma and grouped thousands too, wherever they can be read in one way only. */
    public static double number(String text) {
        return numberIfAny(text).orElseThrow(() -> new UserException("study.notANumber", excerpt(text)));
    }

    public static OptionalDouble numberIfAny(String text) {
        String plain = text.strip().replace('−', '-');
        if (!NUMBER.matcher(plain).matches()) {
            if (Ambiguities.NUMBER.matcher(plain).matches()) {
                throw new UserException("study.ambiguousComma", plain, plain.replace(",", ""), plain.replace(',', '.'));
            } else if (Ambiguities.THOUSANDS.matcher(plain).matches()) {
                plain = plain.replace(",", "");
            } else if (SPACED.matcher(plain).matches() || COMMA.matcher(plain).matches()) {
                plain = plain.replaceAll("\\h", "").replace(',', '.');
            } else {
                refuseLookalikes(plain);
                return OptionalDouble.empty();
            }
        }
        double number = Double.parseDouble(plain);
        if (Math.abs(number) > LARGEST) {
            throw new UserException("study.tooLarge", excerpt(text));
        }
        return OptionalDouble.of(number);
    }

    /** Each would go on to be read as arithmetic: an accountant's negative number, a date, a spreadsheet's error. */
    private static void refuseLookalikes(String text) {
        if (BRACKETED.matcher(text).matches()) {
            String inside = text.substring(1, text.length() - 1).strip();
            throw new UserException("files.bracketed", excerpt(text), excerpt(inside));
        }
        if (text.startsWith("#")) {
            throw new UserException("files.errorCell", excerpt(text));
        }
        if (DATE.matcher(text).matches()) {
            throw new UserException("files.dateForNumber", text);
        }
    }

    public static boolean yesNo(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "yes", "true", "oui", "vrai", "y", "o", "1", "1.0" -> true;
            case "no", "false", "non", "faux", "n", "0", "0.0" -> false;
            default -> throw new UserException("study.notAChoice", excerpt(text), "yes, no");
        };
    }

    /** Ranges such as {@code 120..180 250..270} or {@code 120-180; 250-270}, in order. Those that overlap become one. */
    public static List<Interval> ranges(String text) {
        // Between two marks stand the end of one range and the start of the next.
        String[] parts = RANGE_MARK.split(text.strip().replaceFirst("[;,]$", ""), -1);
        List<String> ends = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            ends.addAll(i == 0 || i == parts.length - 1 ? List.of(parts[i].strip()) : twoEnds(parts[i].strip()));
        }
        if (ends.size() != 2 * (parts.length - 1) || !ends.stream().allMatch(RANGE_END.asMatchPredicate())) {
            throw new UserException("study.notARange", excerpt(text));
        }
        List<Interval> ranges = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            Interval range = new Interval(number(ends.get(i)), number(ends.get(i + 1)));
            if (range.high() <= range.low()) {
                throw new UserException("study.emptyRange", ends.get(i) + ".." + ends.get(i + 1));
            }
            ranges.add(range);
        }
        ranges.sort(Comparator.comparingDouble(Interval::low));
        for (int i = ranges.size() - 1; i > 0; i--) {
            while (i < ranges.size() && ranges.get(i).low() < ranges.get(i - 1).high()) {
                ranges.set(i - 1, ranges.get(i - 1).hull(ranges.remove(i)));
            }
        }
        return List.copyOf(ranges);
    }

    /** Empty unless the text parts into two numbers in just one way, since a space may also group thousands. */
    private static List<String> twoEnds(String text) {
        List<List<String>> ways = RANGE_SEPARATOR
                .matcher(text)
                .results()
                .map(at -> List.of(text.substring(0, at.start()), text.substring(at.end())))
                .filter(halves -> halves.stream().allMatch(RANGE_END.asMatchPredicate()))
                .toList();
        return ways.size() == 1 ? ways.get(0) : List.of();
    }

    /** The ids of a list, each once. */
    public static List<String> words(String text) {
        return Arrays.stream(text.split("[\\s\\h]+"))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    /** The start of a text, for a message. */
    public static String excerpt(String text) {
        return text.length() <= EXCERPT_CHARACTERS ? text : text.substring(0, EXCERPT_CHARACTERS) + "…";
    }
}
