package headroom.expression;

import headroom.message.Message;
import headroom.message.UserException;

/** A fault in an expression, and the character at which it stands. */
public final class ExpressionException extends UserException {
    private static final int CONTEXT_CHARACTERS = 30;

    private final int offset;

    public ExpressionException(int offset, Message cause) {
        super(Message.of("expression.at", Integer.toString(offset + 1), cause));
        this.offset = offset;
    }

    /** From 0. */
    public int offset() {
        return offset;
    }

    /** The offset that a stored message of this kind names; -1 for any other message. */
    public static int offsetOf(Message reason) {
        boolean placed = reason.key().equals("expression.at");
        return placed ? Integer.parseInt(reason.arguments().get(0).toString()) - 1 : -1;
    }

    /** Two lines: the text around the fault, and a caret under it. */
    public String pointer(String text) {
        int at = Math.min(offset, text.length());
        int from = Math.max(0, at - CONTEXT_CHARACTERS);
        String around = text.substring(from, Math.min(text.length(), at + CONTEXT_CHARACTERS));
        return around.replaceAll("\\s", " ") + "\n" + " ".repeat(at - from) + "^";
    }
}
