package headroom.schedule;

import static headroom.table.Sketch.row;

import headroom.check.ScheduleCheck;
import headroom.expression.Interval;
import headroom.expression.Printer;
import headroom.result.Assessment;
import headroom.result.Cover;
import headroom.result.PlanStep;
import headroom.result.StepOutcome;
import headroom.result.UnitOutput;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Yield;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A random study that is sure to have a valid plan. The plan is drawn first, and every load, bound, ramp, minimum
 * time and limit is then fitted around it, often with almost no room. Costs lie between 0.001 and 1,000,000.
 */
final class FeasibleStudy {
    final Sketch sketch = Sketch.city();

    private final Random random;
    private final int steps;
    private final int minutes;
    private final List<String> zones;
    private final Map<String, double[]> series = new LinkedHashMap<>();
    private final Map<String, double[]> flowMw = new LinkedHashMap<>();
    private final Map<String, double[]> spillM3s = new LinkedHashMap<>();
    /** By unit. Index 0 is the initial state, and step t is at t + 1. */
    private final Map<String, boolean[]> runs = new LinkedHashMap<>();

    private final Map<String, double[]> unitMw = new LinkedHashMap<>();
    private final Map<String, double[]> unitM3s = new LinkedHashMap<>();

    FeasibleStudy(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        steps = chance(0.8) ? random.nextInt(2, 9) : random.nextInt(9, 25);
        minutes = 15 << random.nextInt(3);
        zones = List.of("CITY", "HILL", "BAY").subList(0, random.nextInt(1, 4));
        sketch.replace("steps", "start,minutes,count", "@0," + minutes + "," + steps)
                .replace("zones", "id", zones.toArray(String[]::new))
                .setting("yield_cost", cost());
        int plants = random.nextInt(1, 4);
        List<String> lakes = new ArrayList<>();
        for (int h = 0; h < plants; h++) {
            drawPlant(String.valueOf((char) ('A' + h)), lakes);
        }
        if (!lakes.isEmpty() && chance(0.2)) {
            addRunOfRiver(pick(lakes));
        }
        Study study = sketch.study();
        Map<String, double[]> positions = new HashMap<>();
        study.controllablePlants().forEach(plant -> positions.put(plant.id(), drawPositions()));
        // The flows give the levels, and the levels give the power.
        study.controllablePlants().forEach(plant -> dispatch(plant, positions.get(plant.id()), null));
        List<StepOutcome> water = assess().steps();
        for (Plant plant : study.controllablePlants()) {
            dispatch(plant, positions.get(plant.id()), water);
            plant.units().forEach(this::fitUnit);
            fitPlant(plant);
        }
        lakes.forEach(lake -> fitLake(lake, water));
        fitGrid(study);
        for (int i = random.nextInt(3); i > 0; i--) {
            fitLimit("LIMIT" + i, study);
        }
        fitFrequency(study);
    }

    /** Most are: they have at most 8 steps, and no plant of over 4 units. */
    boolean isSmall() {
        return steps <= 8
                && sketch.study().plants().values().stream()
                        .allMatch(plant -> plant.units().size() <= 4);
    }

    /** The validator's verdict on the plan that the study was fitted around. */
    Assessment assess() {
        Horizon horizon = Horizon.of(sketch.study());
        List<PlanStep> plan = new ArrayList<>();
        for (int t = 0; t < steps; t++) {
            Map<String, UnitOutput> running = new HashMap<>();
            for (String unit : runs.keySet()) {
                if (runs.get(unit)[t + 1]) {
                    running.put(unit, new UnitOutput(unitMw.get(unit)[t + 1], unitM3s.get(unit)[t + 1]));
                }
            }
            Period period = horizon.step(t).period();
            plan.add(new PlanStep(period.start(), period.end(), running, at(flowMw, t), at(spillM3s, t)));
        }
        return ScheduleCheck.run(horizon, plan);
    }

