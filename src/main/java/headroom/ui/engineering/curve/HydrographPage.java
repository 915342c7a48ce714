package headroom.ui.engineering.curve;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Hydrograph;
import headroom.study.Period;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Draws how a river delays its water, and takes another hydrograph for it. FX thread. */
public final class HydrographPage extends VBox {
    private static final int MOST_BARS = 200;

    private final Workspace workspace;
    private final ComboBox<String> rivers = Widgets.choice("river-which", id -> id);
    private final TextField points = Widgets.named("river-points", new TextField());
    private final Button apply =
            Widgets.button("river-apply", text("curve.riverApply"), Feather.CHECK, this::apply, Styles.ACCENT);
    private final Banner banner = new Banner("river-notice");
    private final Node empty = Widgets.empty(Feather.DROPLET, text("curve.noRivers"), text("curve.noRiversAdvice"));
    private final VBox content;
    private final ChartPane arrived;
    private final ChartPane hourly;
    private @Nullable Row river;

    public HydrographPage(Workspace workspace) {
        this.workspace = workspace;
        arrived = new ChartPane(workspace, "river-arrived");
        hourly = new ChartPane(workspace, "river-hourly");
        points.setPrefColumnCount(28);
        points.setOnAction(event -> apply.fire());
        content = new VBox(
                10,
                Widgets.row(
                        Widgets.labelled("curve.river", rivers), Widgets.labelled("curve.riverPoints", points), apply),
                banner,
                Widgets.grow(arrived),
                Widgets.grow(hourly));
        getChildren().addAll(Widgets.grow(empty), Widgets.grow(content));
        StudyPage.follow(workspace, this, this::refresh, rivers.valueProperty(), points.textProperty());
    }

    private void refresh(Snapshot snapshot) {
        List<Row> rows = snapshot.tables().get("rivers").rows();
        Widgets.show(empty, rows.isEmpty());
        Widgets.show(content, !rows.isEmpty());
        Widgets.offer(rivers, rows.stream().map(row -> row.get("id")).toList());
        rows.stream()
                .filter(row -> row.get("id").equals(rivers.getValue()))
                .findFirst()
                .ifPresent(this::show);
    }

    private void show(Row row) {
        if (!row.equals(river)) {
            river = row;
            points.setText(row.get("hydrograph"));
        }
        String typed = points.getText().strip();
        try {
            Hydrograph hydrograph = typed.isEmpty() ? Hydrograph.NO_DELAY : Hydrograph.parse(typed);
            arrived.show(arrived(hydrograph));
            hourly.show(hourly(hydrograph));
            banner.show(Tone.INFO, "");
            apply.setDisable(typed.equals(row.get("hydrograph")));
        } catch (UserException e) {
            banner.show(Tone.DANGER, e.reason().text());
            apply.setDisable(true);
        }
    }

    private void apply() {
        Row row = river;
        if (row != null) {
            workspace.apply(Batch.of(
                    Message.of("curve.riverLabel", row.get("id")),
                    new Edit.SetCell(
                            "rivers", row.key(), "hydrograph", points.getText().strip())));
        }
    }

    private static XyFigure arrived(Hydrograph hydrograph) {
        List<Hydrograph.Arrival> line = new ArrayList<>(List.of(
                new Hydrograph.Arrival(0, 0),
                new Hydrograph.Arrival(hydrograph.points().get(0).hours(), 0)));
        line.addAll(hydrograph.points());
        line.add(new Hydrograph.Arrival((double) hours(hydrograph), 1));
        return figure(
                "curve.arrived",
                line.stream().mapToDouble(Hydrograph.Arrival::hours).toArray(),
                line.stream().mapToDouble(point -> 100 * point.share()).toArray());
    }

    /** As a schedule with hourly steps has it. A delay of weeks is drawn with longer steps. */
    private static XyFigure hourly(Hydrograph hydrograph) {
        long stepHours = 1 + hours(hydrograph) / MOST_BARS;
        int steps = (int) (hours(hydrograph) / stepHours);
        IntFunction<Period> step = t -> new Period(
                Instant.EPOCH.plus(Duration.ofHours(t * stepHours)),
                Instant.EPOCH.plus(Duration.ofHours((t + 1) * stepHours)));
        return figure(
                "curve.hourly",
                IntStream.range(0, 2 * steps)
                        .mapToDouble(i -> (double) (stepHours * ((i + 1) >> 1)))
                        .toArray(),
                IntStream.range(0, 2 * steps)
                        .mapToDouble(i -> 100 * hydrograph.share(step.apply(0), step.apply(i / 2)))
                        .toArray(),
                stepHours);
    }

    private static long hours(Hydrograph hydrograph) {
        return Math.min(hydrograph.longestDelay().toHours(), 100_000) + 2;
    }

    private static XyFigure figure(String key, double[] hours, double[] percent, Object... arguments) {
        return new XyFigure(
                text(key, arguments),
                text("curve.hoursAxis"),
                text("curve.shareAxis"),
                List.of(new Curve(text("curve.share"), CurveStyle.LINE, ChartColour.BLUE, hours, percent)));
    }
}
