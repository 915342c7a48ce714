package headroom.study.read;

import headroom.expression.Interval;
import headroom.study.FixedUnits;
import headroom.study.Outage;
import headroom.study.Outage.OutageKind;
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Series;
import headroom.study.Times;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the tables that run along time: steps, series, outages and overrides. */
final class TimeTables {
    /** Over eleven years of hours: beyond it a count is a slip, and would only fill the memory. */
    private static final int MAX_STEPS = 100_000;

    private static final int MAX_STEP_MINUTES = 366 * 24 * 60;

    private TimeTables() {}

    static List<Period> steps(ReadContext reading, ZoneId zone) {
        List<Period> steps = new ArrayList<>();
        Instant expected = null;
        for (RowReader row : reading.rows("steps")) {
            Instant start = row.time("start", expected == null ? Instant.MIN : expected.minusMillis(1));
            double minutes = row.number("minutes", 60);
            double count = row.number("count", 1);
            if (minutes < 1.0 / 60 || minutes > MAX_STEP_MINUTES) {
                row.error("minutes", "study.badMinutes", minutes);
            }
            if (count < 1 || count != Math.rint(count) || steps.size() + count > MAX_STEPS) {
                row.error("count", "study.badCount", count, MAX_STEPS);
            }
            if (!row.isSound("start", "minutes", "count")) {
                expected = null;
                continue;
            }
            if (expected != null && !expected.equals(start)) {
                row.error("start", "study.stepsApart", Times.format(expected, zone));
            }
            expected = start;
            for (int i = 0; i < (int) count; i++) {
                Instant end = expected.plusMillis(Math.round(minutes * 60_000));
                steps.add(new Period(expected, end));
                expected = end;
            }
        }
        return List.copyOf(steps);
    }

    static Series series(ReadContext reading) {
        List<RowReader> rows = reading.rows("series");
        Map<String, double[]> columns = new LinkedHashMap<>();
        reading.names.of("series").forEach(name -> columns.put(name, new double[rows.size()]));
        List<Instant> times = new ArrayList<>();
        Instant previous = Instant.MIN;
        for (RowReader row : rows) {
            Instant time = row.time("time", previous);
            if (row.isSound("time")) {
                if (!time.isAfter(previous)) {
                    row.error("time", "study.timeOutOfOrder");
                }
                previous = time;
            }
            columns.forEach((name, values) -> values[times.size()] = row.number(name, 0));
            times.add(time);
        }
        return new Series(times, columns);
    }

    static Outage outage(RowReader row, ReadContext reading) {
        String equipment = row.reference("equipment");
        OutageKind kind = row.choice("kind", OutageKind.class);
        Interval range =
                new Interval(row.nonNegative("min_mw", 0), row.nonNegative("max_mw", Double.POSITIVE_INFINITY));
        boolean unit = reading.names.of("units").contains(equipment);
        boolean plant = reading.names.of("plants").contains(equipment);
        if (row.isSound("equipment") && kind == OutageKind.RESTRICTED && !unit) {
            row.error("equipment", "study.restrictedNotUnit", equipment);
        } else if (row.isSound("equipment") && kind == OutageKind.FORCED_ON && !unit && !plant) {
            reading.warning(row.place().at("equipment"), "study.forcedNotUnit", equipment);
        }
        if (row.isSound("min_mw", "max_mw") && range.low() > range.high()) {
            row.error("min_mw", "study.above", range.low(), "max_mw", range.high());
        }
        String id = row.text("id");
        Period period = row.period();
        return new Outage(id, equipment, kind, period, range, row.choice("status", OutageStatus.class), row.place());
    }

    static FixedUnits fixedUnits(RowReader row, ReadContext reading, Map<String, Plant> plants) {
        FixedUnits fixed = new FixedUnits(row.reference("plant"), row.period(), row.references("units"), row.place());
        Plant plant = plants.get(fixed.plant());
        if (plant != null) {
            for (String id : fixed.units()) {
                if (plant.units().stream().noneMatch(unit -> unit.id().equals(id))) {
                    row.error("units", "study.foreignUnit", id, plant.id());
                }
            }
            if (!plant.controllable()) {
                reading.warning(row.place().at("plant"), "study.overrideOnRunOfRiver", plant.id());
            }
        }
        return fixed;
    }
}
