package headroom.ui.data;

import headroom.expression.Printer;
import headroom.expression.Term;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Tables;
import headroom.ui.editing.Completions;
import java.util.List;

/** A cell's text, between what is typed, what is stored and what is shown. Any thread. */
final class CellText {
    static final int LONGEST_SHOWN = 160;

    private CellText() {}

    static boolean isNumeric(Column column) {
        return column.type() == ColumnType.NUMBER
                || column.type() == ColumnType.INTEGER
                || column.type() == ColumnType.VALUE;
    }

    /** NaN unless the cell is a plain number. */
    static double number(Column column, String text) {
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

    static String excerpt(String text) {
        return (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text).replace('\n', ' ');
    }

    /** The words that a cell of this column can be made of; none where it is free. */
    static List<String> words(Column column, Tables tables) {
        return switch (column.type()) {
            case CHOICE, CHOICES -> column.options();
            case YES_NO -> List.of("yes", "no");
            case REFERENCE, REFERENCES -> Completions.ids(tables, column.options());
            case VALUE -> Completions.ids(tables, List.of("series"));
            default -> List.of();
        };
    }

    static Completions completions(Column column, Tables tables) {
        List<Term> bare = switch (column.name()) {
            case "requirement" -> List.of(Term.WORST, Term.SECOND);
            case "pfc_mw" -> List.of(Term.WORST, Term.PTRANS);
            case "worst_limit_mw" -> List.of(Term.PTRANS);
            default -> List.of();
        };
        return new Completions(tables, bare.stream().map(Term::name).toList());
    }
}
