package headroom.reserve;

import headroom.result.Dispatch;
import headroom.result.PlanSketch;
import headroom.run.solve.ReserveRequest;
import headroom.table.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plant A and a pump in the north, and plant B, a battery and a dispatched tie in the city. A draws from a small pond,
 * which B may share, and which the pump fills or empties. Units have forbidden zones and curves of any bend.
 */
public final class RandomStorage implements EnumeratedGrid {
    private static final double SLACK = 0.005;
    private static final double HM3_PER_M3S_HOUR = 0.0036;

    /** Its three points are at the head that it has. */
    private record Machine(
            String id, double[] mw, double[] m3s, double topMw, int zoneMw, boolean wet, boolean planned) {
        boolean allows(double output) {
            return output > mw[0] - SLACK
                    && output < topMw + SLACK
                    && (output < zoneMw + SLACK || output > zoneMw + 20 - SLACK);
        }

        double m3s(double output) {
            int i = output <= mw[1] ? 0 : 1;
            double way = Math.min(1, (output - mw[i]) / (mw[i + 1] - mw[i]));
            return wet && !Double.isNaN(output) ? m3s[i] + way * (m3s[i + 1] - m3s[i]) : 0;
        }

        DoubleStream outputs() {
            return steps(0, topMw).filter(this::allows);
        }
    }

    private final Sketch sketch = Sketch.city();
    private final PlanSketch plan = PlanSketch.hour(0);
    private final Random random;
    private final List<Machine> machines = new ArrayList<>();
    private final Map<String, Integer> priorities = new HashMap<>();
    private final boolean planned;
    private final boolean instant;
    private final boolean reversible;
    private final boolean fills;
    private final boolean tieMoves;
    private final int hours;
    private final int cityMw;
    private final int linkMw;
    private final int storedM3s;
    private final int roomM3s;
    private final int inflowM3s;
    private final int chargeMwh;
    private final int batteryMw;
    private final int pumpLeastMw;
    private final int pumpMostMw;
    private final int tieMw;
    private final int requiredMw;
    private final int limitMw;

    /** In the limit: of A1, A2, B1, the pump, the battery and the count of A's units. */
    private final int[] factors;

    private final double leastPlannedM3s;

    public RandomStorage(long seed) {
        random = new Random(seed * 104_729);
        planned = random.nextBoolean();
        instant = random.nextInt(3) == 0;
        reversible = random.nextBoolean();
        fills = random.nextBoolean();
        tieMoves = random.nextInt(3) == 0;
        hours = pick(0, 1, 1, 1, 2);
        cityMw = tens(3, 9);
        linkMw = tens(2, 12);
        storedM3s = tens(0, 14);
        roomM3s = tens(1, 6);
        inflowM3s = pick(0, 0, 10, -10);
        chargeMwh = tens(0, 4);
        batteryMw = pick(0, 10, 20);
        pumpLeastMw = tens(0, 2);
        tieMw = planned ? pick(-40, -20, 0, 10) : -20;
        requiredMw = tens(0, 3);
        limitMw = tens(0, 12);
        factors = IntStream.range(0, 6).map(i -> pick(-1, 0, 0, 1, 1, 2)).toArray();
        factors[5] *= pick(0, 10);
        factors[1] = random.nextBoolean() ? factors[0] : factors[1];
        pumpMostMw = addPump();
        addGrid();
        addPlants();
        leastPlannedM3s = machines.stream()
                .filter(Machine::planned)
                .mapToDouble(unit -> unit.outputs().map(unit::m3s).min().orElse(0))
                .sum();
    }

    @Override
    public Sketch sketch() {
        return sketch;
    }

    @Override
    public ReserveRequest request() {
        return planned ? Alfred.onPlan(sketch, plan) : ReserveRequest.of(sketch.study());
    }

    @Override
    public double priority(Set<String> actions) {
        return actions.stream().mapToInt(id -> priorities.getOrDefault(id, 0)).sum();
    }

    @Override
    public double bestMarginMw(String reserve, Set<String> actions) {
        List<double[]> choices = new ArrayList<>();
        machines.forEach(unit -> choices.add(
                DoubleStream.concat(DoubleStream.of(Double.NaN), unit.outputs()).toArray()));
        choices.add(steps(-pumpMostMw, 0).toArray());
        choices.add(steps(-batteryMw, batteryMw).toArray());
        choices.add(new double[] {tieMw(actions, reserve.equals("UP"))});
        return best(reserve, actions, choices, new double[choices.size()], 0);
    }

    @Override
    public double marginMw(String reserve, Set<String> actions, Dispatch dispatch) {
        DoubleStream units =
                machines.stream().mapToDouble(unit -> dispatch.unitMw().getOrDefault(unit.id, Double.NaN));
        DoubleStream others = Stream.of("LIFT", "CELL", "TIE")
                .mapToDouble(id -> dispatch.resourceMw().getOrDefault(id, 0.0));
        return marginAt(reserve, actions, DoubleStream.concat(units, others).toArray());
    }

