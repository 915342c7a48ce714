package headroom.study.read;

import headroom.expression.Interval;
import headroom.study.Cells;
import headroom.study.Hydrograph;
import headroom.study.InitialState;
import headroom.study.InitialState.PastFlow;
import headroom.study.Plant;
import headroom.study.Reservoir;
import headroom.study.River;
import headroom.study.Spillway;
import headroom.study.TabulatedCurve;
import headroom.study.Unit;
import headroom.study.Value;
import headroom.table.Place;
import headroom.table.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the tables of plants, units and water. */
final class HydroTables {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    private HydroTables() {}

    static Unit unit(RowReader row) {
        Value maxMw = row.value("max_mw", 0);
        double maxM3s = row.nonNegative("max_m3s", 0);
        // Where the optimum is the maximum, so is its flow.
        double optM3s = row.nonNegative("opt_m3s", row.has("opt_mw") ? 0 : maxM3s);
        double initialMw = row.nonNegative("initial_mw", 0);
        Unit unit = new Unit(
                row.text("id"),
                row.reference("plant"),
                row.number("order", 0),
                row.value("min_mw", 0),
                row.value("opt_mw", maxMw),
                maxMw,
                row.value("stab_mw", maxMw),
                row.nonNegative("min_m3s", 0),
                optM3s,
                maxM3s,
                row.value("start_minutes", 0),
                row.yesNo("sfc", false),
                row.cost("maneuver_cost", "maneuver"),
                row.cost("setpoint_cost", "setpoint"),
                row.nonNegative("min_up_minutes", 0),
                row.nonNegative("min_down_minutes", 0),
                row.nonNegative("ramp_mw_per_minute", UNBOUNDED),
                row.read("forbidden_mw", List.of(), Cells::ranges),
                new InitialState.UnitState(
                        initialMw > 0 || row.yesNo("initial_running", false),
                        initialMw,
                        row.nonNegative("initial_minutes", UNBOUNDED)));
        if (row.isSound("min_m3s", "opt_m3s", "max_m3s") && row.has("max_m3s")) {
            if (optM3s > maxM3s) {
                row.error("opt_m3s", "study.above", optM3s, "max_m3s", maxM3s);
            } else if (optM3s > 0 && unit.minM3s() > optM3s) {
                row.error("min_m3s", "study.above", unit.minM3s(), "opt_m3s", optM3s);
            }
        }
        return unit;
    }

    static Plant plant(RowReader row, ReadContext reading, Collection<Unit> allUnits, CurveTables curves) {
        String id = row.text("id");
        List<Unit> units = allUnits.stream()
                .filter(unit -> unit.plant().equals(id))
                .sorted(Comparator.comparingDouble(Unit::order))
                .toList();
        Optional<TabulatedCurve> tailwater = curves.tailwater(id);
        TabulatedCurve flat = TabulatedCurve.constant(row.number("tailwater_m", 0));
        Plant plant = new Plant(
                id,
                row.nameOrId(),
                row.reference("zone"),
                row.choice("kind").equals("controllable"),
                units,
                row.value("min_mw", 0),
                row.value("max_mw", UNBOUNDED),
                row.value("min_units", 0),
                row.value("max_units", UNBOUNDED),
                row.value("min_m3s", 0),
                row.value("max_m3s", UNBOUNDED),
                row.value("scheduled_mw", 0),
                row.reference("reservoir"),
                row.reference("river"),
                tailwater.orElse(flat),
                tailwater.isPresent() || curves.hasLevels(row.raw("reservoir")),
                row.nonNegative("head_loss", 0),
                row.number("rated_head_m", 1),
                row.cost("change_cost", "change"));
        if (plant.ratedHeadM() <= 0) {
            row.error("rated_head_m", "study.notPositive", plant.ratedHeadM());
        }
        if (units.isEmpty() && !id.isEmpty()) {
            reading.warning(row.place(), "study.noUnits", id);
        }
        if (tailwater.isPresent() && !row.has("reservoir")) {
            row.error("reservoir", "study.curveNeedsReservoir", id);
        }
        if (plant.hasReservoir() && row.isSound("kind")) {
            Stream.of("tailwater_m", "rated_head_m")
                    .filter(column -> !row.has(column) && (tailwater.isEmpty() || !column.equals("tailwater_m")))
                    .forEach(column -> row.error(column, "study.neededForHead"));
        }
        if (plant.hasReservoir() && plant.controllable() && row.isSound("kind")) {
            units.forEach(unit -> requireFlows(unit, reading));
        } else if (plant.movesWater() && row.isSound("kind")) {
            Stream<Unit> dry = units.stream().filter(unit -> unit.maxM3s() == 0);
            dry.forEach(unit -> reading.warning(unit.maxMw().place().at("max_m3s"), "study.noFlows", unit.id(), id));
        }
        return plant;
    }

