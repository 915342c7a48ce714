package headroom.ui.reserves;

import static headroom.message.Messages.text;

import headroom.expression.Expr;
import headroom.result.Bottleneck;
import headroom.result.LimitReading;
import headroom.table.Tables;
import headroom.ui.figure.GridPoint;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Target;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A limit or link that holds a margin back. Any thread.
 *
 * @param branch the active branch of its tree; empty for a link
 */
record Reason(String table, String id, String state, String branch, Target target) {
    private static final int BRANCH_LETTERS = 150;

    /** Those that bind at the dispatch, and those that bottle up MW without binding, the most bottled first. */
    static List<Reason> at(GridPoint point, Tables tables, List<Bottleneck> bottlenecks) {
        List<Reason> reasons = new ArrayList<>();
        for (LimitReading reading : point.limits()) {
            if (reading.binds() || bottledMw(bottlenecks, reading.table(), reading.id()) > 0) {
                reasons.add(new Reason(
                        reading.table(),
                        reading.id(),
                        reading.binds()
                                ? text(
                                        reading.upper() ? "margins.atMost" : "margins.atLeast",
                                        Formats.mw(reading.limitMw() / reading.perMw()))
                                : text("margins.indirect"),
                        point.activeBranch(reading).map(Reason::brief).orElse(""),
                        point.target(reading)));
            }
        }
        point.fullLinks()
                .forEach(link -> reasons.add(new Reason(
                        "links",
                        link.id(),
                        text("margins.linkFull", Formats.mw(point.flowMw(link))),
                        "",
                        Target.StudyCell.of(tables, "links", link.id()))));
        reasons.sort(Comparator.comparingDouble(reason -> -bottledMw(bottlenecks, reason.table(), reason.id())));
        return reasons;
    }

    static double bottledMw(List<Bottleneck> bottlenecks, String table, String id) {
        return bottlenecks.stream()
                .filter(found -> found.table().equals(table) && found.id().equals(id))
                .mapToDouble(Bottleneck::bottledMw)
                .sum();
    }

    private static String brief(Expr branch) {
        String whole = rounded(branch).toString();
        return whole.length() > BRANCH_LETTERS ? whole.substring(0, BRANCH_LETTERS) + "…" : whole;
    }

    private static Expr rounded(Expr node) {
        return node.isConstant() && Double.isFinite(node.value())
                ? Expr.constant(new BigDecimal(node.value(), new MathContext(7)).doubleValue())
                : node.withChildren(
                        node.children().stream().map(Reason::rounded).toList());
    }
}
