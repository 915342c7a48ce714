package headroom.study.read;

import headroom.study.Battery;
import headroom.study.Pump;

/** Reads the tables of pumps and batteries. */
final class StorageTables {
    private StorageTables() {}

    static Pump pump(RowReader row) {
        Pump pump = new Pump(
                row.text("id"),
                row.reference("zone"),
                row.reference("from"),
                row.reference("to"),
                row.value("min_m3s", 0),
                row.value("max_m3s", Double.POSITIVE_INFINITY),
                row.nonNegative("mw_per_m3s", 0),
                row.reference("plant"),
                row.cost("maneuver_cost", "maneuver"),
                row.nonNegative("initial_m3s", 0));
        if (row.isSound("from", "to") && pump.from().equals(pump.to())) {
            row.error("to", "study.pumpGoesNowhere");
        }
        return pump;
    }

    static Battery battery(RowReader row) {
        Battery battery = new Battery(
                row.text("id"),
                row.reference("zone"),
                row.value("max_mw", 0),
                row.nonNegative("mwh", 0),
                row.nonNegative("initial_mwh", 0),
                row.nonNegative("end_mwh", 0),
                row.number("efficiency", 1));
        if (battery.efficiency() <= 0 || battery.efficiency() > 1) {
            row.error("efficiency", "study.badEfficiency", battery.efficiency());
        }
        if (row.isSound("mwh") && battery.initialMwh() > battery.mwh()) {
            row.error("initial_mwh", "study.above", battery.initialMwh(), "mwh", battery.mwh());
        }
        if (row.isSound("mwh") && battery.endMwh() > battery.mwh()) {
            row.error("end_mwh", "study.above", battery.endMwh(), "mwh", battery.mwh());
        }
        return battery;
    }
}
