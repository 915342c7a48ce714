package headroom.risk;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.risk.screen.HourlyStudy;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** The edits that turn a study into one sample's worst day, in hourly steps, so that it can be examined like any other. */
public final class SampleScenario {
    private final Tables tables;
    private final SampleSpace space;
    private final SampleDraw draw;
    private final Study year;
    private final int day;
    private final LongSupplier newKey;
    private final List<Edit> edits = new ArrayList<>();

    private SampleScenario(RiskCase riskCase, BadSample sample, LongSupplier newKey) {
        this.newKey = newKey;
        tables = riskCase.tables();
        space = riskCase.space();
        draw = SampleDraw.of(space, sample.number() - 1);
        Study weather = List.copyOf(space.years.values()).get(draw.year());
        year = space.outage.map(work -> work.countedIn(weather)).orElse(weather);
        day = space.dayOf(space.hours.indexOf(sample.worstHour()));
    }

    /** @param newKey gives a key that no row has */
    public static Batch of(RiskCase riskCase, BadSample sample, LongSupplier newKey) {
        SampleScenario scenario = new SampleScenario(riskCase, sample, newKey);
        scenario.steps();
        scenario.weather(sample.weatherYear());
        scenario.outages();
        scenario.minimums();
        return new Batch(Message.of("risk.scenarioName", sample.number()), scenario.edits);
    }

    /** A unit's time in its initial state runs on until the new first step. */
    private void steps() {
        Period period = space.days.get(day);
        deleteAll("steps");
        int count = space.firstHour[day + 1] - space.firstHour[day];
        insert(
                "steps",
                Map.of("start", year.format(period.start()), "minutes", "60", "count", Integer.toString(count)));
        double laterMinutes = new Period(year.span().start(), period.start()).minutes();
        for (Row row : tables.get("units").rows()) {
            if (row.has("initial_minutes") && laterMinutes != 0) {
                double minutes = Math.max(0, year.unit(row.get("id")).initial().minutes() + laterMinutes);
                edits.add(new Edit.SetCell("units", row.key(), "initial_minutes", Printer.number(minutes)));
            }
        }
    }

    /** The table of weather years goes, since its arithmetic would now apply twice. */
    private void weather(String name) {
        Period period = space.days.get(day);
        List<Instant> times = year.series().times();
        List<Row> rows = tables.get("series").rows();
        for (String series :
                year.planning().weather().getOrDefault(name, Map.of()).keySet()) {
            for (int row = 0; row < times.size() && times.get(row).isBefore(period.end()); row++) {
                if (row + 1 == times.size() || times.get(row + 1).isAfter(period.start())) {
                    edits.add(new Edit.SetCell(
                            "series",
                            rows.get(row).key(),
                            series,
                            Printer.number(year.series().value(series, row))));
                }
            }
        }
        deleteAll("weather");
    }

    private void outages() {
        space.outage
                .filter(work -> !work.counts())
                .ifPresent(outage -> edits.add(
                        new Edit.SetCell(outage.place().table(), outage.place().rowKey(), "status", "approved")));
        for (SampleDraw.Breakdown each : draw.breakdowns()) {
            if (each.from() < space.firstHour[day + 1] && each.until() > space.firstHour[day]) {
                String start = year.format(space.hours.get(each.from()).start());
                String end = year.format(space.hours.get(each.until() - 1).end());
                insert(
                        "outages",
                        Map.of("equipment", space.grid.id(each.element()), "kind", "out", "start", start, "end", end));
            }
        }
    }

    /** Breakdowns lower a plant's minimum, which outages in a table do not. It is lowered for the whole day. */
    private void minimums() {
        HourlyStudy hours = new HourlyStudy(space.grid, space.hours).of(year);
        int[][] failed = draw.failedByHour(space.hours.size());
        Map<String, Double> lowered = new HashMap<>();
        for (int hour = space.firstHour[day]; hour < space.firstHour[day + 1]; hour++) {
            SolvedHour state =
                    new SolvedHour(hours.state(hour, new int[0]), hours.state(hour, failed[hour]), Budget.unlimited());
            space.grid
                    .reserves()
                    .forEach(reserve ->
                            state.loweredMinMw(reserve).forEach((plant, mw) -> lowered.merge(plant, mw, Math::min)));
        }
        for (Row row : tables.get("plants").rows()) {
            Double mw = lowered.get(row.get("id"));
            if (mw != null) {
                String text = year.plant(row.get("id")).minMw().expression().isConstant()
                        ? Printer.number(mw)
                        : "min(" + row.get("min_mw") + ", " + Printer.number(mw) + ")";
                edits.add(new Edit.SetCell("plants", row.key(), "min_mw", text));
            }
        }
    }

    private void insert(String table, Map<String, String> cells) {
        edits.add(new Edit.InsertRow(table, new Row(newKey.getAsLong(), cells)));
    }

    private void deleteAll(String table) {
        tables.get(table).rows().forEach(row -> edits.add(new Edit.DeleteRow(table, row.key())));
    }
}
