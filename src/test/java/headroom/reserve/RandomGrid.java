package headroom.reserve;

import static java.util.Objects.requireNonNull;

import headroom.result.Dispatch;
import headroom.result.PlanStep;
import headroom.result.UnitOutput;
import headroom.run.solve.ReserveRequest;
import headroom.table.Sketch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random study of four units, a tie, an interruptible mill, one link or two parallel ones, three actions and perhaps a plan, which also works its own margins out by plain
 * arithmetic. Plant A lies in the north and plant B in the city. Every rating is a multiple of 10 MW.
 */
public final class RandomGrid implements EnumeratedGrid {
    static final List<String> UNITS = List.of("A1", "A2", "A3", "B1");
    private static final double SLACK_MW = 0.005;

    /** A stopped unit's output is NaN. */
    private record Point(double[] unitMw, double tieMw, double millMw, Set<String> actions) {
        double mw(int unit) {
            return Double.isNaN(unitMw[unit]) ? 0 : unitMw[unit];
        }

        double northMw() {
            return mw(0) + mw(1) + mw(2);
        }

        double running() {
            return (double)
                    Arrays.stream(unitMw, 0, 3).filter(mw -> !Double.isNaN(mw)).count();
        }

        double taken(String action) {
            return actions.contains(action) ? 1 : 0;
        }
    }

    private record Sum(String text, ToDoubleFunction<Point> value) {
        double at(Point point) {
            return value.applyAsDouble(point);
        }
    }

    private final Sketch sketch = Sketch.city();
    private final Random random;
    private final List<List<Double>> outputs = new ArrayList<>();
    private final List<Predicate<Point>> rules = new ArrayList<>();
    private final List<int[]> contingencies = new ArrayList<>();
    private final Map<String, Sum> requirements = new LinkedHashMap<>();
    private final Map<String, Integer> priorities = new HashMap<>();
    private final int cityMw;
    private final int northLoadMw;
    private final int exportMw;
    private final int cutMw;
    private final double keep;
    private final String other;
    private final boolean chained;
    private final boolean parallel;
    private final boolean planned;
    private final int millMostMw;
    private final int millLeastMw;
    private final Map<String, UnitOutput> plannedUnits = new HashMap<>();

    public RandomGrid(long seed) {
        random = new Random(seed * 7919);
        cityMw = tens(2, 9);
        northLoadMw = tens(0, 3);
        exportMw = tens(0, 2);
        cutMw = tens(1, 3);
        keep = random.nextBoolean() ? 1 : 0.8;
        other = pick("waive,UP,", "curtail,TIE,", "load_share,CITY,0.5", "load,NORTH,20");
        chained = random.nextInt(4) == 0;
        parallel = random.nextBoolean();
        planned = random.nextInt(3) == 0;
        millMostMw = tens(0, 4);
        millLeastMw = Math.min(millMostMw, pick(0, 0, 20));
        String unit = pick("1", "1", "1e-9", "1e-3", "1e9");
        sketch.replace("zones", "id,load_mw", "CITY," + cityMw, "NORTH," + northLoadMw)
                .add("plants", "id,zone,kind", "A,NORTH,controllable", "B,CITY,controllable")
                .add(
                        "resources",
                        "id,zone,kind,scheduled_mw,max_mw",
                        "TIE,CITY,tie," + -exportMw + ",10",
                        "MILL,NORTH,interruptible," + millLeastMw + "," + millMostMw)
                .add(
                        "effects",
                        "action,effect,target,amount",
                        "CUT,load,CITY," + cutMw,
                        "EASE,limit,K0,20*" + unit,
                        "OTHER," + other);
        for (String action : ACTIONS) {
            priorities.put(action, random.nextInt(6));
            sketch.add(
                    "actions",
                    "id,priority,requires",
                    action + "," + priorities.get(action) + (chained && action.equals("CUT") ? ",EASE" : ""));
        }
        addUnits();
        addGrid(unit);
        addReserve("UP", "up");
        addReserve("DOWN", "down");
    }