    private void drawPlant(String id, List<String> lakes) {
        sketch.add("plants", "id,zone,kind,change_cost", row(id, pick(zones), "controllable", cost()));
        boolean dammed = chance(0.65);
        boolean alike = chance(0.4);
        int units = chance(0.93) ? random.nextInt(1, 5) : random.nextInt(5, 8);
        // With head loss, a unit whose optimum is its maximum can hold less than no SFC.
        boolean losesHead = chance(0.5);
        String curve = "";
        for (int i = 1; i <= units; i++) {
            curve = alike && i > 1 ? curve : drawCurve(!losesHead && chance(0.2));
            sketch.add(
                    "units",
                    "id,plant,order,sfc,min_mw,opt_mw,max_mw,stab_mw,min_m3s,opt_m3s,max_m3s,maneuver_cost,setpoint_cost",
                    row(id + i, id, i, chance(0.7) ? "yes" : "no", curve));
            boolean[] running = new boolean[steps + 1];
            for (int t = 0; t <= steps; t++) {
                running[t] = t == 0 ? chance(0.6) : running[t - 1] != chance(0.2);
            }
            runs.put(id + i, running);
        }
        if (dammed) {
            String lake = "LAKE_" + id;
            String river = lakes.isEmpty() || chance(0.4) ? "" : "RIVER_" + id;
            double hm3PerM = units * steps * minutes / 60.0 * Math.pow(10, between(-1, 2));
            sketch.add(
                            "reservoirs",
                            "id,min_level_m,max_level_m,volume_hm3,level_m,inflow_m3s",
                            row(lake, 50, 150, 100 * hm3PerM, 105, units * between(0, 120)))
                    .set(
                            "plants",
                            id,
                            "reservoir,river,tailwater_m,rated_head_m,head_loss",
                            row(lake, river, 5, 100, losesHead ? between(0, 1e-4) / units / units : 0));
            if (!river.isEmpty()) {
                sketch.add(
                        "rivers",
                        "id,to,hydrograph,past_m3s",
                        row(river, pick(lakes), pick(List.of("", "1:0 1:1", "0.5:0 2:1")), between(0, 100)));
            }
            if (chance(0.4)) {
                double[] spill = IntStream.range(0, steps)
                        .mapToDouble(t -> chance(0.3) ? between(0, 80) : 0)
                        .toArray();
                spillM3s.put("GATE_" + id, spill);
                sketch.add(
                        "spillways",
                        "id,reservoir,river,max_m3s,cost",
                        row("GATE_" + id, lake, river, most(spill) + room(80), cost()));
            }
            lakes.add(lake);
        }
    }

    private String drawCurve(boolean bestAtMaximum) {
        double maxMw = between(20, 200);
        double minMw = maxMw * between(0.1, 0.6);
        double optMw = bestAtMaximum ? maxMw : maxMw * between(0.7, 0.95);
        double optM3s = 1.15 * optMw;
        return row(
                minMw,
                optMw,
                maxMw,
                maxMw * between(1, 1.1),
                1.15 * minMw * between(1, 1.15),
                optM3s,
                optM3s + (maxMw - optMw) * between(1.2, 2),
                cost(),
                cost());
    }

    /** Half of 60 MW, for half of 80 m³/s. */
    private void addRunOfRiver(String lake) {
        sketch.add(
                        "plants",
                        "id,zone,kind,scheduled_mw,reservoir,tailwater_m,rated_head_m",
                        row("R", pick(zones), "run_of_river", 30, lake, 5, 100))
                .add("units", "id,plant,max_mw,max_m3s", "R1,R,60,80");
        runs.put("R1", new boolean[steps + 1]);
        Arrays.fill(runs.get("R1"), true);
        unitMw.put("R1", DoubleStream.generate(() -> 30).limit(steps + 1).toArray());
        unitM3s.put("R1", DoubleStream.generate(() -> 40).limit(steps + 1).toArray());
    }

    /** From -1 at minimum yield to 1 at maximum. */
    private double[] drawPositions() {
        double[] positions = new double[steps + 1];
        double stride = between(0.1, 1.5);
        for (int t = 0; t <= steps; t++) {
            positions[t] =
                    new Interval(-1, 1).clamp(t == 0 ? between(-1, 1) : positions[t - 1] + between(-stride, stride));
        }
        return positions;
    }

