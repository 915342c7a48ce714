package headroom.ui.reserves;

import headroom.ui.chart.TimeChart;
import headroom.ui.part.ReserveBanners;
import headroom.ui.part.SheetPane;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Banner;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;

/** Binds the Reserves view to its view models. FX thread. */
final class ReservesController {
    final Node root;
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
    private Banner outdatedSchedule;

    @FXML
    private GridPane body;

    @FXML
    private TimeChart chart;

    @FXML
    private Label stepTitle;

    @FXML
    private Label margin;

    @FXML
    private GridPane figures;

    @FXML
    private Label notes;

    @FXML
    private Label bottled;

    @FXML
    private VBox constraints;

    @FXML
    private SheetPane dispatch;

    @FXML
    private Label caveat;

    @FXML
    private Label emptyTitle;

    @FXML
    private Label emptyAdvice;

    @FXML
    private Button emptyAction;

    ReservesController(
            ViewFactory views,
            ReservesViewModel model,
            BottlenecksViewModel bottlenecks,
            RestorationViewModel actions) {
        this.model = model;
        this.bottlenecks = bottlenecks;
        root = views.load("reserves/reserves", this);
        restoration = new RestorationController(views, actions);
        body.add(PageStack.around(restoration.root), 1, 1);
        againstPlan.selectedProperty().bindBidirectional(model.againstSchedule);
        model.againstSchedule.subscribe(against -> free.setSelected(!against));
        Stream.of(free, againstPlan).forEach(toggle -> toggle.setOnAction(event -> toggle.setSelected(true)));
        caveat.textProperty().bind(model.caveat);
        model.outdatedSchedule.subscribe(words -> outdatedSchedule.show(Tone.OUTDATED, words));
        model.chart.subscribe((before, figure) -> chart.show(figure));
        Widgets.showWhile(body, model.noMargins.map(Optional::isEmpty));
        model.noMargins.subscribe(empty -> empty.ifPresent(state -> {
            emptyTitle.setText(state.title());
            emptyAdvice.setText(state.advice());
            emptyAction.setText(state.button());
            emptyAction.setOnAction(event -> state.action().run());
        }));
        bottlenecks.explanation.subscribe(explanation -> {
            bottled.setText(explanation.summary());
            constraints
                    .getChildren()
                    .setAll(explanation.constraints().stream().map(this::line).toList());
        });
        PauseTransition cursorAtRest = new PauseTransition(Duration.millis(250));
        cursorAtRest.setOnFinished(event -> bottlenecks.solve());
        bottlenecks.unsolved.subscribe((before, now) -> cursorAtRest.playFromStart());
        views.follow(root, model::refresh, model.reserve, model.againstSchedule);
        views.follow(root, this::showStep, model.reserve, model.againstSchedule, model.cursor.time());
    }

    private void showStep(Snapshot snapshot) {
        ReserveStep at = model.selection(snapshot);
        showChips(at);
        banners.show(snapshot, at.againstSchedule());
        if (at.reserve().isEmpty()) {
            return;
        }
        ReservesViewModel.MarginAtStep found = model.margin(at);
        stepTitle.setText(found.title());
        margin.setText(found.margin().text());
        mark(margin, found.margin().tone());
        notes.setText(found.notes());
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
        dispatch.show(model.dispatch(at));
    }

    /** The chips are made again only for other reserves, so that the one with the focus keeps it. */
    private void showChips(ReserveStep at) {
        List<String> ids = List.copyOf(at.study().reserves().keySet());
        if (!chips.getChildren().stream().map(Node::getUserData).toList().equals(ids)) {
            chipGroup.getToggles().clear();
            chips.getChildren().setAll(ids.stream().map(this::chip).toList());
        }
        for (Toggle chip : chipGroup.getToggles()) {
            mark((Labeled) chip, at.margin((String) chip.getUserData()).tone());
            chip.setSelected(chip.getUserData().equals(at.reserve()));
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

    private static void mark(Labeled control, Tone tone) {
        tone.applyTo(control);
        control.setGraphic(tone == Tone.QUIET ? null : new FontIcon(tone.icon()));
    }
}
