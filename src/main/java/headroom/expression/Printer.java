package headroom.expression;

import headroom.expression.Expr.Op;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;

/** Writes a tree as text. */
public final class Printer {
    private static final MathContext SHOWN_DIGITS = new MathContext(8);

    private final StringBuilder text = new StringBuilder();
    private final DoubleFunction<String> numbers;

    private Printer(DoubleFunction<String> numbers) {
        this.numbers = numbers;
    }

    static String print(Expr tree) {
        return print(tree, Printer::number);
    }

    /** For reading, not for parsing again: its numbers have eight digits at most. */
    public static String rounded(Expr tree) {
        return print(tree, Printer::rounded);
    }

    public static String rounded(double value) {
        boolean finite = Double.isFinite(value);
        return number(finite ? BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue() : value);
    }

    private static String print(Expr tree, DoubleFunction<String> numbers) {
        Printer printer = new Printer(numbers);
        printer.write(tree);
        return printer.text.toString();
    }

    /** The shortest decimal that reads back as the same number, with no exponent. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    private void write(Expr node) {
        switch (node.op()) {
            case CONSTANT -> text.append(numbers.apply(node.value()));
            case TERM -> text.append(node.term());
            case SUM -> sum(node);
            case NEGATION -> {
                text.append('-');
                bracketed(node.child(0), node.child(0).op() == Op.SUM);
            }
            case PRODUCT, QUOTIENT -> product(node);
            case MIN, MAX -> {
                text.append(node.op() == Op.MIN ? "min(" : "max(");
                for (int i = 0; i < node.children().size(); i++) {
                    text.append(i == 0 ? "" : ", ");
                    write(node.child(i));
                }
                text.append(')');
            }
        }
    }

    private void sum(Expr node) {
        for (int i = 0; i < node.children().size(); i++) {
            int start = text.length();
            bracketed(node.child(i), node.child(i).op() == Op.SUM);
            if (i > 0) {
                boolean negative = text.charAt(start) == '-';
                text.replace(start, negative ? start + 1 : start, negative ? " - " : " + ");
            }
        }
    }

    private void product(Expr node) {
        if (node.isScaled() && node.child(0).value() == -1) {
            text.append('-');
        } else {
            bracketed(node.child(0), node.child(0).op() == Op.SUM);
            text.append(node.op() == Op.PRODUCT ? '*' : '/');
        }
        Op right = node.child(1).op();
        bracketed(node.child(1), right != Op.CONSTANT && right != Op.TERM && !right.isExtremum());
    }

    private void bracketed(Expr node, boolean brackets) {
        text.append(brackets ? "(" : "");
        write(node);
        text.append(brackets ? ")" : "");
    }
}