    private void dispatch(Plant plant, double[] positions, @Nullable List<StepOutcome> water) {
        for (Unit unit : plant.units()) {
            double[] mw = new double[steps + 1];
            double[] m3s = new double[steps + 1];
            for (int t = 0; t <= steps; t++) {
                int step = t;
                double levelM = water == null || !plant.hasReservoir()
                        ? 105
                        : (levelM(water, plant.reservoir(), t - 2) + levelM(water, plant.reservoir(), t - 1)) / 2;
                double way = Math.abs(positions[t]);
                for (Yield point : List.of(Yield.OPT, positions[t] > 0 ? Yield.MAX : Yield.MIN)) {
                    double weight = !runs.get(unit.id())[t] ? 0 : point == Yield.OPT ? 1 - way : way;
                    double plantM3s = plant.units().stream()
                            .filter(each -> runs.get(each.id())[step])
                            .mapToDouble(each -> each.m3s(point))
                            .sum();
                    mw[t] += weight * unit.mw(point).expression().value() * plant.headRatio(levelM, plantM3s);
                    m3s[t] += weight * unit.m3s(point);
                }
            }
            unitMw.put(unit.id(), mw);
            unitM3s.put(unit.id(), m3s);
        }
        // A unit whose optimum is its maximum holds the others there.
        if (plant.units().stream().anyMatch(unit -> unit.optM3s() == unit.maxM3s()) && most(positions) > 0) {
            Arrays.setAll(positions, t -> Math.min(0, positions[t]));
            dispatch(plant, positions, water);
        }
    }

    private void fitUnit(Unit unit) {
        boolean[] running = runs.get(unit.id());
        double[] mw = unitMw.get(unit.id());
        double initialMinutes = minutes * between(0.2, 3);
        double[] shortestMinutes = {minutes * between(1, 6), minutes * between(1, 6)};
        double stayMinutes = initialMinutes;
        double rampMw = 1;
        for (int t = 1; t <= steps; t++) {
            boolean switches = running[t] != running[t - 1];
            rampMw = Math.max(
                    rampMw,
                    Math.abs(mw[t] - mw[t - 1])
                            - (switches ? unit.minMw().expression().value() : 0));
            if (switches) {
                shortestMinutes[running[t] ? 0 : 1] = Math.min(shortestMinutes[running[t] ? 0 : 1], stayMinutes);
            }
            stayMinutes = (switches ? 0 : stayMinutes) + minutes;
        }
        sketch.set("units", unit.id(), "initial_mw,initial_minutes", row(mw[0], initialMinutes));
        setSometimes(0.5, "units", unit.id(), "ramp_mw_per_minute", (rampMw + room(rampMw)) / minutes);
        setSometimes(0.5, "units", unit.id(), chance(0.7) ? "min_down_minutes" : "start_minutes", shortestMinutes[0]);
        setSometimes(0.5, "units", unit.id(), "min_up_minutes", shortestMinutes[1]);
        int t = random.nextInt(steps);
        if (chance(0.2)) {
            sketch.outage(running[t + 1] ? "forced_on" : "out", unit.id(), hours(t), hours(t + 1));
        } else if (chance(0.1) && running[t + 1]) {
            sketch.add(
                    "outages",
                    "id,equipment,kind,start,end,min_mw,max_mw",
                    row(
                            "NARROW_" + unit.id(),
                            unit.id(),
                            "restricted",
                            "@" + hours(t),
                            "@" + hours(t + 1),
                            mw[t + 1] - room(mw[t + 1]),
                            mw[t + 1] + room(mw[t + 1])));
        }
    }

    private void fitPlant(Plant plant) {
        double[] mw = plantMw(plant);
        setSometimes(0.15, "plants", plant.id(), "max_mw", most(mw) + room(100));
        setSometimes(0.15, "plants", plant.id(), "min_mw", Math.max(0, least(mw) - room(100)));
        if (chance(0.1)) {
            int t = random.nextInt(steps);
            String units = plant.units().stream()
                    .map(Unit::id)
                    .filter(id -> runs.get(id)[t + 1])
                    .collect(Collectors.joining(" "));
            sketch.add(
                    "overrides", "plant,start,end,units", row(plant.id(), "@" + hours(t), "@" + hours(t + 1), units));
        }
    }