    static Reservoir reservoir(RowReader row, CurveTables curves) {
        Value levelM = row.value("level_m", 0);
        Interval hardM = new Interval(row.number("min_level_m", 0), row.number("max_level_m", 1));
        TabulatedCurve curve = curves.levels(row, hardM).orElse(null);
        double volumeHm3 = row.number("volume_hm3", 1);
        Reservoir reservoir = new Reservoir(
                row.text("id"),
                hardM.low(),
                hardM.high(),
                curve == null ? volumeHm3 : curve.inverse().at(hardM.high()),
                curve,
                levelM,
                row.value("inflow_m3s", 0),
                row.value("soft_min_m", -UNBOUNDED),
                row.value("soft_max_m", UNBOUNDED),
                row.value("end_min_m", -UNBOUNDED),
                row.value("end_max_m", UNBOUNDED),
                row.cost("level_cost", "level"),
                row.counts("water") ? row.number("water_value", 0) : 0,
                row.has("initial_level_m") ? row.value("initial_level_m", 0) : levelM);
        if (row.isSound("min_level_m", "max_level_m") && reservoir.minLevelM() >= reservoir.maxLevelM()) {
            row.error("min_level_m", "study.notBelow", reservoir.minLevelM(), "max_level_m", reservoir.maxLevelM());
        }
        boolean curved = curves.hasLevels(row.raw("id"));
        if (!curved && !row.has("volume_hm3")) {
            row.error("volume_hm3", "study.needsVolume");
        } else if (!curved && volumeHm3 <= 0) {
            row.error("volume_hm3", "study.notPositive", volumeHm3);
        }
        return reservoir;
    }

    static River river(RowReader row, Map<String, List<PastFlow>> pastFlows) {
        return new River(
                row.text("id"),
                row.reference("to"),
                row.read("hydrograph", Hydrograph.NO_DELAY, Hydrograph::parse),
                row.nonNegative("past_m3s", 0),
                pastFlows.getOrDefault(row.raw("id"), List.of()),
                row.value("min_m3s", 0),
                row.value("max_m3s", UNBOUNDED),
                row.value("ramp_m3s_per_hour", UNBOUNDED));
    }

    static Map<String, List<PastFlow>> pastFlows(ReadContext reading) {
        Map<String, List<PastFlow>> byRiver = new HashMap<>();
        for (RowReader row : reading.rows("past_flows")) {
            PastFlow flow = new PastFlow(row.period(), row.nonNegative("m3s", 0));
            List<PastFlow> flows = byRiver.computeIfAbsent(row.reference("river"), river -> new ArrayList<>());
            if (row.isSound("start", "end")
                    && flows.stream().anyMatch(other -> other.period().overlaps(flow.period()))) {
                row.error("start", "study.pastFlowsOverlap");
            }
            flows.add(flow);
        }
        return byRiver;
    }

    static Spillway spillway(RowReader row) {
        return new Spillway(
                row.text("id"),
                row.reference("reservoir"),
                row.reference("river"),
                row.value("min_m3s", 0),
                row.value("max_m3s", UNBOUNDED),
                row.cost("cost", "spill"));
    }

    private static void requireFlows(Unit unit, ReadContext reading) {
        Place place = unit.maxMw().place().at(unit.maxM3s() == 0 ? "max_m3s" : "opt_m3s");
        boolean reported = reading.problems.stream().map(Problem::place).anyMatch(place::equals);
        if (unit.optM3s() * unit.maxM3s() == 0 && !reported) {
            reading.error(place, "study.neededForWater", unit.plant());
        }
    }
}
