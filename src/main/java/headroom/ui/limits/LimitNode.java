package headroom.ui.limits;

import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.expression.Span;
import headroom.message.Message;
import headroom.message.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One node of a tree as the viewer shows it. A stretch with no min or max in it is one leaf.
 *
 * @param name of a shared subtree that this node defines; otherwise empty
 * @param value at the operating point; NaN where there is none
 * @param active whether it is on the path that gives the limit its value there
 * @param greyed whether it, or a node above it, was removed
 * @param reason why it was removed; absent if it was not, or only with a node above it
 */
record LimitNode(
        String name,
        String label,
        Interval bounds,
        double value,
        boolean active,
        boolean greyed,
        @Nullable Message reason,
        Span origin,
        List<LimitNode> children) {

    String title() {
        return name.isEmpty() ? label : name + " = " + label;
    }

    String boundsText() {
        return bounds.isPoint() ? amount(bounds.low()) : amount(bounds.low()) + " … " + amount(bounds.high());
    }

    /** Its value, to follow its title, if it is on the active path and its bounds do not tell. */
    String valueText() {
        return active && !bounds.isPoint() ? " = " + amount(value) : "";
    }

    /** Its bounds. Empty for a number, which is its own bound. */
    String figures() {
        if (bounds.isPoint()) {
            return label.equals(Printer.rounded(bounds.low())) ? "" : "= " + boundsText();
        }
        return boundsText();
    }

    /** Everything about it, in sentences. */
    String description() {
        return Messages.text("limits.node.bounds", title(), boundsText())
                + (Double.isNaN(value) ? "" : " " + Messages.text("limits.node.value", amount(value)))
                + (active ? " " + Messages.text("limits.node.active") : "")
                + (reason == null ? "" : " " + Messages.text("limits.node.removed", reason));
    }

    boolean matches(String query) {
        return !query.isBlank()
                && title().toLowerCase(Locale.ROOT).contains(query.strip().toLowerCase(Locale.ROOT));
    }

    /** This node and all below it, parents first. */
    List<LimitNode> all() {
        List<LimitNode> all = new ArrayList<>();
        collect(all);
        return all;
    }

    static String amount(double value) {
        return Messages.text("limits.amount", Math.abs(value) < 0.05 ? 0 : value);
    }

    private void collect(List<LimitNode> all) {
        all.add(this);
        children.forEach(child -> child.collect(all));
    }
}