    private void fitLake(String lake, List<StepOutcome> water) {
        double[] levelsM = IntStream.range(-1, steps)
                .mapToDouble(t -> levelM(water, lake, t))
                .toArray();
        double swingM = most(levelsM) - least(levelsM) + 0.01;
        double lowM = least(levelsM) - room(2 * swingM);
        double highM = most(levelsM) + room(2 * swingM);
        double hm3PerM = sketch.study().reservoir(lake).hm3PerM();
        sketch.set(
                "reservoirs",
                lake,
                "min_level_m,max_level_m,volume_hm3,level_cost",
                row(lowM, highM, hm3PerM * (highM - lowM), cost()));
        setSometimes(0.5, "reservoirs", lake, chance(0.5) ? "soft_min_m" : "soft_max_m", between(lowM, highM));
        setSometimes(0.5, "reservoirs", lake, chance(0.5) ? "end_min_m" : "end_max_m", between(lowM, highM));
        setSometimes(0.3, "reservoirs", lake, "water_value", cost());
    }

    /** Power flows down a new order of the zones at each step, so never in a circle. */
    private void fitGrid(Study study) {
        Map<String, double[]> netMw = new LinkedHashMap<>();
        zones.forEach(zone -> netMw.put(zone, new double[steps]));
        for (Plant plant : study.plants().values()) {
            double[] mw = plantMw(plant);
            Arrays.setAll(netMw.get(plant.zone()), t -> netMw.get(plant.zone())[t] + mw[t]);
        }
        Map<String, double[]> rank = new HashMap<>();
        zones.forEach(zone -> rank.put(
                zone,
                random.doubles(steps).map(x -> zone.equals("CITY") ? x / 3 : x).toArray()));
        for (int k = 1; k < zones.size() + (zones.size() > 1 && chance(0.3) ? 1 : 0); k++) {
            int from = Math.min(k, zones.size() - 1);
            String source = zones.get(from);
            String sink = zones.get(random.nextInt(from));
            double keep = chance(0.3) ? 1 : 1 - between(0, 0.08);
            double[] flow = new double[steps];
            for (int t = 0; t < steps; t++) {
                boolean forward = rank.get(source)[t] > rank.get(sink)[t];
                flow[t] = (forward ? 1 : -1) * between(0, 1) * Math.max(0, netMw.get(forward ? source : sink)[t]);
                netMw.get(source)[t] -= flow[t];
                netMw.get(sink)[t] += forward ? flow[t] * keep : flow[t] / keep;
            }
            flowMw.put("L" + k, flow);
            sketch.add(
                    "links",
                    "id,from,to,kind,loss,min_mw,max_mw",
                    row(
                            "L" + k,
                            source,
                            sink,
                            "ac",
                            1 - keep,
                            least(flow) < 0 ? least(flow) - room(200) : 0,
                            Math.max(0, most(flow)) + room(200)));
        }
        netMw.forEach((zone, mw) -> sketch.set("zones", zone, "load_mw", addSeries("load_" + zone, mw)));
    }

    /** A nested limit on a flow or a plant, shifted until it just holds at one step, or at all of them. */
    private void fitLimit(String id, Study study) {
        List<String> terms = new ArrayList<>();
        flowMw.keySet().forEach(link -> terms.add("flow(" + link + ")"));
        study.controllablePlants()
                .forEach(plant -> terms.addAll(List.of("P(" + plant.id() + ")", "50*N(" + plant.id() + ")")));
        String quantity = pick(terms);
        String tree = drawTree(terms, random.nextInt(1, 4));
        String shift = "shift_" + id;
        boolean upper = chance(0.8);
        sketch.limit(
                id, quantity, upper ? "<=" : ">=", tree + " + series(" + addSeries(shift, new double[steps]) + ")");
        double[] lackMw = assess().steps().stream()
                .flatMap(step ->
                        step.limits().stream().filter(reading -> reading.id().equals(id)))
                .mapToDouble(reading -> -reading.slackMw())
                .toArray();
        double[] fitted = fitAbove(lackMw);
        addSeries(shift, Arrays.stream(fitted).map(mw -> upper ? mw : -mw).toArray());
    }

