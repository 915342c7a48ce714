package headroom.schedule;

import static headroom.table.Sketch.row;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.expression.Interval;
import headroom.milp.BranchAndBound;
import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.MilpSettings;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.milp.SolverChoice;
import headroom.table.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tiny random study with water, a min/max limit, ramps and minimum times, and its optimum by enumeration. Every
 * sequence of sets of units, tetrahedra and branches of the limit is tried, each in a linear program that is written
 * here from the format's definition. Units 0 and 1 are plant A, which has a lake and feeds a link. Unit 2 is plant B.
 */
final class EnumeratedStudy {
    private static final int STEPS = 3;
    private static final List<String> IDS = List.of("A1", "A2", "B1");
    private static final int MIN = 0;
    private static final int OPT = 1;
    private static final int MAX = 2;

    /** @param end of plant A's tetrahedron */
    private record Pick(int set, int end, boolean sloped) {
        boolean runs(int unit) {
            return (set >> unit & 1) == 1;
        }
    }

    private record Machine(
            double[] mw,
            double[] m3s,
            int maneuverCost,
            double setpointCost,
            double rampMw,
            int upMinutes,
            int downMinutes,
            int startMinutes,
            double initialMw,
            int initialMinutes) {}

    final Sketch sketch = Sketch.city();

    private final Random random;
    private final List<Machine> units = new ArrayList<>();
    private final double[] loadMw = new double[STEPS];
    private final int minutes;
    private final int changeCost;
    private final int yieldCost;
    private final int sfcUpMw;
    private final double keep;
    private final double halfRangeM;
    private final double headLoss;
    private final double volumeHm3;
    private final int inflowM3s;
    private final int spillM3s;
    private final int spillCost;
    private final int levelCost;
    private final int waterValue;
    private final double softMinShare;
    private final double endMaxShare;
    private final int slopedMw;
    private final int countedMw;
    private double best = Double.POSITIVE_INFINITY;

    EnumeratedStudy(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        minutes = 30 * random.nextInt(1, 3);
        // The yield cost is linear only where the head is steady.
        boolean steady = random.nextBoolean();
        halfRangeM = steady ? 1e-4 : 5;
        yieldCost = steady ? random.nextInt(3) : 0;
        headLoss = 1e-5 * random.nextInt(3);
        changeCost = random.nextInt(30);
        sfcUpMw = 10 * random.nextInt(3);
        keep = 1 - 0.03 * random.nextInt(3);
        volumeHm3 = random.nextDouble(0.3, 3);
        inflowM3s = random.nextInt(200);
        spillM3s = 60 * random.nextInt(3);
        spillCost = random.nextInt(300);
        levelCost = random.nextInt(500);
        waterValue = 100 * random.nextInt(3);
        softMinShare = random.nextDouble(0.7);
        endMaxShare = random.nextDouble(0.3, 1);
        slopedMw = random.nextInt(80, 260);
        countedMw = random.nextInt(10, 60);
        IDS.forEach(id -> units.add(drawUnit()));
        double mw = units.stream().mapToDouble(Machine::initialMw).sum();
        for (int t = 0; t < STEPS; t++) {
            mw = new Interval(40, 220).clamp(mw + random.nextInt(-70, 71));
            loadMw[t] = mw;
        }
        describe();
    }

    /** Infinite if no plan holds every rule. */
    double optimum() {
        extend(List.of());
        return best - waterValue * inflowM3s * hm3PerM3s() * STEPS;
    }

    private Machine drawUnit() {
        double maxMw = random.nextInt(60, 130);
        double[] mw = {maxMw * random.nextDouble(0.15, 0.4), 0.8 * maxMw, maxMw};
        return new Machine(
                mw,
                new double[] {1.35 * mw[MIN], 1.15 * mw[OPT], 1.25 * mw[MAX]},
                random.nextInt(60),
                0.25 * random.nextInt(3),
                random.nextInt(20, 110),
                minutes * random.nextInt(4),
                minutes * random.nextInt(3),
                random.nextInt(100),
                random.nextInt(3) == 0 ? 0 : random.nextDouble(mw[MIN], maxMw),
                random.nextInt(200));
    }