    private double best(String reserve, Set<String> actions, List<double[]> choices, double[] point, int next) {
        if (next == point.length) {
            return marginAt(reserve, actions, point);
        }
        double best = Double.NEGATIVE_INFINITY;
        for (double choice : choices.get(next)) {
            point[next] = choice;
            best = Math.max(best, best(reserve, actions, choices, point, next + 1));
        }
        return best;
    }

    /** @param point the MW of the units, NaN where stopped, and then of the pump, the battery and the tie */
    private double marginAt(String reserve, Set<String> actions, double[] point) {
        boolean up = reserve.equals("UP");
        int running = (Double.isNaN(point[0]) ? 0 : 1) + (Double.isNaN(point[1]) ? 0 : 1);
        double quantityMw = factors[5] * running;
        double totalMw = point[5];
        for (int i = 0; i < 5; i++) {
            quantityMw += factors[i] * orZero(point[i]);
            totalMw += orZero(point[i]);
        }
        boolean holds = quantityMw < limitMw + (actions.contains("EASE") ? 30 : 0) + SLACK
                && Math.abs(orZero(point[0]) + orZero(point[1]) + point[3]) < linkMw + SLACK
                && point[5] > tieMw(actions, false) - SLACK
                && point[5] < tieMw(actions, true) + SLACK
                && storageHolds(-point[3], point[4], running)
                && unitsHold(point, up);
        double extraMw = totalMw - cityMw + (actions.contains("CUT") ? 20 : 0);
        return holds ? (up ? extraMw : -extraMw) - requiredMw : Double.NEGATIVE_INFINITY;
    }

    private boolean storageHolds(double pumpingMw, double suppliedMw, int running) {
        boolean pumps =
                pumpingMw > pumpLeastMw - SLACK && pumpingMw < pumpMostMw + SLACK && !(reversible && running > 0);
        double leftMwh = chargeMwh - suppliedMw * hours * (suppliedMw < 0 ? 0.5 : 1);
        boolean hasRoom =
                hours == 0 || !fills || pumpingMw / 2 < Math.max(0, (double) roomM3s / hours - inflowM3s) + SLACK;
        return (Math.abs(pumpingMw) < SLACK || pumps)
                && hasRoom
                && Math.abs(suppliedMw) < batteryMw + SLACK
                && leftMwh > -SLACK
                && leftMwh < 40 + SLACK;
    }

    private boolean unitsHold(double[] point, boolean up) {
        double mostM3s = hours == 0 ? Double.POSITIVE_INFINITY : Math.max(0, (double) storedM3s / hours + inflowM3s);
        boolean starved = leastPlannedM3s > mostM3s;
        double drawnM3s = fills ? 0 : -point[3] / 2;
        for (int i = 0; i < machines.size(); i++) {
            Machine unit = machines.get(i);
            boolean must = unit.planned && !(up && starved && unit.wet);
            boolean may = unit.planned || !(planned && instant);
            if (Double.isNaN(point[i]) ? must : !may || !unit.allows(point[i])) {
                return false;
            }
            drawnM3s += unit.m3s(point[i]);
        }
        return drawnM3s < (starved && !up ? leastPlannedM3s : mostM3s) + SLACK;
    }

    /** The schedule is an export of 20 MW. A curtailment halves the larger of that and the plan's export. */
    private double tieMw(Set<String> actions, boolean most) {
        double heldMw = actions.contains("OTHER") ? Math.max(tieMw, Math.min(tieMw, -20) / 2.0) : tieMw;
        return tieMoves ? (most ? 10 : -40) : heldMw;
    }

    /** Returns the most that it can take. */
    private int addPump() {
        int mostMw = pumpLeastMw + tens(1, 2);
        sketch.add(
                "pumps",
                "id,zone,min_m3s,max_m3s,mw_per_m3s,plant," + (fills ? "to" : "from"),
                Sketch.row("LIFT,NORTH", pumpLeastMw / 2, mostMw / 2, 2, reversible ? "A" : "", "POND"));
        boolean pumping = random.nextBoolean();
        plan.pump("LIFT", pumping ? mostMw / 2.0 : 0);
        if (random.nextInt(8) == 0) {
            sketch.outage("out", "LIFT");
            return 0;
        }
        return planned && instant && !pumping ? 0 : mostMw;
    }

