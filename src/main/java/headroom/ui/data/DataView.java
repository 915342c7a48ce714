package headroom.ui.data;

import static headroom.message.Messages.text;
import static headroom.ui.data.DataViewModel.CONFIGURATIONS;
import static java.util.Objects.requireNonNull;

import headroom.table.Schema;
import headroom.ui.data.DataViewModel.SetupStep;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.edit.StudyEditor.ScenarioPlace;
import headroom.ui.data.form.ReserveFormController;
import headroom.ui.data.form.RowForm;
import headroom.ui.data.grid.GridController;
import headroom.ui.data.plant.ConfigurationsController;
import headroom.ui.data.plant.PlantsController;
import headroom.ui.files.SeriesImportDialog;
import headroom.ui.part.View;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Workers;
import headroom.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The study's inputs: forms where there are forms, and a grid for every table. FX thread. */
public final class DataView extends View {
    private static final int MOST_LINKS = 12;

    private final DataViewModel model;

    @FXML
    private PageList pages;

    @FXML
    private ScrollPane pageScroll;

    @FXML
    private HBox guideSteps;

    @FXML
    private ToggleButton asTable;

    @FXML
    private FlowPane uses;

    @FXML
    private PageStack body;

    public DataView(Workspace workspace) {
        super(workspace);
        OpenStudy study = workspace.study;
        Workers workers = workspace.workers;
        StudyEditor editor = new StudyEditor(study, workspace.cursor, workspace.navigator, workers);
        model = new DataViewModel(editor, workspace.cursor, workspace.navigator, workers, workspace.runs);
        FilePicker picker = workspace.exports.picker;
        Consumer<Node> seriesImporter =
                owner -> SeriesImportDialog.choose(study, workers, workspace.notices, picker, owner);
        root = views.load("data/data", this);
        Node grid = new GridController(views, editor, model.grid, seriesImporter).root;
        Map<String, Node> ownPages = new HashMap<>();
        RowForm settings = views.load("data/settings", this);
        settings.bind(editor, Schema.SETTINGS, model.settings.cells);
        views.whileShown(settings, model.settings::refresh, editor.changes);
        ownPages.put("study", settings);
        ownPages.put("plants", new PlantsController(views, editor, model.plants).root);
        ownPages.put("reserves", new ReserveFormController(views, editor, model.reserves).root);
        ownPages.put(CONFIGURATIONS, new ConfigurationsController(views, study, model.configurations).root);
        // Every page is styled as the view opens, so that the first visit to it is as quick as any.
        body.getChildren().add(grid);
        body.getChildren().addAll(ownPages.values());
        pages.build(name -> model.open(name, false));
        asTable.setOnAction(event -> model.open(model.page.get().name(), asTable.isSelected()));
        model.page.subscribe(page -> {
            body.show(page.inGrid() ? grid : requireNonNull(ownPages.get(page.name())));
            pages.select(page.name(), pageScroll);
            asTable.setSelected(page.inGrid());
        });
        model.setup.subscribe(setup -> setup.ifPresent(this::showSetup));
        editor.pendingDeletion.subscribe(deletion -> deletion.ifPresent(pending -> showUses(pending.uses())));
        views.whileShown(root, model::refresh, study.snapshotProperty());
        views.whileShown(pages, () -> pages.showBadges(model::badge), study.snapshotProperty());
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.StudyCell cell) {
            model.reveal(cell.place());
        }
    }

    private void showSetup(DataViewModel.SetupProgress setup) {
        guideSteps.getChildren().remove(1, guideSteps.getChildren().size());
        for (SetupStep step : SetupStep.values()) {
            Label label = Widgets.label(text(step.messageKey()), step == setup.due() ? "strong" : "muted");
            Feather undone = step == setup.due() ? Feather.ARROW_RIGHT_CIRCLE : Feather.CIRCLE;
            label.setGraphic(new FontIcon(setup.done().contains(step) ? Feather.CHECK_CIRCLE : undone));
            guideSteps.getChildren().add(label);
        }
    }

    private void showUses(List<ScenarioPlace> all) {
        List<Node> links = uses.getChildren();
        links.clear();
        all.stream().limit(MOST_LINKS).forEach(use -> links.add(Widgets.link(model.name(use), () -> model.goTo(use))));
        if (all.size() > MOST_LINKS) {
            links.add(Widgets.label(text("data.andMore", all.size() - MOST_LINKS), "muted"));
        }
    }
}
