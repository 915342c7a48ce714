package headroom.expression;

import headroom.expression.Expr.Op;
import java.math.BigDecimal;

/** Writes a tree as text. */
public final class Printer {
    private final StringBuilder text = new StringBuilder();

    private Printer() {}

    static String print(Expr tree) {
        Printer printer = new Printer();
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
            case CONSTANT -> text.append(number(node.value()));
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