    private void addGrid() {
        String quantity = factors[0] == factors[1]
                ? factors[0] + "*P(A)"
                : "%d*P(A1) + %d*P(A2)".formatted(factors[0], factors[1]);
        quantity += " + %d*P(B) + %d*P(LIFT) + %d*P(CELL)".formatted(factors[2], factors[3], factors[4]);
        String terms = Sketch.row(instant ? 0 : 10, hours == 0 ? "" : 60 * hours, tieMoves ? "tie" : "", requiredMw);
        sketch.replace("zones", "id,load_mw", "CITY," + cityMw, "NORTH,0")
                .add("links", "id,from,to,kind,min_mw,max_mw", Sketch.row("L,NORTH,CITY,ac", -linkMw, linkMw))
                .add(
                        "batteries",
                        "id,zone,max_mw,mwh,initial_mwh,efficiency",
                        Sketch.row("CELL,CITY", batteryMw, 40, chargeMwh, 0.5))
                .add("resources", "id,zone,kind,scheduled_mw,min_mw,max_mw,dispatch", "TIE,CITY,tie,-20,-40,10,yes")
                .limit("K", quantity + (factors[5] == 0 ? "" : " + " + factors[5] + "*N(A)"), "<=", "" + limitMw)
                .add(
                        "effects",
                        "action,effect,target,amount",
                        "CUT,load,CITY,20",
                        "EASE,limit,K,30",
                        "OTHER,curtail,TIE,0.5")
                .add(
                        "reserves",
                        "id,direction,restore,minutes,sustain_minutes,uses,requirement",
                        "UP,up,yes," + terms,
                        "DOWN,down,yes," + terms);
        plan.resource("TIE", tieMw);
        for (String action : ACTIONS) {
            priorities.put(action, random.nextInt(6));
            sketch.add("actions", "id,priority", action + "," + priorities.get(action));
        }
    }

    private void addPlants() {
        boolean stab = random.nextInt(3) == 0;
        boolean shared = random.nextBoolean();
        boolean flooded = planned && random.nextInt(3) == 0;
        plan.spill("GATE", flooded ? 2000 : 0);
        sketch.set("reserves", ".*", "yield", stab ? "stab" : "max")
                .add(
                        "reservoirs",
                        "id,min_level_m,max_level_m,volume_hm3,level_m,inflow_m3s",
                        Sketch.row(
                                "POND",
                                105 - storedM3s / 100.0,
                                105 + roomM3s / 100.0,
                                HM3_PER_M3S_HOUR * (storedM3s + roomM3s),
                                105,
                                inflowM3s))
                .add("spillways", "id,reservoir", "GATE,POND")
                .add("tailwater_curves", "plant,m3s,level_m", "A,1000,5", "A,2000,55")
                .add(
                        "plants",
                        "id,zone,kind,tailwater_m,rated_head_m,reservoir",
                        "A,NORTH,controllable,5,100,POND",
                        "B,CITY,controllable,5,100," + (shared ? "POND" : ""));
        long first = random.nextLong();
        addUnit("A1", new Random(first), flooded ? 0.5 : 1, stab, true);
        addUnit("A2", new Random(random.nextBoolean() ? first : random.nextLong()), flooded ? 0.5 : 1, stab, true);
        addUnit("B1", new Random(random.nextLong()), 1, stab, shared);
    }

    /** Flows end in fractions, so that their sums never tie with the water that there is. */
    private void addUnit(String id, Random shape, double ratio, boolean stab, boolean wet) {
        double[] mw = {10 * shape.nextInt(3), 0, 0};
        double[] m3s = {mw[0] + 5.13, 0, 0};
        for (int i = 1; i < 3; i++) {
            mw[i] = mw[i - 1] + 10 + 10 * shape.nextInt(2);
            m3s[i] = m3s[i - 1] + 5 + shape.nextInt(25);
        }
        int zoneMw = shape.nextInt(3) == 0 ? 10 * shape.nextInt(6) : 1000;
        boolean runs = planned && random.nextBoolean();
        if (runs) {
            plan.unit(id, mw[1], m3s[1]);
        }
        sketch.add(
                "units",
                "id,plant,min_mw,opt_mw,max_mw,stab_mw,min_m3s,opt_m3s,max_m3s,forbidden_mw",
                Sketch.row(
                        id,
                        id.charAt(0),
                        mw[0] / ratio,
                        mw[1] / ratio,
                        mw[2] / ratio,
                        (mw[2] + 10) / ratio,
                        m3s[0],
                        m3s[1],
                        m3s[2],
                        zoneMw == 1000 ? "" : zoneMw + ".." + (zoneMw + 20)));
        machines.add(new Machine(id, mw, m3s, mw[2] + (stab ? 10 : 0), zoneMw, wet, runs));
    }

    private static DoubleStream steps(double fromMw, double toMw) {
        return DoubleStream.iterate(fromMw, mw -> mw <= toMw, mw -> mw + 10);
    }

    private static double orZero(double mw) {
        return Double.isNaN(mw) ? 0 : mw;
    }

    private int tens(int least, int most) {
        return 10 * (least + random.nextInt(most - least + 1));
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
