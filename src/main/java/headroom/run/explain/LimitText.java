package headroom.run.explain;

import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Parser;
import headroom.message.Message;

/**
 * A drafted limit as it is printed and stored. Any thread.
 *
 * @param text at full precision
 * @param nodes of that text, once it is parsed again
 * @param binaries that staying below it takes, before any pruning
 */
public record LimitText(String text, int nodes, int binaries) {
    public static LimitText of(Expr limit) {
        String text = limit.toString();
        Expr parsed = Parser.parse(text);
        return new LimitText(text, parsed.size(), LinearRows.binaries(parsed, true, new Bounds(term -> Interval.ALL)));
    }

    public Message counts() {
        return Message.of("draft.counts", nodes, binaries);
    }
}
