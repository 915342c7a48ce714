package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Leads from an empty study to its first result, and then goes away. FX thread. */
final class Guide extends VBox {
    enum GuideStep {
        ZONE,
        LOAD,
        PLANT,
        UNIT,
        CONTINGENCY,
        RESERVE,
        ERRORS,
        RUN;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isDone(Snapshot snapshot) {
            Function<String, List<Row>> rows =
                    table -> snapshot.tables().get(table).rows();
            return switch (this) {
                case ZONE -> !rows.apply("zones").isEmpty();
                case LOAD ->
                    rows.apply("zones").stream()
                            .anyMatch(zone -> !zone.get("load_mw").isEmpty());
                case PLANT -> !rows.apply("plants").isEmpty();
                case UNIT -> !rows.apply("units").isEmpty();
                case CONTINGENCY ->
                    UNIT.isDone(snapshot)
                            && NewRows.unitsInNoContingency(snapshot.tables()).isEmpty();
                case RESERVE -> !rows.apply("reserves").isEmpty();
                case ERRORS -> snapshot.study().isPresent();
                case RUN ->
                    !snapshot.results().reserves().isEmpty()
                            || snapshot.results().schedule().isPresent();
            };
        }
    }

    private final Workspace workspace;
    private final Consumer<GuideStep> take;
    private final HBox steps = new HBox(14);
    private final Label advice = Widgets.named("guideAdvice", Widgets.paragraph(""));
    private final Button next =
            Widgets.button("guideNext", "", Feather.ARROW_RIGHT, () -> {}, Styles.ACCENT, Styles.SMALL);
    private boolean started;

    /** @param take does what a step asks, or leads to where the user does it */
    Guide(Workspace workspace, Consumer<GuideStep> take) {
        this.workspace = workspace;
        this.take = take;
        setId("guide");
        getStyleClass().addAll("banner", "guide");
        Tone.INFO.applyTo(this);
        setMinHeight(USE_PREF_SIZE);
        advice.setMaxWidth(Double.MAX_VALUE);
        advice.setMnemonicParsing(false);
        getChildren().addAll(steps, Widgets.row(Widgets.grow(advice), next));
        Widgets.show(this, false);
        workspace.whileShown(this, this::refresh, workspace.snapshotProperty());
    }

    private void refresh() {
        Snapshot snapshot = workspace.snapshot();
        boolean lacksGrid =
                Stream.of(GuideStep.ZONE, GuideStep.PLANT, GuideStep.UNIT).anyMatch(step -> !step.isDone(snapshot));
        started = (started || lacksGrid) && !GuideStep.RUN.isDone(snapshot);
        Widgets.show(this, started);
        if (!started) {
            return;
        }
        GuideStep due = Stream.of(GuideStep.values())
                .filter(step -> !step.isDone(snapshot))
                .findFirst()
                .orElseThrow();
        steps.getChildren().setAll(Widgets.label(Messages.text("data.guide"), "strong"));
        for (GuideStep step : GuideStep.values()) {
            Label label = Widgets.label(Messages.text("data.guide." + step.id()), step == due ? "strong" : "muted");
            label.setGraphic(new FontIcon(
                    step.isDone(snapshot)
                            ? Feather.CHECK_CIRCLE
                            : step == due ? Feather.ARROW_RIGHT_CIRCLE : Feather.CIRCLE));
            steps.getChildren().add(label);
        }
        advice.setText(Messages.text(
                "data.guide." + due.id() + ".advice",
                snapshot.problems().stream().map(Problem::text).findFirst().orElse("")));
        next.setText(Messages.text("data.guide." + due.id() + ".button"));
        next.setOnAction(event -> take.accept(due));
    }
}
