package headroom.ui.data.edit;

import headroom.expression.Printer;
import headroom.expression.Term;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Tables;
import headroom.ui.editing.Completions;
import headroom.ui.workspace.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cell's text, between what is typed, what is stored and what is shown. Any thread. */
public final class CellText {
    public static final int LONGEST_SHOWN = 160;

    private static final List<String> YES_NO = List.of("yes", "no");
    private static final Pattern NUMBER_IN_SUM = Pattern.compile("[\\d.,]+");

    private CellText() {}

    public static boolean isNumeric(Column column) {
        return Set.of(ColumnType.NUMBER, ColumnType.INTEGER, ColumnType.VALUE).contains(column.type());
    }

    /** NaN unless the cell is a plain number. */
    public static double number(Column column, String text) {
        try {
            return isNumeric(column) && !text.isEmpty() ? Cells.number(text) : Double.NaN;
        } catch (UserException e) {
            return Double.NaN;
        }
    }

    /** A number with a decimal comma or grouped thousands is stored plainly, so that the user sees how it was read. */
    static String stored(Column column, String typed) {
        String text = typed.strip();
        double number = text.matches("[-+.\\deE]*") ? Double.NaN : number(column, text);
        return Double.isNaN(number) ? text : Printer.number(number);
    }

    /** As the reader's language writes it. {@link #typed} reads it back. */
    public static String shown(Column column, String stored) {
        return isNumeric(column) ? Formats.editable(stored) : reword(column, stored, CellText::word);
    }

    /** As {@link #stored}, for what is typed in the reader's language. */
    public static String typed(Column column, String text) {
        if (isNumeric(column)) {
            // Inside min() or max() a comma parts the arguments.
            Function<MatchResult, String> withPoint = number -> Formats.withPoint(number.group());
            return stored(
                    column,
                    text.contains("(") ? text : NUMBER_IN_SUM.matcher(text).replaceAll(withPoint));
        }
        List<String> options = column.type() == ColumnType.YES_NO ? YES_NO : column.options();
        List<String> worded =
                options.stream().filter(option -> !option.equals(word(option))).toList();
        UnaryOperator<String> stored = typed -> worded.stream()
                .filter(option -> word(option).equalsIgnoreCase(typed.replace('\'', '’')))
                .findFirst()
                .orElse(typed);
        return reword(column, text.strip(), stored);
    }

    private static String reword(Column column, String text, UnaryOperator<String> wording) {
        return switch (column.type()) {
            case CHOICE, YES_NO -> wording.apply(text);
            case CHOICES -> Arrays.stream(text.split(" ", -1)).map(wording).collect(Collectors.joining(" "));
            default -> text;
        };
    }

    private static String word(String option) {
        return wording(option, "column.word." + option);
    }

    /** The first of some messages that exists, or else a fallback. */
    public static String wording(String fallback, String... keys) {
        Optional<String> known = Stream.of(keys).filter(Messages::has).findFirst();
        return known.map(Messages::text).orElse(fallback);
    }

    public static String excerpt(String text) {
        return (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text).replace('\n', ' ');
    }

    /** The words that a cell of this column can be made of; none where it is free. */
    public static List<String> words(Column column, Tables tables) {
        return switch (column.type()) {
            case CHOICE, CHOICES -> column.options();
            case YES_NO -> YES_NO;
            case REFERENCE, REFERENCES -> Completions.ids(tables, column.options());
            case VALUE -> Completions.ids(tables, "series");
            default -> List.of();
        };
    }

    public static Completions completions(Column column, Tables tables) {
        List<Term> bare = switch (column.name()) {
            case "requirement" -> List.of(Term.WORST, Term.SECOND);
            case "pfc_mw" -> List.of(Term.WORST, Term.PTRANS);
            case "worst_limit_mw" -> List.of(Term.PTRANS);
            default -> List.of();
        };
        return new Completions(tables, bare.stream().map(Term::name).toList());
    }
}
