package headroom.ui.overview;

import static headroom.message.Messages.text;

import headroom.result.Margin.MarginStatus;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** One reserve's margin at the cursor, its lowest ahead and its next deficit. It leads to the reserve. FX thread. */
final class ReserveTile extends VBox {
    private final Label name;
    private final FontIcon icon = new FontIcon();
    private final Label margin = Widgets.label("", "figure");
    private final Label lowest = Widgets.label("", "note");
    private final Label lowestAt = Widgets.label("", "note");
    private final Label deficit = Widgets.label("", "note");

    ReserveTile(Workspace workspace, String reserve) {
        setId("tile-" + reserve);
        getStyleClass().add("reserve-tile");
        name = Widgets.label(reserve, "strong");
        name.setGraphic(icon);
        name.setContentDisplay(ContentDisplay.RIGHT);
        getChildren().addAll(name, margin, lowest, lowestAt, deficit);

        Tooltip.install(this, new Tooltip(text("overview.tileHelp")));
        Widgets.actAsButton(this, () -> workspace.navigate(new Target.ReserveDetail(reserve)));
    }

    void show(ReserveForecast outlook, boolean outdatedNow, Formats formats) {
        Tone now = outdatedNow ? Tone.OUTDATED : ReserveForecast.tone(outlook.now());
        now.applyTo(this);
        now.applyTo(margin);
        now.applyTo(name);
        icon.setIconCode(now.icon());
        icon.setVisible(now != Tone.QUIET);
        margin.setText(ReserveForecast.words(outlook.now()));
        lowest.setText(outlook.lowest()
                .map(low -> text("overview.lowest", Formats.mw(low.marginMw())))
                .orElse(""));
        lowestAt.setText(outlook.lowest().map(low -> formats.step(low.step())).orElse(""));
        deficit.setText(
                outlook.outdated()
                        ? text("overview.outdated")
                        : outlook.nextDeficit()
                                .map(next -> text(
                                        outlook.now()
                                                        .filter(found -> found.status() == MarginStatus.DEFICIT)
                                                        .isPresent()
                                                ? "overview.inDeficit"
                                                : "overview.deficitAt",
                                        formats.shortStep(next.step())))
                                .orElse(
                                        outlook.gaps() > 0
                                                ? text("overview.gaps", outlook.gaps())
                                                : text("overview.noDeficit")));
        (outlook.outdated()
                        ? Tone.WARNING
                        : outlook.nextDeficit().isPresent()
                                ? Tone.DANGER
                                : outlook.gaps() > 0 ? Tone.WARNING : Tone.QUIET)
                .applyTo(deficit);
        setAccessibleText(Stream.of(name, margin, lowest, lowestAt, deficit)
                .map(Label::getText)
                .collect(Collectors.joining(", ")));
    }
}
