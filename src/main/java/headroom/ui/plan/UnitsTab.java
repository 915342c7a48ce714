package headroom.ui.plan;

import headroom.study.Period;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.Timelines;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;

/** The timelines of all plants and of one plant's units, beside the form that pins them. FX thread. */
final class UnitsTab extends HBox {
    private final Workspace workspace;
    private final OverrideForm form;
    private final TimeChart plants;
    private final TimeChart units;
    private final ScrollPane plantScroll;
    private String revealed = "";

    UnitsTab(Workspace workspace) {
        super(10);
        this.workspace = workspace;
        form = new OverrideForm(workspace);
        plants = new TimeChart(workspace, "plant-timeline");
        units = new TimeChart(workspace, "unit-timeline");
        plants.setOnPick(true, pick -> {
            revealed = pick.lane();
            form.choose(pick.lane(), pick.period());
        });
        units.setOnPick(true, pick -> form.choose(form.plant().get(), pick.period()));
        plantScroll = Widgets.scroll(plants);
        ScrollPane unitScroll = Widgets.scroll(units);
        // Both keep room for a scroll bar, so that their time axes line up.
        Stream.of(plantScroll, unitScroll).forEach(scroll -> scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS));
        SplitPane timelines = Widgets.styled(new SplitPane(plantScroll, unitScroll), "timelines");
        timelines.setOrientation(Orientation.VERTICAL);
        timelines.setDividerPositions(0.58);
        PageStack side = PageStack.around(form.root(), workspace::later);
        side.setMinWidth(form.root().minWidth(-1));
        getChildren().addAll(Widgets.grow(timelines), side);
        LatestTask plantWork = workspace.latest();
        LatestTask unitWork = workspace.latest();
        StudyPage.follow(
                workspace,
                this,
                snapshot -> plantWork.compute(() -> new Timelines(snapshot).plants(), figure -> {
                    plants.show(figure);
                    mark();
                }));
        StudyPage.follow(
                workspace,
                this,
                snapshot -> form.chosenPlant(snapshot)
                        .ifPresent(plant -> unitWork.compute(() -> new Timelines(snapshot).units(plant), units::show)),
                form.plant());
        workspace.whileShown(this, this::mark, form.plant(), form.period());
    }

    /** The plant at the cursor's step. */
    void choose(String plant) {
        List<Period> steps = workspace.snapshot().steps();
        if (!steps.isEmpty()) {
            form.choose(plant, steps.get(workspace.step()));
        }
    }

    /** Outlines the form's plant and period, and scrolls to a plant that was not chosen on the timeline itself. */
    private void mark() {
        String plant = Objects.requireNonNullElse(form.plant().get(), "");
        plants.select(form.period().get().map(period -> new TimeChart.Pick(plant, period)));
        if (!plant.equals(revealed) && plants.figure() instanceof LaneFigure figure) {
            revealed = plant;
            figure.indexOf(plant)
                    .ifPresent(lane -> plantScroll.setVvalue(
                            lane / Math.max(1.0, figure.lanes().size() - 1)));
        }
    }
}