    private void describe() {
        sketch.loads(minutes, loadMw)
                .setting("yield_cost", yieldCost)
                .setting("sfc_up_mw", sfcUpMw)
                .add("zones", "id", "HILL")
                .add("links", "id,from,to,kind,loss", row("L", "HILL", "CITY", "ac", 1 - keep))
                .limit("GATE", "flow(L)", "<=", "max(%d - P(B), min(150, 40 + %d*N(A)))".formatted(slopedMw, countedMw))
                .add(
                        "plants",
                        "id,zone,kind,change_cost,reservoir,tailwater_m,rated_head_m,head_loss",
                        row("A", "HILL", "controllable", changeCost, "LAKE", 5, 100, headLoss),
                        row("B", "CITY", "controllable", changeCost))
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,inflow_m3s,soft_min_m,end_max_m,level_cost,water_value",
                        row(
                                "LAKE",
                                levelM(0),
                                levelM(1),
                                volumeHm3,
                                105,
                                inflowM3s,
                                levelM(softMinShare),
                                levelM(endMaxShare),
                                levelCost,
                                waterValue))
                .add("spillways", "id,reservoir,max_m3s,cost", row("WEIR", "LAKE", spillM3s, spillCost));
        for (int i = 0; i < units.size(); i++) {
            Machine unit = units.get(i);
            sketch.add(
                    "units",
                    "id,plant,sfc,min_mw,opt_mw,max_mw,min_m3s,opt_m3s,max_m3s,maneuver_cost,setpoint_cost,"
                            + "ramp_mw_per_minute,min_up_minutes,min_down_minutes,start_minutes,initial_mw,initial_minutes",
                    row(
                            IDS.get(i),
                            IDS.get(i).charAt(0),
                            "yes",
                            unit.mw[MIN],
                            unit.mw[OPT],
                            unit.mw[MAX],
                            unit.m3s[MIN],
                            unit.m3s[OPT],
                            unit.m3s[MAX],
                            unit.maneuverCost,
                            unit.setpointCost,
                            unit.rampMw / minutes,
                            unit.upMinutes,
                            unit.downMinutes,
                            unit.startMinutes,
                            unit.initialMw,
                            unit.initialMinutes));
        }
    }

    /** No step has a negative cost, so a start that is impossible or already too dear leads nowhere. */
    private void extend(List<Pick> picks) {
        double cost = picks.isEmpty() ? 0 : cheapest(picks);
        if (cost >= best || picks.size() == STEPS) {
            best = Math.min(best, cost);
            return;
        }
        for (int choice = 0; choice < 32; choice++) {
            Pick pick = new Pick(choice / 4, choice / 2 % 2 * MAX, choice % 2 == 0);
            List<Pick> longer = Stream.concat(picks.stream(), Stream.of(pick)).toList();
            double mostMw = IntStream.range(0, 3)
                    .filter(pick::runs)
                    .mapToDouble(i -> 1.05 * units.get(i).mw[MAX])
                    .sum();
            double leastMw = IntStream.range(0, 3)
                    .filter(pick::runs)
                    .mapToDouble(i -> 0.8 * units.get(i).mw[MIN])
                    .sum();
            // With plant A stopped, its tetrahedron and its limit's branch change nothing.
            boolean distinct = pick.runs(0) || pick.runs(1) || choice % 4 == 1;
            if (distinct
                    && new Interval(leastMw, mostMw - sfcUpMw).excess(loadMw[picks.size()]) == 0
                    && IntStream.range(0, 3).allMatch(i -> keepsItsTimes(longer, i))) {
                extend(longer);
            }
        }
    }

    private boolean keepsItsTimes(List<Pick> picks, int i) {
        Machine unit = units.get(i);
        boolean running = unit.initialMw > 0;
        int since = unit.initialMinutes;
        for (Pick pick : picks) {
            if (pick.runs(i) != running) {
                if (since < (running ? unit.upMinutes : Math.max(unit.downMinutes, unit.startMinutes))) {
                    return false;
                }
                running = !running;
                since = 0;
            }
            since += minutes;
        }
        return true;
    }

    private double cheapest(List<Pick> picks) {
        Model lp = new Model();
        Linear hm3 = Linear.constant(volumeHm3 / 2);
        List<Linear> before =
                units.stream().map(unit -> Linear.constant(unit.initialMw)).toList();
        int ran = IntStream.range(0, 3)
                .map(i -> units.get(i).initialMw > 0 ? 1 << i : 0)
                .sum();
        for (int t = 0; t < picks.size(); t++) {
            Pick pick = picks.get(t);
            Linear endHm3 = lp.quantity("", new Interval(0, volumeHm3));
            Linear releasedM3s = lp.quantity("", new Interval(0, spillM3s));
            lp.addCost(releasedM3s, spillCost * hm3PerM3s());
            Linear roomMw = new Linear();
            List<Linear> mw = plantA(
                    lp, pick, new Linear().add(hm3, 0.5 / volumeHm3).add(endHm3, 0.5 / volumeHm3), releasedM3s, roomMw);
            Machine dry = units.get(2);
            mw.add(lp.quantity("", pick.runs(2) ? new Interval(dry.mw[MIN], dry.mw[MAX]) : Interval.of(0)));
            if (pick.runs(2)) {
                roomMw.add(dry.mw[MAX]).add(mw.get(2), -1);
                payOutside(lp, mw.get(2), Interval.of(dry.mw[OPT]), yieldCost * minutes / 60.0);
            }
            lp.atMost("", Linear.constant(sfcUpMw), roomMw);
            Linear flowMw = new Linear().add(mw.get(0)).add(mw.get(1));
            lp.row("", new Linear().add(flowMw, keep).add(mw.get(2)), Interval.of(loadMw[t]));
            lp.atMost(
                    "",
                    flowMw,
                    pick.sloped
                            ? Linear.constant(slopedMw).add(mw.get(2), -1)
                            : Linear.constant(Math.min(150, 40 + countedMw * Integer.bitCount(pick.set & 3))));
            lp.equal(
                    "",
                    endHm3,
                    new Linear().add(hm3).add(inflowM3s * hm3PerM3s()).add(releasedM3s, -hm3PerM3s()));
            lp.addCost(releasedM3s, waterValue * hm3PerM3s());
            payOutside(lp, endHm3, new Interval(softMinShare * volumeHm3, volumeHm3), levelCost);
            payOutside(lp, endHm3, new Interval(0, endMaxShare * volumeHm3), t == STEPS - 1 ? levelCost : 0);
            moves(lp, ran, pick, before, mw);
            hm3 = endHm3;
            before = mw;
            ran = pick.set;
        }
        Solution solution = BranchAndBound.solve(lp, 0, 1, Budget.unlimited());
        if (solution.status() == SolutionStatus.NONE) {
            solution = SolverChoice.current()
                    .solve(lp, new MilpSettings(MilpSettings.Tuning.STRICT, 0), Budget.unlimited());
        }
        assertThat(solution.status()).isIn(SolutionStatus.OPTIMAL, SolutionStatus.INFEASIBLE);
        return solution.objective();
    }

    /** Returns each unit's MW, and adds its flow and its SFC up to the totals. */
    private List<Linear> plantA(Model lp, Pick pick, Linear fullness, Linear totalM3s, Linear roomMw) {
        List<Linear> mw = new ArrayList<>(List.of(new Linear(), new Linear()));
        for (int full = 0; full < 2; full++) {
            Linear weights = new Linear();
            for (int point : List.of(OPT, pick.end)) {
                Linear weight = lp.quantity("", new Interval(0, 1));
                weights.add(weight);
                for (int i = 0; i < 2; i++) {
                    if (pick.runs(i)) {
                        double vertexMw = vertexMw(pick, i, point, full);
                        mw.get(i).add(weight, vertexMw);
                        totalM3s.add(weight, units.get(i).m3s[point]);
                        roomMw.add(weight, vertexMw(pick, i, MAX, full) - vertexMw);
                        lp.addCost(
                                weight, yieldCost * minutes / 60.0 * Math.abs(vertexMw - vertexMw(pick, i, OPT, full)));
                    }
                }
            }
            lp.equal("", weights, full == 1 ? fullness : Linear.constant(1).add(fullness, -1));
        }
        return mw;
    }

    private double vertexMw(Pick pick, int unit, int point, int full) {
        double m3s = IntStream.range(0, 2)
                .filter(pick::runs)
                .mapToDouble(i -> units.get(i).m3s[point])
                .sum();
        return units.get(unit).mw[point] * (levelM(full) - 5 - headLoss * m3s * m3s) / 100;
    }

    private void moves(Model lp, int ran, Pick pick, List<Linear> before, List<Linear> mw) {
        int switched = ran ^ pick.set;
        lp.addCost(Linear.constant(changeCost), Integer.signum(switched & 3) + Integer.signum(switched & 4));
        for (int i = 0; i < 3; i++) {
            Machine unit = units.get(i);
            boolean switches = (switched >> i & 1) == 1;
            Linear moveMw = Linear.difference(mw.get(i), before.get(i));
            double mostMw = unit.rampMw + (switches ? unit.mw[MIN] : 0);
            lp.row("", moveMw, new Interval(-mostMw, mostMw));
            lp.addCost(Linear.constant(unit.maneuverCost), switches ? 1 : 0);
            payOutside(lp, moveMw, Interval.of(0), (switched & (i < 2 ? 3 : 4)) == 0 ? unit.setpointCost : 0);
        }
    }

    private static void payOutside(Model lp, Linear value, Interval free, double price) {
        if (price > 0) {
            Linear outside = lp.quantity("", Model.NON_NEGATIVE);
            lp.atMost("", Linear.constant(-free.high()).add(value), outside);
            lp.atMost("", Linear.constant(free.low()).add(value, -1), outside);
            lp.addCost(outside, price);
        }
    }

    private double levelM(double fullness) {
        return 105 + halfRangeM * (2 * fullness - 1);
    }

    private double hm3PerM3s() {
        return minutes * 60 / 1e6;
    }
}
