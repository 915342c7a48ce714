package headroom.risk.screen;

import headroom.expression.Term;
import headroom.study.Study;
import java.util.List;
import java.util.stream.IntStream;

/** Evaluates the limits, topology constraints and requirements of a dispatch. One thread. */
final class LimitCheck {
    enum TermKind {
        DATA,
        OUT,
        PLANT_MW,
        SOURCE_MW,
        RUNNING,
        STOPPED,
        FLOW,
        DELIVERED,
        DC_IN,
        DC_OUT
    }

    private final SampledHour at;
    final TermKind[] kinds;

    /** The plant, source, link, zone or element that each term names. */
    final int[] subjects;

    private final double[] terms;
    private final IndexedTree[] requirements;
    private final boolean[] up;
    private final int worst;
    private final int second;

    LimitCheck(SampledHour at) {
        this.at = at;
        GridIndex grid = at.grid;
        kinds = grid.terms.stream().map(this::kind).toArray(TermKind[]::new);
        subjects = IntStream.range(0, kinds.length).map(this::subject).toArray();
        terms = new double[kinds.length];
        requirements = grid.reserves.stream()
                .map(reserve -> grid.tree(reserve.requirement()))
                .toArray(IndexedTree[]::new);
        up = new boolean[requirements.length];
        IntStream.range(0, up.length)
                .forEach(reserve -> up[reserve] = grid.reserves.get(reserve).up());
        worst = grid.term(Term.WORST);
        second = grid.term(Term.SECOND);
    }

    /** Takes the dispatch that the other methods then speak of. */
    void read(IndexedDispatch dispatch) {
        for (int term = 0; term < terms.length; term++) {
            int subject = subjects[term];
            terms[term] = switch (kinds[term]) {
                case DATA -> at.hour.terms[term];
                case OUT -> at.out[subject] ? 1 : 0;
                case PLANT_MW -> dispatch.plantMw[subject];
                case SOURCE_MW -> dispatch.mw[subject];
                case RUNNING -> dispatch.running[subject];
                case STOPPED -> at.grid.firstUnit[subject + 1] - at.grid.firstUnit[subject] - dispatch.running[subject];
                case FLOW -> dispatch.flowMw[subject];
                case DELIVERED -> at.deliveredMw(subject, dispatch.flowMw[subject]);
                case DC_IN, DC_OUT -> dcMw(dispatch, subject, kinds[term] == TermKind.DC_IN);
            };
        }
        IndexedRules.ReserveRules rows = at.rows();
        terms[worst] = 0;
        terms[second] = 0;
        for (int event = 0; event < rows.lostUnits.length; event++) {
            double lossMw = sum(dispatch, rows.lostUnits[event]);
            for (int term : rows.lostImports[event]) {
                lossMw += Math.max(0, terms[term]);
            }
            terms[second] = Math.max(terms[second], Math.min(terms[worst], lossMw));
            terms[worst] = Math.max(terms[worst], lossMw);
        }
    }

    /** By how much the rows are broken in all, with no tolerance. NaN if one has no value. */
    double breach(IndexedDispatch dispatch) {
        double total = 0;
        for (IndexedRules.Bound bound : at.rows().bounds) {
            total += breach(dispatch, bound);
        }
        return total;
    }

    double breach(IndexedDispatch dispatch, IndexedRules.Bound bound) {
        double quantity = bound.quantity == null ? sum(dispatch, bound.units) : bound.quantity.value(terms);
        double eased = bound.rule < 0 ? 0 : at.hour.easedMw[bound.rule];
        if (bound.upper) {
            return Math.max(0, quantity - eased - bound.limit.value(terms, Double.NEGATIVE_INFINITY, quantity - eased));
        }
        return Math.max(0, bound.limit.value(terms) - (quantity + eased));
    }

    double marginMw(IndexedDispatch dispatch) {
        double requiredMw = at.ranges.waived ? 0 : Math.max(0, requirements[at.reserve].value(terms));
        return (up[at.reserve] ? dispatch.extraLoadMw : -dispatch.extraLoadMw) - requiredMw;
    }

    IndexedTree requirement() {
        return requirements[at.reserve];
    }

    private static double sum(IndexedDispatch dispatch, int[] units) {
        double mw = 0;
        for (int unit : units) {
            mw += dispatch.mw[unit];
        }
        return mw;
    }

    private double dcMw(IndexedDispatch dispatch, int zone, boolean sent) {
        double mw = 0;
        for (int link = 0; link < dispatch.flowMw.length; link++) {
            if ((sent ? at.grid.linkFrom : at.grid.linkTo)[link] == zone
                    && at.grid.links.get(link).dc()) {
                mw += sent ? dispatch.flowMw[link] : at.deliveredMw(link, dispatch.flowMw[link]);
            }
        }
        return mw;
    }

    /** A stopped pump gives 0 MW, which is what the hour's data hold for it. */
    private TermKind kind(Term term) {
        Study study = at.grid.study;
        return switch (term.function()) {
            case "P" ->
                study.plants().containsKey(term.name())
                        ? TermKind.PLANT_MW
                        : study.pumps().containsKey(term.name()) ? TermKind.DATA : TermKind.SOURCE_MW;
            case "N" -> TermKind.RUNNING;
            case "Noff" -> TermKind.STOPPED;
            case "flow" -> TermKind.FLOW;
            case "delivered" -> TermKind.DELIVERED;
            case "dc_in" -> TermKind.DC_IN;
            case "dc_out" -> TermKind.DC_OUT;
            case "out" -> TermKind.OUT;
            case "load", "series", "action", "" -> TermKind.DATA;
            default -> throw new IllegalArgumentException("the screen cannot evaluate " + term);
        };
    }

    private int subject(int term) {
        Study study = at.grid.study;
        String id = at.grid.terms.get(term).name();
        return switch (kinds[term]) {
            case DATA -> 0;
            case OUT, SOURCE_MW -> at.grid.element(id);
            case PLANT_MW, RUNNING, STOPPED ->
                List.copyOf(study.plants().keySet()).indexOf(id);
            case FLOW, DELIVERED -> at.grid.element(id) - at.grid.sourceCount;
            case DC_IN, DC_OUT -> List.copyOf(study.zones().keySet()).indexOf(id);
        };
    }
}
