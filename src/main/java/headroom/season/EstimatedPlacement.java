package headroom.season;

import headroom.result.Margin;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A placement that is being changed, with an estimate of each step's margin. That is ALFRED's own where it has seen the
 * step's outages, and otherwise its margin for the first placement, less the cost of each piece that has gone out since.
 * One thread.
 */
final class EstimatedPlacement {
    /** Stands for a step that has no margin. */
    private static final double NO_MARGIN_MW = -1e6;

    final int[] placement;
    final double[] marginsMw;

    private final SeasonInstance instance;
    private final SeasonMargins margins;
    private final PieceCosts costs;
    private final List<StepOutages> first;
    private final List<StepOutages> outages;
    private final short[][] holders;
    private final double[] linearMw;
    private final BitSet changed = new BitSet();

    EstimatedPlacement(
            SeasonInstance instance, SeasonMargins margins, PieceCosts costs, int[] start, double[] startMw) {
        this.instance = instance;
        this.margins = margins;
        this.costs = costs;
        first = instance.outages(start);
        placement = instance.nonePlaced();
        outages = instance.outages(placement);
        holders = new short[instance.stepCount()][instance.pieces.size()];
        linearMw = new double[instance.stepCount()];
        marginsMw = new double[linearMw.length];
        become(start);
        Arrays.setAll(linearMw, step -> Math.max(NO_MARGIN_MW, startMw[step]));
        System.arraycopy(linearMw, 0, marginsMw, 0, linearMw.length);
    }

    void become(int[] other) {
        for (int request = 0; request < other.length; request++) {
            move(request, other[request]);
        }
    }

    void move(int request, int slot) {
        if (placement[request] != slot) {
            hold(request, -1);
            placement[request] = slot;
            hold(request, 1);
        }
    }

    /** What a request that is not placed would cost at a step: nothing for what is out already. */
    double costMw(int request, int step) {
        double mw = 0;
        for (int piece : instance.piecesOf[request]) {
            mw += holders[step][piece] == 0 && instance.isInService(piece, step) ? costs.mw(piece) : 0;
        }
        return mw;
    }

    boolean hasDeficit(int step) {
        return !outages.get(step).allows(marginsMw[step]);
    }

    boolean hasRequests(int step) {
        return !outages.get(step).pieces().isEmpty();
    }

    /** How many steps differ from the first placement's. */
    int changedSteps() {
        return changed.cardinality();
    }

    private void hold(int request, int count) {
        if (placement[request] == SeasonInstance.LEFT_OUT) {
            return;
        }
        for (int step : instance.slot(request, placement).steps()) {
            StepOutages own = outages.get(step);
            for (int piece : instance.piecesOf[request]) {
                holders[step][piece] = (short) (holders[step][piece] + count);
                boolean out = holders[step][piece] > 0 && instance.isInService(piece, step);
                if (out != own.pieces().get(piece)) {
                    own.pieces().set(piece, out);
                    linearMw[step] -= count * costs.mw(piece);
                }
            }
            Margin known = margins.known(own);
            marginsMw[step] = known == null ? linearMw[step] : Math.max(NO_MARGIN_MW, known.marginOrLeastMw());
            changed.set(step, !own.equals(first.get(step)));
        }
    }
}