    @Override
    public Sketch sketch() {
        return sketch;
    }

    @Override
    public ReserveRequest request() {
        PlanStep step = new PlanStep(Sketch.at(0), Sketch.at(1), plannedUnits, Map.of(), Map.of());
        return ReserveRequest.of(sketch.study()).withPlan(planned ? List.of(step) : List.of());
    }

    /** The best margin over the dispatches in steps of 10 MW; minus infinity if there is none. */
    @Override
    public double bestMarginMw(String reserve, Set<String> actions) {
        return best(reserve, actions, new double[UNITS.size()], 0);
    }

    /** Minus infinity if the dispatch breaks a rule. */
    @Override
    public double marginMw(String reserve, Set<String> actions, Dispatch dispatch) {
        double[] unitMw = UNITS.stream()
                .mapToDouble(id -> dispatch.unitMw().getOrDefault(id, Double.NaN))
                .toArray();
        return marginMw(
                reserve,
                new Point(
                        unitMw,
                        dispatch.resourceMw().getOrDefault("TIE", 0.0),
                        dispatch.resourceMw().getOrDefault("MILL", 0.0),
                        actions));
    }

    /** Infinite for a set that lacks a required action. */
    @Override
    public double priority(Set<String> actions) {
        return chained && actions.contains("CUT") && !actions.contains("EASE")
                ? Double.POSITIVE_INFINITY
                : actions.stream()
                        .mapToInt(id -> priorities.getOrDefault(id, 0))
                        .sum();
    }

    private double best(String reserve, Set<String> actions, double[] unitMw, int unit) {
        double best = Double.NEGATIVE_INFINITY;
        if (unit == unitMw.length) {
            for (int tieMw = -exportMw; tieMw <= 10; tieMw += 10) {
                for (int millMw = 0; millMw <= Math.min(millMostMw, northLoadMw); millMw += 10) {
                    best = Math.max(best, marginMw(reserve, new Point(unitMw, tieMw, millMw, actions)));
                }
            }
            return best;
        }
        for (double mw : outputs.get(unit)) {
            unitMw[unit] = mw;
            best = Math.max(best, best(reserve, actions, unitMw, unit + 1));
        }
        return best;
    }

