package headroom.expression;

import headroom.expression.Expr.Op;
import headroom.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the expressions of the study format. */
public final class Parser {
    /** Trees are walked by recursion, so their depth is capped: twenty times that of the paper's deepest. */
    public static final int MAX_DEPTH = 1000;

    /** Twenty times the longest limit of the samples. */
    public static final int MAX_CHARACTERS = 500_000;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final char END = '\uffff';

    private final String text;
    private final Matcher number;
    private int position;
    private int nesting;

    private Parser(String text) {
        // The mark of the end must not come early, or the rest would go unread.
        this.text = text.replace('−', '-').replace(END, '\ufffd');
        this.number = NUMBER.matcher(this.text);
    }

    /** @throws ExpressionException at the first character that does not fit */
    public static Expr parse(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new ExpressionException(MAX_CHARACTERS, Message.of("expression.tooLong", MAX_CHARACTERS));
        }
        Parser parser = new Parser(text);
        Expr tree = parser.sum();
        if (parser.peek() != END) {
            throw parser.unexpected(parser.peek() == ',' ? "expression.strayComma" : "expression.expectedOperator");
        }
        return tree;
    }

    /** Whether a character may stand in an id. */
    public static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private Expr sum() {
        peek();
        int start = position;
        List<Expr> addends = new ArrayList<>(List.of(product()));
        while (peek() == '+' || peek() == '-') {
            int signAt = position++;
            Expr next = product();
            addends.add(text.charAt(signAt) == '+' ? next : node(Op.NEGATION, List.of(next), signAt));
        }
        return addends.size() == 1 ? addends.get(0) : node(Op.SUM, addends, start);
    }

    private Expr product() {
        peek();
        int start = position;
        Expr left = signed();
        while (peek() == '*' || peek() == '/') {
            Op op = text.charAt(position++) == '*' ? Op.PRODUCT : Op.QUOTIENT;
            left = node(op, List.of(left, signed()), start);
        }
        return left;
    }

    private Expr signed() {
        char sign = peek();
        int start = position;
        if (++nesting > MAX_DEPTH) {
            throw tooDeep(start);
        }
        Expr result;
        if (sign == '-' || sign == '+') {
            position++;
            result = signed();
            if (sign == '-') {
                result = result.isConstant()
                        ? Expr.constant(-result.value(), since(start))
                        : node(Op.NEGATION, List.of(result), start);
            }
        } else {
            result = primary();
        }
        nesting--;
        return result;
    }

    private Expr primary() {
        int start = position;
        if (peek() == '(') {
            position++;
            Expr inner = sum();
            close("expression.expectedBracket");
            return inner;
        }
        if (number.region(position, text.length()).lookingAt()) {
            position = number.end();
            double value = Double.parseDouble(number.group());
            if (Double.isInfinite(value)) {
                throw new ExpressionException(start, Message.of("expression.tooLarge"));
            }
            return Expr.constant(value, since(start));
        }
        String name = name("expression.expectedValue");
        Span nameSpan = since(start);
        return peek() == '(' ? call(name, start) : Expr.of(Term.bare(name), nameSpan);
    }

    private Expr call(String function, int start) {
        position++;
        boolean min = function.equalsIgnoreCase("min");
        if (!min && !function.equalsIgnoreCase("max")) {
            String argument = name("expression.expectedId");
            close("expression.expectedBracket");
            return Expr.of(new Term(function, argument), since(start));
        }
        List<Expr> arguments = new ArrayList<>(List.of(sum()));
        while (peek() == ',') {
            position++;
            arguments.add(sum());
        }
        close("expression.expectedCommaOrBracket");
        return node(min ? Op.MIN : Op.MAX, arguments, start);
    }

    private String name(String expectation) {
        if (!isNamePart(peek())) {
            throw unexpected(expectation);
        }
        int start = position;
        while (position < text.length() && isNamePart(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    private void close(String expectation) {
        if (peek() != ')') {
            throw unexpected(expectation);
        }
        position++;
    }

    private Expr node(Op op, List<Expr> children, int start) {
        Expr node = Expr.of(op, children, since(start));
        if (node.depth() > MAX_DEPTH) {
            throw tooDeep(start);
        }
        return node;
    }

    private Span since(int start) {
        int end = position;
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return new Span(start, end);
    }

    private char peek() {
        while (position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
        return position < text.length() ? text.charAt(position) : END;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private ExpressionException unexpected(String key) {
        Message found = peek() == END ? Message.of("expression.end") : Message.of("expression.character", peek());
        return new ExpressionException(position, Message.of(key, found));
    }

    private static ExpressionException tooDeep(int offset) {
        return new ExpressionException(offset, Message.of("expression.tooDeep", MAX_DEPTH));
    }
}
