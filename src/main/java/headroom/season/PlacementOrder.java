package headroom.season;

import headroom.study.OutageRequest;
import java.util.Arrays;

/** Tells which of two placements is better. Each comparison is negative where the first is. Any thread. */
final class PlacementOrder {
    /** Margins that are closer than this are equal, as far as the solver can tell. */
    static final double EQUAL_MW = 0.01;

    private final SeasonInstance instance;
    private final boolean countsMoves;
    private final int[] ranks;
    private final int rankCount;

    PlacementOrder(SeasonInstance instance, SeasonGoal.Aim aim) {
        this.instance = instance;
        countsMoves = aim == SeasonGoal.Aim.FEWEST_MOVES;
        double[] priorities = instance.requests.stream()
                .mapToDouble(OutageRequest::priority)
                .distinct()
                .sorted()
                .toArray();
        ranks = instance.requests.stream()
                .mapToInt(request -> Arrays.binarySearch(priorities, request.priority()))
                .toArray();
        rankCount = priorities.length;
    }

    /** By the requests that are left out, the most important first; and then, if that is the aim, by moves and by hours moved. */
    int byRequests(int[] one, int[] other) {
        double[] differences = new double[rankCount + 2];
        for (int request = 0; request < one.length; request++) {
            if (one[request] != other[request]) {
                add(differences, request, one, 1);
                add(differences, request, other, -1);
            }
        }
        for (double difference : differences) {
            if (Math.abs(difference) > 1e-6) {
                return difference < 0 ? -1 : 1;
            }
        }
        return 0;
    }

    /** Whether a placement could do as well as another, if it placed every request from a number on. */
    boolean mayPlaceAsMany(int[] begun, int undecided, int[] other) {
        int[] excess = new int[rankCount];
        for (int request = 0; request < other.length; request++) {
            excess[ranks[request]] += (request < undecided && begun[request] == SeasonInstance.LEFT_OUT ? 1 : 0)
                    - (other[request] == SeasonInstance.LEFT_OUT ? 1 : 0);
        }
        return Arrays.compare(excess, new int[rankCount]) <= 0;
    }

    /** By the lowest margin, then the next lowest, and so on. Steps that are the same in both may be left out. */
    static int byMargins(double[] oneMw, double[] otherMw) {
        double[] one = oneMw.clone();
        double[] other = otherMw.clone();
        Arrays.sort(one);
        Arrays.sort(other);
        for (int i = 0; i < one.length; i++) {
            if (Math.abs(one[i] - other[i]) > EQUAL_MW) {
                return one[i] > other[i] ? -1 : 1;
            }
        }
        return 0;
    }

    int compare(int[] one, double[] oneMw, int[] other, double[] otherMw) {
        int order = byRequests(one, other);
        return order != 0 ? order : byMargins(oneMw, otherMw);
    }

    private void add(double[] counts, int request, int[] placement, int sign) {
        if (placement[request] == SeasonInstance.LEFT_OUT) {
            counts[ranks[request]] += sign;
        } else if (countsMoves) {
            double shiftHours = instance.slot(request, placement).shiftHours();
            counts[rankCount] += sign * Math.signum(shiftHours);
            counts[rankCount + 1] += sign * shiftHours;
        }
    }
}