    private double marginMw(String reserve, Point point) {
        for (Predicate<Point> rule : rules) {
            if (!rule.test(point)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        double loadMw = Math.max(0, cityMw * (1 - 0.5 * takes(point, "load_share")) - cutMw * point.taken("CUT"));
        double extraMw = deliveredMw(point) + point.mw(3) + point.tieMw - loadMw;
        double requiredMw =
                Math.max(0, requireNonNull(requirements.get(reserve)).at(point));
        return reserve.equals("UP") ? extraMw - requiredMw * (1 - takes(point, "waive")) : -extraMw - requiredMw;
    }

    private double takes(Point point, String effect) {
        return other.startsWith(effect) ? point.taken("OTHER") : 0;
    }

    private double flowMw(Point point) {
        return point.northMw() + point.millMw - northLeftMw(point);
    }

    private double northLeftMw(Point point) {
        return Math.max(0, northLoadMw - 20 * takes(point, "load,"));
    }

    private double deliveredMw(Point point) {
        return flowMw(point) * (flowMw(point) >= 0 ? keep : 1 / keep);
    }

    private double lossMw(Point point, int rank) {
        double[] losses = new double[contingencies.size() + 2];
        for (int i = 0; i < contingencies.size(); i++) {
            for (int unit : contingencies.get(i)) {
                losses[i] += point.mw(unit);
            }
        }
        Arrays.sort(losses);
        return losses[losses.length - 1 - rank];
    }

    private void addUnits() {
        int low = 0;
        int high = 0;
        for (int i = 0; i < UNITS.size(); i++) {
            if (i == 0 || random.nextInt(3) == 0) {
                low = tens(0, 3);
                high = low + tens(1, 2);
            }
            String id = UNITS.get(i);
            sketch.add(
                    "units",
                    "id,plant,order,min_mw,max_mw",
                    id + "," + id.charAt(0) + "," + i + "," + low + "," + high);
            String state = pick("out", "forced_on", "restricted", "", "", "", "", "");
            int most = state.equals("restricted") ? high - 10 : high;
            if (state.equals("restricted")) {
                sketch.restrict(id, "," + most);
            } else if (!state.isEmpty()) {
                sketch.outage(state, id);
            }
            List<Double> choices = new ArrayList<>(List.of(Double.NaN));
            IntStream.rangeClosed(low / 10, most / 10).forEach(tens -> choices.add(10.0 * tens));
            outputs.add(choices);
            int unit = i;
            int least = low;
            rules.add(point -> Double.isNaN(point.unitMw[unit])
                    ? !state.equals("forced_on")
                    : !state.equals("out") && between(least, point.mw(unit), most));
            addTiming(i, state, planned && random.nextBoolean() ? tens(Math.max(1, low / 10), high / 10) : 0);
        }
    }

    /** Both reserves have ten minutes. */
    private void addTiming(int unit, String state, int plannedMw) {
        String id = UNITS.get(unit);
        int startMinutes = pick(0, 10, 20);
        int downMinutes = pick(0, 0, 30);
        int stoppedMinutes = pick(0, 10, 20, 500, 500);
        int rampMw = pick(10, 20, 1000);
        sketch.set(
                "units",
                id,
                "start_minutes,min_down_minutes,initial_minutes,ramp_mw_per_minute",
                startMinutes + "," + downMinutes + "," + stoppedMinutes + "," + rampMw / 10);
        if (plannedMw > 0) {
            plannedUnits.put(id, new UnitOutput(plannedMw, 0));
        }
        boolean running = state.equals("forced_on") || (plannedMw > 0 && !state.equals("out"));
        boolean starts = stoppedMinutes + 10 >= Math.max(startMinutes, downMinutes) && !(planned && startMinutes > 10);
        rules.add(point -> Double.isNaN(point.unitMw[unit])
                ? !running
                : (running || starts) && (!planned || between(plannedMw - rampMw, point.mw(unit), plannedMw + rampMw)));
    }

    /** @param unit what the limits are multiplied by */
    private void addGrid(String unit) {
        int backMw = tens(0, 3);
        int mostMw = tens(3, 12);
        boolean unbounded = backMw == 0 && random.nextBoolean();
        String columns = "id,from,to,kind,loss,min_mw,max_mw";
        String loss = keep == 1 ? "0," : "0.2,";
        String most = unbounded ? "" : Integer.toString(mostMw);
        if (!parallel) {
            sketch.add("links", columns, "L,NORTH,CITY,dc," + loss + -backMw + "," + most);
        } else if (unbounded) {
            sketch.add("links", columns, "L,NORTH,CITY,ac," + loss + "0,", "M,NORTH,CITY,ac," + loss + "0,");
        } else {
            // With no circle the two carry power the same way, and act as one.
            String half = loss + -backMw / 2 + "," + mostMw / 2;
            sketch.add("links", columns, "L,NORTH,CITY,ac," + half, "M,NORTH,CITY,ac," + half);
        }
        rules.add(point -> between(
                Math.min(millLeastMw, northLeftMw(point)), point.millMw, Math.min(millMostMw, northLeftMw(point))));
        rules.add(point -> between(-backMw, flowMw(point), unbounded ? Double.POSITIVE_INFINITY : mostMw));
        rules.add(point -> between(-exportMw * (1 - takes(point, "curtail")), point.tieMw, 10));
        for (int i = random.nextInt(2); i >= 0; i--) {
            Sum quantity = term();
            Sum limit = tree(2);
            int sign = random.nextInt(5) == 0 ? -1 : 1;
            int easedMw = i == 0 ? 20 : 0;
            sketch.limit("K" + i, unit + "*" + quantity.text, sign > 0 ? "<=" : ">=", unit + "*(" + limit.text + ")");
            rules.add(
                    point -> sign * (quantity.at(point) - limit.at(point)) <= easedMw * point.taken("EASE") + SLACK_MW);
        }
        for (int i = random.nextInt(5); i > 0; i--) {
            int[] units = random.ints(random.nextInt(1, 3), 0, UNITS.size())
                    .distinct()
                    .toArray();
            contingencies.add(units);
            sketch.add(
                    "contingencies",
                    "id,units",
                    "C" + i + "," + Arrays.stream(units).mapToObj(UNITS::get).collect(Collectors.joining(" ")));
        }
        if (random.nextInt(3) == 0) {
            Sum limit = tree(1);
            sketch.add("topology", "id,units,limit", "T,A2 B1," + limit.text);
            rules.add(point -> point.mw(1) + point.mw(3) <= limit.at(point) + SLACK_MW);
        }
    }

    private void addReserve(String id, String direction) {
        Sum requirement = random.nextBoolean() ? losses() : extremum(losses(), losses());
        requirements.put(id, requirement);
        sketch.add(
                "reserves",
                "id,direction,yield,minutes,uses,restore,requirement",
                id + "," + direction + ",max,10,tie interruptible,yes," + requirement.text);
    }

    private Sum losses() {
        double first = pick(0.0, 0.5, 1.0, 1.5);
        double second = pick(0.0, 0.5, 1.0, 2.0);
        int constant = tens(-3, 1);
        return new Sum(
                first + "*worst + " + second + "*second + " + constant,
                point -> first * lossMw(point, 0) + second * lossMw(point, 1) + constant);
    }

    private Sum tree(int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            Sum term =
                    random.nextInt(6) == 0 ? new Sum("30*action(OTHER)", point -> 30 * point.taken("OTHER")) : term();
            int factor = pick(-50, -2, -1, -1, 0, 1);
            int constant = tens(1, 6) * Math.max(1, -factor);
            return new Sum(factor + "*" + term.text + " + " + constant, point -> factor * term.at(point) + constant);
        }
        Sum inner = extremum(tree(depth - 1), tree(depth - 1));
        return random.nextInt(4) > 0 ? inner : new Sum("90 - " + inner.text, point -> 90 - inner.at(point));
    }

    private Sum extremum(Sum left, Sum right) {
        boolean min = random.nextBoolean();
        return new Sum(
                (min ? "min(" : "max(") + left.text + ", " + right.text + ")",
                point -> min ? Math.min(left.at(point), right.at(point)) : Math.max(left.at(point), right.at(point)));
    }

    private Sum term() {
        return switch (random.nextInt(9)) {
            case 0 -> new Sum("P(A)", Point::northMw);
            case 1 -> new Sum("P(A1)", point -> point.mw(0));
            case 2 -> new Sum("P(B)", point -> point.mw(3));
            case 3 -> new Sum("P(TIE)", Point::tieMw);
            case 4 -> new Sum("20*N(A)", point -> 20 * point.running());
            case 5 -> new Sum("20*Noff(A)", point -> 20 * (3 - point.running()));
            case 6 ->
                new Sum(
                        parallel ? "(delivered(L) + delivered(M))" : pick("delivered(L)", "dc_out(CITY)"),
                        this::deliveredMw);
            default -> new Sum(parallel ? "(flow(L) + flow(M))" : pick("flow(L)", "dc_in(NORTH)"), this::flowMw);
        };
    }

    private static boolean between(double low, double value, double high) {
        return value >= low - SLACK_MW && value <= high + SLACK_MW;
    }

    private int tens(int low, int high) {
        return 10 * random.nextInt(low, high + 1);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
