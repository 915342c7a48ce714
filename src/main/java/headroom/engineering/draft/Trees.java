package headroom.engineering.draft;

import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.expression.Span;
import headroom.expression.Term;
import headroom.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the trees of drafted limits. A parameter stands in them as a bare name. Any thread. */
public final class Trees {
    private Trees() {}

    /** The slopes times their parameters, plus a constant, without the parts that are zero. */
    public static Expr plane(List<String> parameters, double[] slopes, double constant) {
        List<Expr> addends = new ArrayList<>();
        for (int axis = 0; axis < parameters.size(); axis++) {
            Expr name = Expr.of(Term.bare(parameters.get(axis)));
            if (slopes[axis] != 0) {
                addends.add(slopes[axis] == 1 ? name : Expr.of(Op.PRODUCT, Expr.constant(slopes[axis]), name));
            }
        }
        if (constant != 0 || addends.isEmpty()) {
            addends.add(Expr.constant(constant));
        }
        return join(Op.SUM, addends);
    }

    public static Expr line(String parameter, double slope, double constant) {
        return plane(List.of(parameter), new double[] {slope}, constant);
    }

    /** One node over the parts, which takes in the children of parts of its own kind. A lone part stands alone. */
    public static Expr join(Op op, List<Expr> parts) {
        List<Expr> children = parts.stream()
                .flatMap(part -> part.op() == op ? part.children().stream() : Stream.of(part))
                .toList();
        return children.size() == 1 ? children.get(0) : Expr.of(op, children, Span.NONE);
    }

    /** A tree's value where its parameters have these values. */
    public static double valueAt(Expr tree, List<String> parameters, double[] values) {
        return tree.evaluate(term -> values[parameters.indexOf(term.name())]);
    }

    /** Such as {@code X 0 to 400, Y from 5000}, leaving out what is unbounded. */
    public static Message describe(List<String> parameters, List<Interval> box) {
        List<Message> bands = new ArrayList<>();
        for (int axis = 0; axis < box.size(); axis++) {
            Interval band = box.get(axis);
            if (!band.equals(Interval.ALL)) {
                String open = Double.isInfinite(band.low()) ? "draft.upTo" : "draft.from";
                String key = band.isPoint() ? "draft.at" : Double.isFinite(band.width()) ? "draft.between" : open;
                bands.add(Message.of(
                        key, parameters.get(axis), Printer.rounded(band.low()), Printer.rounded(band.high())));
            }
        }
        return bands.stream()
                .reduce((first, next) -> Message.of("draft.list", first, next))
                .orElse(Message.of("draft.everywhere"));
    }
}
