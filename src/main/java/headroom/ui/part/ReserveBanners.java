package headroom.ui.part;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.widget.Banner;
import headroom.ui.widget.FxmlWidget;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.TimeCursor;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Says that margins are outdated, or carry warnings. FX thread. */
public final class ReserveBanners extends VBox implements FxmlWidget {
    private static final int MOST_WARNINGS = 2;

    private final TimeCursor cursor;
    private final Banner outdated;
    private final Banner warnings;
    private boolean againstPlan;
    private StatusMessage warned = StatusMessage.NONE;

    ReserveBanners(TimeCursor cursor, RunQueue runs) {
        super(10);
        this.cursor = cursor;
        Runnable solve = () -> runs.start(againstPlan ? RunKind.PLAN_RESERVES : RunKind.RESERVES);
        outdated = banner(
                "outdated", Widgets.button("refresh-reserves", text("margins.runAgain"), Feather.REFRESH_CW, solve));
        Runnable go = () -> warned.time().ifPresent(cursor::moveTo);
        warnings =
                banner("unstudied", Widgets.button("show-unstudied", text("margins.goThere"), Feather.ARROW_RIGHT, go));
        getChildren().addAll(outdated, warnings);
        Widgets.showWhile(this, outdated.visibleProperty().or(warnings.visibleProperty()));
    }

    public void show(Snapshot snapshot, boolean planned) {
        againstPlan = planned;
        ReserveResults results = snapshot.results().reserves(planned);
        outdated.show(Tone.OUTDATED, StatusMessages.outdated(results).text());
        warned = StatusMessages.warnings(snapshot, results, cursor.step(), MOST_WARNINGS);
        warnings.show(warned.tone(), warned.text());
    }

    private static Banner banner(String id, Button button) {
        Banner banner = Widgets.named(id, new Banner());
        banner.getChildren().add(Widgets.styled(button, Styles.SMALL));
        return banner;
    }
}