    private String drawTree(List<String> terms, int depth) {
        return depth == 0 || chance(0.15)
                ? Printer.number(between(0, 200))
                        + (chance(0.3)
                                ? ""
                                : (chance(0.5) ? " + " : " - ") + Printer.number(between(0.1, 2)) + "*" + pick(terms))
                : (chance(0.5) ? "min(" : "max(") + drawTree(terms, depth - 1) + ", " + drawTree(terms, depth - 1)
                        + ")";
    }

    private void fitFrequency(Study study) {
        List<String> units = study.controllablePlants().stream()
                .flatMap(plant -> plant.units().stream())
                .map(Unit::id)
                .toList();
        for (int i = random.nextInt(3); i > 0; i--) {
            String members = Stream.of(pick(units), pick(units)).distinct().collect(Collectors.joining(" "));
            sketch.add("contingencies", "id,units", row("TRIP" + i, members));
        }
        List<StepOutcome> held = assess().steps();
        Map<String, Function<StepOutcome, Cover>> covers = new LinkedHashMap<>();
        covers.put("sfc_up_mw", StepOutcome::sfcUp);
        covers.put("sfc_down_mw", StepOutcome::sfcDown);
        covers.put("pfc_mw", StepOutcome::pfc);
        covers.forEach((key, cover) -> {
            if (chance(0.3)) {
                double[] negated = fitAbove(held.stream()
                        .mapToDouble(step -> -cover.apply(step).heldMw())
                        .toArray());
                String name = addSeries(
                        key + "_asked",
                        Arrays.stream(negated).map(mw -> Math.max(0, -mw)).toArray());
                sketch.setting(key, key.equals("pfc_mw") ? "series(" + name + ")" : name);
            }
        });
        if (chance(0.3)) {
            double[] worstMw =
                    held.stream().mapToDouble(step -> step.worst().mw()).toArray();
            sketch.setting("worst_limit_mw", "series(" + addSeries("most_loss", fitAbove(worstMw)) + ")");
        }
    }

    /** A little above each value, or the same at every step. */
    private double[] fitAbove(double[] values) {
        double roomMw = room(60);
        boolean follows = chance(0.3);
        return Arrays.stream(values)
                .map(value -> (follows ? value : most(values)) + roomMw)
                .toArray();
    }

    private String addSeries(String name, double[] values) {
        series.put(name, values);
        sketch.replace(
                "series",
                "time," + String.join(",", series.keySet()),
                IntStream.range(0, steps)
                        .mapToObj(t -> "@" + hours(t) + ","
                                + row(series.values().stream()
                                        .map(each -> each[t])
                                        .toArray()))
                        .toArray(String[]::new));
        return name;
    }

    private double[] plantMw(Plant plant) {
        return IntStream.rangeClosed(1, steps)
                .mapToDouble(t -> plant.units().stream()
                        .mapToDouble(unit -> unitMw.get(unit.id())[t])
                        .sum())
                .toArray();
    }

    private void setSometimes(double odds, String table, String id, String column, double value) {
        if (chance(odds)) {
            sketch.set(table, id, column, Printer.number(value));
        }
    }

    private double cost() {
        return chance(0.2) ? 0 : Math.pow(10, between(-3, 6));
    }

    /** From a thousandth of a size to all of it. */
    private double room(double size) {
        return size * Math.pow(10, between(-3, 0));
    }

    private double hours(int step) {
        return step * minutes / 60.0;
    }

    private boolean chance(double odds) {
        return random.nextDouble() < odds;
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static double levelM(List<StepOutcome> water, String lake, int t) {
        return t < 0 ? 105 : water.get(t).reservoirs().get(lake).levelM();
    }

    private static Map<String, Double> at(Map<String, double[]> values, int t) {
        return values.keySet().stream().collect(Collectors.toMap(id -> id, id -> values.get(id)[t]));
    }

    private static double most(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static double least(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }
}
