package headroom.ui.data.grid;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Times;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.data.edit.ScenarioTable;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.editing.Completions;
import headroom.ui.editing.SingleChoice;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The chart of one time series, and the commands that add, rename and delete a series. FX thread. */
final class SeriesViewModel {
    final SingleChoice<String> names;
    final ObjectProperty<TimeFigure> figure = new SimpleObjectProperty<>();
    private final StudyEditor editor;
    private final LatestTask reader;
    private @Nullable DrawnSeries drawn;

    private record DrawnSeries(ScenarioTable table, String name) {}

    /** @param goToColumn told of the series that the user selects by name */
    SeriesViewModel(StudyEditor editor, Workers workers, Consumer<String> goToColumn) {
        this.editor = editor;
        reader = workers.latestTask();
        names = new SingleChoice<>(goToColumn);
    }

    /** @param column the one that the user is in; the first series is drawn if that is the time */
    void show(ScenarioTable table, String column) {
        List<String> all = Completions.ids(table.tables, "series");
        DrawnSeries wanted = new DrawnSeries(
                table, all.contains(column) ? column : all.stream().findFirst().orElse(""));
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            names.offer(all);
            names.set(all.isEmpty() ? null : wanted.name);
            Snapshot snapshot = editor.study.snapshot();
            reader.compute(() -> figure(table, wanted.name, snapshot), figure::set);
        }
    }

    /** A new series is 0 in every row, and a first series starts with the study, so that adding one breaks nothing. */
    void add(String name) {
        editor.study.change((file, scenario) -> {
            Tables tables = file.tables(scenario);
            List<Edit> edits = new ArrayList<>(List.of(new Edit.AddColumn("series", name)));
            tables.get("series").rows().forEach(row -> edits.add(new Edit.SetCell("series", row.key(), name, "0")));
            if (edits.size() == 1) {
                List<Row> steps = tables.get("steps").rows();
                String start = steps.isEmpty() ? "" : steps.get(0).get("start");
                edits.add(new Edit.InsertRow("series", new Row(file.newKey(), Map.of("time", start, name, "0"))));
            }
            file.apply(scenario, new Batch(Message.of("data.addSeriesNamed", name), edits));
        });
    }

    void rename(String old, String name) {
        editor.study.change((file, scenario) -> file.rename(scenario, "series", old, name));
    }

    void delete() {
        editor.deleteSeries(names.get());
    }

    /** From the cells as they are, so that it draws while the study has errors; a bad cell is a gap. */
    private static TimeFigure figure(ScenarioTable table, String name, Snapshot snapshot) {
        List<Instant> known =
                snapshot.study().map(study -> study.series().times()).orElse(List.of());
        TreeMap<Instant, Double> values = new TreeMap<>();
        for (int i = 0; i < table.rows().size() && !name.isEmpty(); i++) {
            Row row = table.rows().get(i);
            Optional<Instant> start =
                    known.size() == table.rows().size() ? Optional.of(known.get(i)) : time(row, snapshot);
            start.ifPresent(time -> values.put(time, table.cell(row, name).number()));
        }
        Instant end = snapshot.steps().stream().map(Period::end).reduce(Instant.MIN, (earlier, later) -> later);
        List<Period> periods = new ArrayList<>();
        for (Instant start : values.keySet()) {
            Instant last = end.isAfter(start) ? end : start.plus(Duration.ofHours(1));
            periods.add(new Period(start, Objects.requireNonNullElse(values.higherKey(start), last)));
        }
        ToDoubleFunction<Period> value = period -> values.getOrDefault(period.start(), Double.NaN);
        Trace trace = Trace.of(name, Trace.Style.LINE, ChartColour.BLUE, periods, value);
        String title = name.isEmpty() ? text("data.noSeries") : name;
        return new TimeFigure(title, "", periods.isEmpty() ? List.of() : List.of(trace), List.of());
    }

    private static Optional<Instant> time(Row row, Snapshot snapshot) {
        try {
            return Optional.of(Times.parse(row.get("time"), snapshot.formats().zone()));
        } catch (UserException e) {
            return Optional.empty();
        }
    }
}
