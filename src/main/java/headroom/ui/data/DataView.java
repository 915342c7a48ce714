package headroom.ui.data;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.table.Place;
import headroom.table.edit.Scenario;
import headroom.ui.data.Guide.GuideStep;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The study's inputs: forms where there are forms, and a grid for every table. FX thread. */
public final class DataView implements View {
    private final Workspace workspace;
    private final DataModel model;
    private final HBox root;
    private final PageList pages = new PageList(page -> open(page, false));
    private final Label title = Widgets.label("", "page-title");
    private final Label scenario = Widgets.named("scenarioNote", Widgets.label("", "scenario-note"));
    private final ToggleButton asTable =
            Widgets.named("asTable", new ToggleButton(Messages.text("data.asTable"), new FontIcon(Feather.GRID)));
    private final PageStack body = new PageStack();
    private final GridPage grid;
    private final PlantsPage plants;
    private final ReservesPage reserves;
    private final ConfigurationsPage configurations;
    private final Map<String, FormPage> forms;
    private String page = "";

    public DataView(Workspace workspace) {
        this.workspace = workspace;
        model = new DataModel(workspace);
        ObjectProperty<Long> plant = new DistinctProperty<>(0L);
        grid = new GridPage(model);
        plants = new PlantsPage(model, plant);
        reserves = new ReservesPage(model);
        configurations = new ConfigurationsPage(model, plant);
        forms = Map.of("study", new SettingsPage(model), "plants", plants, "reserves", reserves);
        // Every page is styled as the view opens, so that the first visit to it is as quick as any.
        Stream.concat(
                        Stream.of(grid.root(), configurations.root()),
                        forms.values().stream().map(FormPage::root))
                .forEach(body.getChildren()::add);
        asTable.getStyleClass().add(Styles.SMALL);
        asTable.setOnAction(event -> open(page, asTable.isSelected()));
        VBox main = new VBox(
                8,
                new Guide(workspace, this::take),
                Widgets.row(title, scenario, Widgets.spacer(), asTable),
                new InUsePanel(model),
                Widgets.grow(body));
        main.setMinWidth(0);
        root = Widgets.styled(
                new HBox(Widgets.styled(Widgets.scroll(pages), "page-scroll"), Widgets.grow(main)), "page", "data");
        open(GuideStep.ZONE.isDone(workspace.snapshot()) ? "plants" : "zones", false);
        workspace.whileShown(root, this::refresh, workspace.snapshotProperty());
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.StudyCell cell) {
            reveal(cell.place());
        }
    }

    private void reveal(Place place) {
        String formPage = place.table().equals("units") ? "plants" : place.table();
        FormPage form = forms.get(formPage);
        if (form != null && form.reveal(place)) {
            open(formPage, false);
        } else {
            open(place.table(), true);
            grid.reveal(place);
        }
    }

    private void open(String name, boolean table) {
        workspace.commitEditors();
        page = name;
        FormPage form = forms.get(name);
        Node shown = name.equals(PageList.CONFIGURATIONS)
                ? configurations.root()
                : form == null || table ? grid.root() : form.root();
        if (shown.equals(grid.root())) {
            grid.open(name);
        }
        body.show(shown);
        pages.select(name);
        title.setText(PageList.title(name));
        asTable.setVisible(form != null);
        asTable.setSelected(table);
    }

    private void refresh() {
        Snapshot snapshot = workspace.snapshot();
        pages.show(snapshot);
        scenario.setText(Messages.text("data.scenarioNote", snapshot.scenario()));
        Widgets.show(scenario, !snapshot.scenario().equals(Scenario.BASE));
    }

    private void take(GuideStep step) {
        Snapshot snapshot = workspace.snapshot();
        switch (step) {
            case ZONE -> {
                open("zones", true);
                grid.add();
            }
            case LOAD ->
                reveal(new Place(
                        "zones", 1, snapshot.tables().get("zones").rows().get(0).key(), "load_mw"));
            case PLANT -> {
                open("plants", false);
                plants.addPlant();
            }
            case UNIT -> {
                open("plants", false);
                plants.addUnit();
            }
            case CONTINGENCY -> model.addContingencies();
            case RESERVE -> {
                open("reserves", false);
                reserves.add();
            }
            case ERRORS -> reveal(snapshot.problems().get(0).place());
            case RUN -> {
                workspace.runs().start(RunKind.RESERVES, RunKind.SCHEDULE);
                workspace.navigate(new Target.Page("overview"));
            }
        }
    }
}
