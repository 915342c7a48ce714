package headroom.ui.reserves;

import headroom.ui.figure.StatusMessage;
import headroom.ui.part.Bind;
import headroom.ui.part.ReserveBanners;
import headroom.ui.part.View;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** One reserve's margin over time, why it is what it is, and what restores it. FX thread. */
public final class ReservesView extends View {
    private final ReservesViewModel model;
    private final BottlenecksViewModel bottlenecks;
    private final RestorationController restoration;
    private final ToggleGroup chipGroup = new ToggleGroup();

    @FXML
    private FlowPane chips;

    @FXML
    private ToggleButton free;

    @FXML
    private ToggleButton againstPlan;

    @FXML
    private ReserveBanners banners;

    @FXML
    private GridPane body;

    @FXML
    private Label margin;

    @FXML
    private GridPane figures;

    @FXML
    private VBox constraints;

    public ReservesView(Workspace workspace) {
        super(workspace);
        RunQueue runs = workspace.runs;
        model = new ReservesViewModel(workspace.cursor, runs, workspace.navigator, workspace.workers);
        bottlenecks = new BottlenecksViewModel(runs, workspace.navigator, workspace.notices, workspace.workers);
        root = views.page("reserves/reserves", this, model::refresh, model.reserve, model.againstSchedule);
        restoration = new RestorationController(views, new RestorationViewModel(workspace.study));
        body.add(PageStack.around(restoration.root), 1, 1);
        againstPlan.selectedProperty().bindBidirectional(model.againstSchedule);
        model.againstSchedule.subscribe(against -> free.setSelected(!against));
        Stream.of(free, againstPlan).forEach(toggle -> toggle.setOnAction(event -> toggle.setSelected(true)));
        bottlenecks.explanation.subscribe(why -> constraints
                .getChildren()
                .setAll(why.constraints().stream().map(this::line).toList()));
        PauseTransition cursorAtRest = new PauseTransition(Duration.millis(250));
        cursorAtRest.setOnFinished(event -> bottlenecks.solve());
        bottlenecks.unsolved.subscribe((before, now) -> cursorAtRest.playFromStart());
        views.follow(root, this::showStep, model.reserve, model.againstSchedule, model.cursor.time);
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.ReserveDetail detail) {
            model.againstSchedule.set(false);
            model.reserve.set(detail.reserve());
        }
    }

    private void showStep(Snapshot snapshot) {
        ReserveStep at = model.selection(snapshot);
        showChips(at);
        banners.show(snapshot, at.againstSchedule());
        if (at.reserve().isEmpty()) {
            return;
        }
        model.show(at);
        ReservesViewModel.MarginAtStep found = model.atStep.get();
        Bind.showSigned(margin, found.margin());
        figures.setOpacity(at.isOutdated() ? 0.55 : 1);
        figures.getChildren().clear();
        for (ReservesViewModel.StepFigure figure : found.figures()) {
            figures.addRow(figures.getRowCount(), new Label(figure.name()), new Label(figure.value()));
            if (!figure.note().isEmpty()) {
                figures.add(Widgets.label(figure.note(), "note"), 0, figures.getRowCount(), 2, 1);
            }
        }
        bottlenecks.show(at);
        restoration.show(at);
    }

    /** The chips are made again only for other reserves, so that the one with the focus keeps it. */
    private void showChips(ReserveStep at) {
        List<String> ids = List.copyOf(at.study().reserves().keySet());
        if (!chips.getChildren().stream().map(Node::getUserData).toList().equals(ids)) {
            chipGroup.getToggles().clear();
            chips.getChildren().setAll(ids.stream().map(this::chip).toList());
        }
        for (Toggle chip : chipGroup.getToggles()) {
            String id = (String) chip.getUserData();
            Bind.showSigned((Labeled) chip, new StatusMessage(at.margin(id).tone(), id));
            chip.setSelected(id.equals(at.reserve()));
        }
    }

    private ToggleButton chip(String id) {
        ToggleButton chip = Widgets.named("reserve-" + id, new ToggleButton(id));
        chip.setUserData(id);
        chip.setMnemonicParsing(false);
        chip.getStyleClass().setAll("chip");
        chip.setToggleGroup(chipGroup);
        chip.setOnAction(event -> {
            chip.setSelected(true);
            model.reserve.set(id);
        });
        return chip;
    }

    private Node line(BottlenecksViewModel.BindingConstraint constraint) {
        Node name = Widgets.named(
                "reason-" + constraint.id(), Widgets.link(constraint.id(), () -> bottlenecks.open(constraint)));
        Label frees = Widgets.label(constraint.frees(), constraint.bottledMw() > 0 ? "strong" : "muted");
        Label branch = Widgets.paragraph(constraint.branch(), "note");
        Widgets.show(branch, !constraint.branch().isEmpty());
        Node heading = Widgets.row(name, Widgets.spacer(), frees);
        return Widgets.styled(new VBox(heading, Widgets.paragraph(constraint.state()), branch), "reason");
    }
}
