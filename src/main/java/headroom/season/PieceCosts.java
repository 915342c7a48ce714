package headroom.season;

import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** How many MW of margin each piece of equipment is thought to cost. It only guides the search. One thread. */
final class PieceCosts {
    /** The share of an error that one lesson mends. */
    private static final double LEARNING_RATE = 0.5;

    /** A unit that is bottled up costs nothing alone, but many such together do. */
    private static final double LEAST_SHARE_OF_SIZE = 0.1;

    private final double[] mw;
    private final double[] leastMw;

    /** A unit costs its size. Anything else is tried, at the lowest step at which it could be out. */
    PieceCosts(SeasonInstance instance, SeasonMargins margins, double[] baseMw) {
        mw = new double[instance.pieces.size()];
        leastMw = new double[mw.length];
        StepState first = instance.state(new StepOutages(0, new BitSet()));
        Map<Integer, StepOutages> trials = new TreeMap<>();
        for (int request = 0; request < instance.requests.size(); request++) {
            for (int piece : instance.piecesOf[request]) {
                String id = instance.pieces.get(piece).equipment();
                Unit unit = instance.study.units().get(id);
                if (unit != null) {
                    double deratedMw = instance.pieces.get(piece).deratedMw();
                    mw[piece] = Math.max(0, first.of(unit.maxMw()) - (Double.isFinite(deratedMw) ? deratedMw : 0));
                    leastMw[piece] = LEAST_SHARE_OF_SIZE * mw[piece];
                } else if (!instance.study.plants().containsKey(id) && !trials.containsKey(piece)) {
                    trial(instance, request, piece, baseMw).ifPresent(step -> trials.put(piece, step));
                }
            }
        }
        double[] withMw = margins.solveMw(List.copyOf(trials.values()), false);
        double[] withoutMw = margins.solveMw(
                trials.values().stream()
                        .map(trial -> new StepOutages(trial.step(), new BitSet()))
                        .toList(),
                false);
        int turn = 0;
        for (Map.Entry<Integer, StepOutages> trial : trials.entrySet()) {
            double stepMw = withoutMw[turn];
            double leftMw = withMw[turn++];
            mw[trial.getKey()] = Math.max(0, stepMw - (Double.isFinite(leftMw) ? leftMw : -1));
        }
    }

    double mw(int piece) {
        return mw[piece];
    }

    /** The mean of those that cost anything, weighted by their cost. */
    double typicalMw() {
        double sum = Arrays.stream(mw).sum();
        return sum == 0 ? 1 : Arrays.stream(mw).map(each -> each * each).sum() / sum;
    }

    /** Shares the error of each step's estimate among the pieces that changed there. */
    void learn(List<StepOutages> before, double[] beforeMw, List<StepOutages> after, double[] afterMw) {
        double[] correctionsMw = new double[mw.length];
        int[] lessons = new int[mw.length];
        for (int step = 0; step < before.size(); step++) {
            BitSet now = after.get(step).pieces();
            BitSet changed = before.get(step).copy().pieces();
            changed.xor(now);
            IntToDoubleFunction sign = piece -> now.get(piece) ? 1 : -1;
            double errorMw = beforeMw[step]
                    - afterMw[step]
                    - changed.stream()
                            .mapToDouble(piece -> sign.applyAsDouble(piece) * mw[piece])
                            .sum();
            for (int piece : Double.isFinite(errorMw) ? changed.stream().toArray() : new int[0]) {
                correctionsMw[piece] += sign.applyAsDouble(piece) * errorMw / changed.cardinality();
                lessons[piece]++;
            }
        }
        Arrays.setAll(
                mw,
                piece -> Math.max(
                        leastMw[piece],
                        mw[piece] + LEARNING_RATE * correctionsMw[piece] / Math.max(1, lessons[piece])));
    }

    private static Optional<StepOutages> trial(SeasonInstance instance, int request, int piece, double[] baseMw) {
        BitSet alone = new BitSet();
        alone.set(piece);
        return instance.slots.get(request).stream()
                .flatMapToInt(slot -> Arrays.stream(slot.steps()))
                .filter(step -> baseMw[step] >= 0 && instance.isInService(piece, step))
                .boxed()
                .min(Comparator.comparingDouble(step -> baseMw[step]))
                .map(step -> new StepOutages(step, alone));
    }
}
