package headroom.schedule.colgen;

import static java.util.Objects.requireNonNull;

import headroom.milp.Solution;
import headroom.schedule.model.ConfigurationChoice;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a relaxed commitment whole, by branch and price: it dives to a plan, then tries the most promising branches
 * that it passed. A general solver cannot do this, since arcs and rules keep entering at every node.
 */
public final class BranchAndPrice {
    private static final double WHOLE = 1e-5;
    /** In units of the dearest change. A branch that costs more than this is compared with its sibling at once. */
    private static final double LARGE_RISE = 0.1;

    private static final int PRICING_ROUNDS = 3;

    /** At one step, a plant keeps only the configurations on one side of a split. */
    private record BranchingChoice(
            PlantColumns graph,
            int step,
            BitSet kept,
            @Nullable BranchingChoice parent) {}

    private record Node(BranchingChoice cut, double bound, double estimate) {}

    private record Split(PlantColumns graph, int step, BitSet likely, BitSet unlikely, double score) {}

    private final CommitmentMaster master;
    private final double costScale;
    private final DoubleSupplier jitter;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::estimate));
    private @Nullable BranchingChoice applied;
    private int nodes;

    /** @param jitter a factor on each split's score; one that varies sends a second search down another tree */
    public BranchAndPrice(CommitmentMaster master, double costScale, DoubleSupplier jitter) {
        this.jitter = jitter;
        this.master = master;
        this.costScale = costScale;
    }

    /**
     * The best whole solution found that costs less than the cutoff.
     *
     * @param moreNodes after the first dive, no other starts once this many nodes have been solved
     */
    public Optional<Solution> search(Solution root, double cutoff, int moreNodes) {
        Optional<Solution> best = dive(null, root, cutoff);
        while (nodes < moreNodes && !open.isEmpty()) {
            double ceiling = best.map(Solution::objective).orElse(cutoff) - 1e-3 * costScale;
            Node node = open.remove();
            if (node.bound < ceiling) {
                Optional<Solution> found = dive(node.cut, solve(node.cut), ceiling);
                best = found.isPresent() ? found : best;
            }
        }
        return best;
    }

    private Optional<Solution> dive(@Nullable BranchingChoice from, Solution start, double cutoff) {
        BranchingChoice path = from;
        Solution solution = start;
        while (solution.objective() < cutoff) {
            Split split = split(solution);
            if (split == null) {
                return Optional.of(solution);
            }
            BranchingChoice taken = new BranchingChoice(split.graph, split.step, split.likely, path);
            BranchingChoice other = new BranchingChoice(split.graph, split.step, split.unlikely, path);
            Solution child = solve(taken);
            double rise = child.objective() - solution.objective();
            if (rise > LARGE_RISE * costScale || child.objective() >= cutoff) {
                Solution sibling = solve(other);
                if (sibling.objective() < child.objective()) {
                    open.add(new Node(taken, child.objective(), child.objective()));
                    taken = other;
                    child = sibling;
                } else {
                    open.add(new Node(other, sibling.objective(), sibling.objective()));
                }
            } else {
                open.add(new Node(other, solution.objective(), solution.objective() + LARGE_RISE * costScale));
            }
            path = taken;
            solution = child;
        }
        return Optional.empty();
    }

    private Solution solve(BranchingChoice cut) {
        Set<PlantColumns> touched = new HashSet<>();
        Map<PlantColumns, Map<Integer, BitSet>> kept = new HashMap<>();
        for (BranchingChoice each = cut; each != null; each = each.parent) {
            kept.computeIfAbsent(each.graph, any -> new HashMap<>()).merge(each.step, each.kept, BranchAndPrice::both);
            touched.add(each.graph);
        }
        for (BranchingChoice each = applied; each != null; each = each.parent) {
            touched.add(each.graph);
        }
        for (PlantColumns graph : master.columns) {
            if (touched.contains(graph)) {
                graph.allow(kept.getOrDefault(graph, Map.of()));
            }
        }
        applied = cut;
        nodes++;
        return master.relax(PRICING_ROUNDS, LARGE_RISE * costScale);
    }

    /** Where the mixture spans the most MW, or the most cost of maneuvers where its configurations give the same. */
    private @Nullable Split split(Solution solution) {
        Split best = null;
        for (PlantColumns graph : master.columns) {
            for (int s = 1; s <= graph.stepCount(); s++) {
                ConfigurationChoice choice = graph.choice(s);
                if (solution.value(choice.shares().get(choice.taken(solution))) < 1 - WHOLE) {
                    Split split = split(graph, s, solution);
                    best = best == null || split.score > best.score ? split : best;
                }
            }
        }
        return best;
    }

    /** By one unit: it runs, or it does not. By count where counts are mixed, since like units can stand in for it. */
    private Split split(PlantColumns graph, int step, Solution solution) {
        ConfigurationChoice choice = graph.choice(step);
        double[] shares = choice.shares().stream().mapToDouble(solution::value).toArray();
        List<Unit> units = master.rows.instance.plants.get(graph.plant).units();
        StepState state = master.rows.instance.horizon.step(master.rows.window.from() + step - 1);
        Split best = null;
        for (int i = 0; i < 2 * units.size(); i++) {
            int unit = i % units.size();
            boolean byCount = i < units.size();
            BitSet side = new BitSet();
            double share = 0;
            for (int k = 0; k < shares.length; k++) {
                if (byCount ? choice.get(k).count() > unit : choice.get(k).runs(unit)) {
                    side.set(k);
                    share += shares[k];
                }
            }
            double fraction = Math.min(share, 1 - share);
            double score = (fraction < WHOLE / shares.length ? 0 : fraction)
                    * (1 + state.of(units.get(unit).maxMw()))
                    * (byCount ? 1 : 0.1);
            if (best == null || score > best.score) {
                BitSet rest = (BitSet) side.clone();
                rest.flip(0, shares.length);
                best = share >= 0.5
                        ? new Split(graph, step, side, rest, score)
                        : new Split(graph, step, rest, side, score);
            }
        }
        Split chosen = requireNonNull(best);
        return new Split(graph, step, chosen.likely, chosen.unlikely, chosen.score * jitter.getAsDouble());
    }

    private static BitSet both(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.and(b);
        return both;
    }
}
