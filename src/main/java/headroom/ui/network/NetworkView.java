package headroom.ui.network;

import headroom.ui.chart.NetworkChart;
import headroom.ui.files.NetworkImportDialog;
import headroom.ui.part.Bind;
import headroom.ui.part.SheetPane;
import headroom.ui.part.View;
import headroom.ui.workspace.Workspace;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;

/** The network's diagram at the time cursor, its contingency analysis, and the limits that remove overloads. FX thread. */
public final class NetworkView extends View {
    private final NetworkViewModel model;
    final Runnable importNetwork;

    @FXML
    private NetworkChart diagram;

    @FXML
    private Node diagramChoices;

    @FXML
    private Label caseStatus;

    @FXML
    private ToggleButton before;

    @FXML
    private ToggleButton after;

    @FXML
    private ProgressBar progress;

    @FXML
    private SheetPane findings;

    public NetworkView(Workspace workspace) {
        super(workspace);
        NetworkRuns runs = workspace.kept(
                NetworkRuns.class, () -> new NetworkRuns(workspace.study, workspace.runs, workspace.workers));
        model = new NetworkViewModel(runs, workspace.cursor, workspace.exports, workspace.workers);
        importNetwork = () -> NetworkImportDialog.choose(
                workspace.study, workspace.workers, workspace.notices, workspace.exports.picker, root);
        Stream<ObservableValue<?>> sources = Stream.concat(model.sources(), Stream.of(workspace.cursor.time));
        root = views.page("network/network", this, model::refresh, sources.toArray(ObservableValue<?>[]::new));
        DiagramViewModel flows = model.diagram;
        diagram.getChildren().add(1, diagramChoices);
        diagram.getChildren().add(caseStatus);
        diagram.setOnPart(flows.element::set);
        flows.status.subscribe(status -> Bind.showSigned(caseStatus, status));
        flows.neighbourhood.subscribe(around -> diagram.showAll());
        before.selectedProperty().bindBidirectional(flows.showsBefore);
        flows.showsBefore.subscribe(shown -> after.setSelected(!shown));
        Stream.of(before, after).forEach(toggle -> toggle.setOnAction(event -> toggle.setSelected(true)));
        progress.progressProperty().bind(model.findings.progress);
        // So that a click on the same finding leads back to it.
        Stream.of(diagramChoices, diagram)
                .forEach(node -> node.focusWithinProperty().subscribe((was, is) -> findings.clearSelection()));
    }

    void analyse() {
        // The button is about to be disabled, and the focus would pass to the search for a secure schedule.
        findings.focusLines();
        model.runs.analyseAll();
    }

    void analyseStep() {
        findings.focusLines();
        model.findings.analyseStep();
    }

    void zoomIn() {
        diagram.zoomIn();
    }

    void zoomOut() {
        diagram.zoomOut();
    }
}
