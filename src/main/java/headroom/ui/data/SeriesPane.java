package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Times;
import headroom.table.Row;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.TimeChart;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.editing.Completions;
import headroom.ui.files.SeriesImportDialog;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The chart of one series, and the buttons that add, import, rename and delete a series. FX thread. */
final class SeriesPane {
    private final DataModel model;
    private final TimeChart chart;
    private final LatestTask reader;
    private final Button rename;
    private final Button delete;
    private String name = "";
    private List<Object> drawn = List.of();

    SeriesPane(DataModel model) {
        this.model = model;
        chart = new TimeChart(model.workspace(), "seriesChart");
        reader = model.workspace().latest();
        chart.setMinHeight(200);
        chart.setPrefHeight(240);
        rename = button("renameSeries", Feather.EDIT_2, () -> {
            String old = name;
            ask(
                    "data.renameSeries",
                    old,
                    answer ->
                            model.workspace().change((file, scenario) -> file.rename(scenario, "series", old, answer)));
        });
        delete = button("deleteSeries", Feather.TRASH_2, () -> model.deleteSeries(name));
        chart.addControls(
                button("addSeries", Feather.PLUS, () -> ask("data.addSeries", "", model::addSeries)),
                Widgets.button(
                        "import-series",
                        Messages.text("window.importSeries"),
                        Feather.UPLOAD,
                        () -> SeriesImportDialog.choose(
                                model.workspace().study(),
                                model.workspace().workers(),
                                model.workspace().notices(),
                                model.workspace().exports().picker(),
                                chart),
                        Styles.SMALL,
                        Styles.FLAT),
                rename,
                delete);
    }

    Region root() {
        return chart;
    }

    /** @param column the one that the user is in; the first series if that is the time */
    void show(TableState sheet, String column) {
        List<String> names = Completions.ids(sheet.tables(), List.of("series"));
        name = names.contains(column) ? column : names.stream().findFirst().orElse("");
        List.of(rename, delete).forEach(button -> button.setDisable(name.isEmpty()));
        String series = name;
        Snapshot snapshot = model.workspace().snapshot();
        if (!drawn.equals(List.of(sheet, series))) {
            drawn = List.of(sheet, series);
            reader.compute(() -> figure(sheet, series, snapshot), chart::show);
        }
    }

    /** From the cells as they are, so that it draws while the study has errors; a bad cell is a gap. */
    private static TimeFigure figure(TableState sheet, String series, Snapshot snapshot) {
        List<Instant> known =
                snapshot.study().map(study -> study.series().times()).orElse(List.of());
        TreeMap<Instant, Double> values = new TreeMap<>();
        for (int i = 0; i < sheet.rows().size() && !series.isEmpty(); i++) {
            Row row = sheet.rows().get(i);
            (known.size() == sheet.rows().size() ? Optional.of(known.get(i)) : time(row, snapshot))
                    .ifPresent(time -> values.put(time, CellText.number(sheet.column(row, series), row.get(series))));
        }
        Instant end = snapshot.steps().stream().map(Period::end).reduce(Instant.MIN, (earlier, later) -> later);
        List<Period> periods = values.keySet().stream()
                .map(start -> new Period(
                        start,
                        Objects.requireNonNullElse(
                                values.higherKey(start), end.isAfter(start) ? end : start.plus(Duration.ofHours(1)))))
                .toList();
        return new TimeFigure(
                series.isEmpty() ? Messages.text("data.noSeries") : series,
                "",
                periods.isEmpty()
                        ? List.of()
                        : List.of(Trace.of(
                                series,
                                Trace.Style.LINE,
                                ChartColour.BLUE,
                                periods,
                                period -> values.getOrDefault(period.start(), Double.NaN))),
                List.of());
    }

    private static Optional<Instant> time(Row row, Snapshot snapshot) {
        try {
            return Optional.of(Times.parse(row.get("time"), snapshot.formats().zone()));
        } catch (UserException e) {
            return Optional.empty();
        }
    }

    private void ask(String title, String suggestion, Consumer<String> then) {
        Dialogs.askText(chart, Messages.text(title), Messages.text("data.seriesName"), suggestion, then);
    }

    private static Button button(String id, Feather icon, Runnable action) {
        return Widgets.button(id, Messages.text("data." + id), icon, action, Styles.SMALL, Styles.FLAT);
    }
}
