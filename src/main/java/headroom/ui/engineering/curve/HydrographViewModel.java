package headroom.ui.engineering.curve;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.study.Hydrograph;
import headroom.study.Period;
import headroom.table.Row;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.chart.ChartColour;
import headroom.ui.chart.XyFigure;
import headroom.ui.chart.XyFigure.Curve;
import headroom.ui.chart.XyFigure.CurveStyle;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** How a river delays its water, drawn as its hydrograph is typed. FX thread. */
public final class HydrographViewModel {
    private static final int MOST_BARS = 200;

    public final SingleChoice<String> rivers = new SingleChoice<>();
    public final TypedValue<Hydrograph> points =
            new TypedValue<>("", typed -> typed.isBlank() ? Hydrograph.NO_DELAY : Hydrograph.parse(typed.strip()));
    final ObjectProperty<XyFigure> arrived = new SimpleObjectProperty<>();
    final ObjectProperty<XyFigure> hourly = new SimpleObjectProperty<>();
    final ObservableValue<StatusMessage> error = points.error.map(text -> new StatusMessage(Tone.DANGER, text));
    final BooleanProperty canApply = new SimpleBooleanProperty();
    private final OpenStudy study;
    private @Nullable Row river;

    public HydrographViewModel(OpenStudy study) {
        this.study = study;
    }

    public void refresh(Snapshot snapshot) {
        List<Row> rows = snapshot.tables().get("rivers").rows();
        rivers.offer(rows.stream().map(row -> row.get("id")).toList());
        rows.stream()
                .filter(row -> row.get("id").equals(rivers.get()))
                .findFirst()
                .ifPresent(this::show);
    }

    void apply() {
        if (river != null && canApply.get()) {
            Edit edit = new Edit.SetCell(
                    "rivers", river.key(), "hydrograph", points.text.get().strip());
            study.apply(Batch.of(Message.of("curve.riverLabel", river.get("id")), edit));
        }
    }

    private void show(Row row) {
        if (!row.equals(river)) {
            river = row;
            points.text.set(row.get("hydrograph"));
        }
        boolean valid = points.error.getValue().isEmpty();
        canApply.set(valid && !points.text.get().strip().equals(row.get("hydrograph")));
        if (valid) {
            arrived.set(arrived(points.get()));
            hourly.set(hourly(points.get()));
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
        // Each step is drawn as a level line, from its start to its end.
        double[] hours = new double[2 * steps];
        double[] percent = new double[2 * steps];
        Arrays.setAll(hours, i -> (double) (stepHours * ((i + 1) >> 1)));
        Arrays.setAll(percent, i -> 100 * hydrograph.share(step.apply(0), step.apply(i / 2)));
        return figure("curve.hourly", hours, percent, stepHours);
    }

    private static long hours(Hydrograph hydrograph) {
        return Math.min(hydrograph.longestDelay().toHours(), 100_000) + 2;
    }

    private static XyFigure figure(String key, double[] hours, double[] percent, Object... arguments) {
        Curve share = new Curve(text("curve.share"), CurveStyle.LINE, ChartColour.BLUE, hours, percent);
        return new XyFigure(text(key, arguments), text("curve.hoursAxis"), text("curve.shareAxis"), List.of(share));
    }
}
