package headroom.ui.part;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Times;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.figure.ScheduleSteps;
import headroom.ui.workspace.OpenStudy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The edits that override plants, program actions and add outages, gathered for one undo step. One thread. */
public final class PeriodEdits {
    private final Study study;
    private final Tables tables;
    private final LongSupplier newKey;
    private final List<Edit> edits = new ArrayList<>();

    private PeriodEdits(Study study, Tables tables, LongSupplier newKey) {
        this.study = study;
        this.tables = tables;
        this.newKey = newKey;
    }

    /** Works the edits out from the tables as they are once every earlier change is made. FX thread. */
    public static void apply(OpenStudy open, Message label, Consumer<PeriodEdits> gather) {
        open.change((file, scenario) -> {
            PeriodEdits gathered =
                    new PeriodEdits(file.outcome(scenario).orThrow(), file.tables(scenario), file::newKey);
            gather.accept(gathered);
            file.apply(scenario, new Batch(label, gathered.edits));
        });
    }

    /** In place of any override that the plant has in the period. No units stops the plant. */
    public void override(String plant, Period period, List<String> units) {
        clearOverrides(plant, period);
        add("overrides", period, Map.of("plant", plant, "units", String.join(" ", units)));
    }

    /** What lies outside the period stays overridden. */
    public void clearOverrides(String plant, Period period) {
        cut("overrides", "plant", plant, period);
    }

    /** Overrides a plant with what a schedule gives it, with a row for each stretch in which that stays the same. */
    public void lock(Plant plant, Period period, ScheduleSteps plan) {
        List<Map.Entry<Period, List<String>>> stretches = new ArrayList<>();
        for (Period step : study.steps().stream().filter(period::overlaps).toList()) {
            List<String> units =
                    plan.running(plant, step).orElseThrow(() -> new UserException(Message.of("plan.nothingToLock")));
            boolean goesOn = !stretches.isEmpty()
                    && stretches.get(stretches.size() - 1).getValue().equals(units);
            Instant start =
                    goesOn ? stretches.remove(stretches.size() - 1).getKey().start() : step.start();
            stretches.add(Map.entry(new Period(start, step.end()), units));
        }
        clearOverrides(plant.id(), period);
        stretches.forEach(stretch -> add(
                "overrides",
                stretch.getKey(),
                Map.of("plant", plant.id(), "units", String.join(" ", stretch.getValue()))));
    }

    public void program(String action, Period period) {
        unprogram(action, period);
        add("programmed_actions", period, Map.of("action", action));
    }

    public void unprogram(String action, Period period) {
        cut("programmed_actions", "action", action, period);
    }

    public void takeOut(String equipment, Period period) {
        add("outages", period, Map.of("equipment", equipment, "kind", "out"));
    }

    private void add(String table, Period period, Map<String, String> cells) {
        Row row = new Row(newKey.getAsLong(), cells).with("start", study.format(period.start()));
        edits.add(new Edit.InsertRow(table, row.with("end", study.format(period.end()))));
    }

    private void cut(String table, String column, String id, Period period) {
        ZoneId zone = study.settings().timeZone();
        for (Row row : tables.get(table).rowsWith(column, id).toList()) {
            Instant start = Times.parse(row.get("start"), zone);
            Period own = new Period(start, Times.parse(row.get("end"), zone, start));
            if (!own.overlaps(period)) {
                continue;
            }
            if (own.start().isBefore(period.start())) {
                // Next to its row, because of two rows the later wins.
                Row earlier = new Row(newKey.getAsLong(), row.cells()).with("end", study.format(period.start()));
                edits.add(new Edit.InsertRow(table, earlier, row.key()));
            }
            Edit cut = new Edit.SetCell(table, row.key(), "start", study.format(period.end()));
            edits.add(own.end().isAfter(period.end()) ? cut : new Edit.DeleteRow(table, row.key()));
        }
    }
}
