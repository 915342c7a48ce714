package headroom.ui.part;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.ui.figure.Verdict;
import headroom.ui.figure.Verdicts;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.util.List;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Says that margins are outdated, or carry warnings. FX thread. */
public final class ReserveBanners {
    private static final int MOST_WARNINGS = 2;

    private final Workspace workspace;
    private final Banner outdated;
    private final Banner warnings;
    private boolean againstPlan;
    private Verdict warned = Verdict.NONE;

    public ReserveBanners(Workspace workspace) {
        this.workspace = workspace;
        outdated = new Banner(
                "outdated",
                Widgets.button(
                        "refresh-reserves",
                        text("margins.runAgain"),
                        Feather.REFRESH_CW,
                        () -> workspace.runs().start(againstPlan ? RunKind.PLAN_RESERVES : RunKind.RESERVES),
                        Styles.SMALL));
        warnings = new Banner(
                "unstudied",
                Widgets.button(
                        "show-unstudied",
                        text("margins.goThere"),
                        Feather.ARROW_RIGHT,
                        () -> warned.time().ifPresent(workspace::moveTo),
                        Styles.SMALL));
    }

    public List<Node> nodes() {
        return List.of(outdated, warnings);
    }

    public void show(Snapshot snapshot, boolean planned) {
        againstPlan = planned;
        ReserveResults results = snapshot.results().reserves(planned);
        outdated.show(Tone.OUTDATED, Verdicts.outdated(results).text());
        warned = Verdicts.warnings(snapshot, results, workspace.step(), MOST_WARNINGS);
        warnings.show(warned.tone(), warned.text());
    }
}
