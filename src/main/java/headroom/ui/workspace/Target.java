package headroom.ui.workspace;

import headroom.study.network.NetworkSets;
import headroom.table.Place;
import headroom.table.Row;
import headroom.table.Table;
import headroom.table.Tables;

/** A place that a link leads to. Its time is the workspace's cursor. */
public sealed interface Target {
    /** The id of the view that shows it. */
    String view();

    /** A view as it was left. */
    record Page(String view) implements Target {}

    /** A table, or a row or cell of it: see {@link Place}. */
    record StudyCell(Place place) implements Target {
        /** The row with an id, or else the whole table. */
        public static StudyCell of(Tables tables, String tableName, String id) {
            Table table = tables.get(tableName);
            for (int index = 0; index < table.rows().size(); index++) {
                Row row = table.rows().get(index);
                if (row.get("id").equals(id)) {
                    return new StudyCell(new Place(tableName, table.rowNumber(index), row.key(), ""));
                }
            }
            return new StudyCell(Place.of(tableName));
        }

        @Override
        public String view() {
            return "data";
        }
    }

    /**
     * A limit's tree at a result's operating point.
     *
     * @param table {@code limits} or {@code topology}
     * @param reserve whose dispatch to show; empty for the schedule's
     * @param againstPlan whether the reserve is the one judged against the schedule: see {@link Results#reserves(boolean)}
     */
    record LimitRow(String table, long rowKey, String reserve, boolean againstPlan) implements Target {
        @Override
        public String view() {
            // A derived constraint has no tree, and is explained with the network.
            return rowKey == NetworkSets.DERIVED_KEY ? "engineering" : "limits";
        }
    }

    /** A part of the Schedule view, and the plant, reservoir or flow to show there; empty for any. */
    record ScheduleTab(String tab, String subject) implements Target {
        @Override
        public String view() {
            return "schedule";
        }
    }

    /** One reserve's margins, and why. */
    record ReserveDetail(String reserve) implements Target {
        @Override
        public String view() {
            return "reserves";
        }
    }
}
