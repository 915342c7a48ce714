package headroom.grid;

import headroom.expression.Term;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.study.Contingency;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The supply that goes with a DC link or a tie: what it delivers, and nothing while it exports. No rule gains from a
 * larger loss, so a variable at or above both is enough.
 */
public final class ImportRows {
    private final Model model;
    private final TermRanges ranges;
    private final Map<Term, Linear> lostMw = new LinkedHashMap<>();

    public ImportRows(Model model, TermRanges ranges) {
        this.model = model;
        this.ranges = ranges;
    }

    /** A new form: what a contingency loses in its units and its imports. */
    public Linear lossMw(Contingency contingency, Linear unitsMw) {
        Linear loss = new Linear().add(unitsMw);
        for (Term term : contingency.imports()) {
            loss.add(lostMw.computeIfAbsent(term, any -> model.quantity("lost_import", ranges.importMw(term))));
        }
        return loss;
    }

    /** Ties the losses that have been asked for to the grid's flows and resources. */
    public void tie(GridRows grid) {
        lostMw.forEach((term, lost) -> {
            if (lost.size() > 0) {
                model.about(term.name()).atMost("lost_import", grid.form(term), lost);
            }
        });
    }
}
