package headroom.ui.reserves;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.result.Loss;
import headroom.result.Margin;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Place;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.figure.StatusMessages;
import headroom.ui.part.ReserveBanners;
import headroom.ui.part.SheetPane;
import headroom.ui.part.StudyPage;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Reserves page. FX thread. */
public final class ReservesView implements View {
    private final Workspace workspace;
    private final Node root;
    private final StringProperty reserve = new SimpleStringProperty("");
    private final Map<String, ToggleButton> chipsByReserve = new LinkedHashMap<>();
    private final ReserveBanners banners;
    private final Banner staleBasis = new Banner("stale-basis");
    private final TimeChart chart;
    private final WhyCard why;
    private final RestorationCard restoration;
    private final SheetPane dispatch;
    private final Node noReserves;
    private final Node notRun;
    private final Node planNotRun;
    private final LatestTask chartWork;

    @FXML
    private FlowPane chips;

    @FXML
    private ToggleButton free;

    @FXML
    private ToggleButton againstPlan;

    @FXML
    private VBox page;

    @FXML
    private GridPane body;

    @FXML
    private Label stepTitle;

    @FXML
    private Label margin;

    @FXML
    private GridPane facts;

    @FXML
    private Label notes;

    @FXML
    private Label caveat;

    public ReservesView(Workspace workspace) {
        this.workspace = workspace;
        Fxml.load("reserves", this, VBox.class);
        chartWork = workspace.latest();
        free.setOnAction(event -> free.setSelected(true));
        againstPlan.setOnAction(event -> againstPlan.setSelected(true));
        banners = new ReserveBanners(workspace);
        chart = new TimeChart(workspace, "margin-chart");
        why = new WhyCard(workspace);
        restoration = new RestorationCard(workspace);
        dispatch = new SheetPane(workspace, "dispatch");
        body.add(chart, 0, 0, 2, 1);
        body.addRow(1, PageStack.around(why), PageStack.around(restoration), PageStack.around(dispatch));
        noReserves = Widgets.empty(
                Feather.SHIELD,
                text("margins.noReserves"),
                text("margins.noReservesAdvice"),
                Widgets.button(
                        "define-reserves",
                        text("margins.defineReserves"),
                        Feather.EDIT_2,
                        () -> workspace.navigate(new Target.StudyCell(Place.of("reserves"))),
                        Styles.ACCENT));
        notRun = Widgets.empty(
                Feather.SHIELD,
                text("margins.emptyTitle"),
                text("margins.emptyAdvice"),
                Widgets.button(
                        "run-reserves",
                        text("margins.run"),
                        Feather.PLAY,
                        () -> workspace.runs().start(RunKind.RESERVES),
                        Styles.ACCENT));
        planNotRun = Widgets.empty(
                Feather.SHIELD,
                text("window.runPlanReserves"),
                text("margins.emptyPlanAdvice"),
                Widgets.button(
                        "run-plan-reserves", text("margins.run"), Feather.PLAY, this::runAgainstPlan, Styles.ACCENT));
        page.getChildren().add(1, staleBasis);
        page.getChildren().addAll(1, banners.nodes());
        Stream.of(noReserves, notRun, planNotRun)
                .forEach(node -> page.getChildren().add(Widgets.grow(node)));
        root = new StudyPage(workspace, page);
        StudyPage.follow(workspace, page, this::showChart, reserve, againstPlan.selectedProperty());
        StudyPage.follow(workspace, page, this::showStep, reserve, againstPlan.selectedProperty(), workspace.cursor());
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.ReserveDetail detail) {
            free.setSelected(true);
            reserve.set(detail.reserve());
        }
    }

    private void runAgainstPlan() {
        if (workspace.snapshot().results().schedule().isEmpty()) {
            workspace.runs().start(RunKind.SCHEDULE);
        }
        workspace.runs().start(RunKind.PLAN_RESERVES);
    }

    private String chosen(Study study) {
        return study.reserves().containsKey(reserve.get())
                ? reserve.get()
                : study.reserves().keySet().stream().findFirst().orElse("");
    }

    private void showChart(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        boolean planned = againstPlan.isSelected();
        boolean defined = !study.reserves().isEmpty();
        boolean solved = defined && !snapshot.results().reserves(planned).isEmpty();
        Widgets.show(body, solved);
        Widgets.show(caveat, solved);
        Widgets.show(noReserves, !defined);
        Widgets.show(notRun, defined && !solved && !planned);
        Widgets.show(planNotRun, defined && !solved && planned);
        caveat.setText(text(planned ? "margins.planCaveat" : "margins.caveat"));
        staleBasis.show(
                Tone.OUTDATED, StatusMessages.staleBasis(snapshot, planned).text());
        String id = chosen(study);
        chartWork.compute(() -> new ReserveFigures(snapshot, planned).margin(id), chart::show);
    }

    private void showStep(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        boolean planned = againstPlan.isSelected();
        ReserveResults results = snapshot.results().reserves(planned);
        Period step = study.steps().get(workspace.step());
        String id = chosen(study);
        showChips(study, results, step);
        banners.show(snapshot, planned);
        if (id.isEmpty()) {
            return;
        }
        Optional<Margin> found = results.margin(step, id);
        String title = text("margins.stepTitle", id, snapshot.formats().step(step));
        stepTitle.setText(results.isOutdated(step) ? text("margins.outdatedTitle", title) : title);
        margin.setText(ReserveForecast.words(found));
        Tone tone = results.isOutdated(step) ? Tone.OUTDATED : ReserveForecast.tone(found);
        tone.applyTo(margin);
        margin.setGraphic(tone == Tone.QUIET ? null : new FontIcon(tone.icon()));
        facts.getChildren().clear();
        facts.setOpacity(results.isOutdated(step) ? 0.55 : 1);
        results.figures(step, id).ifPresent(figures -> {
            boolean up = study.reserve(id).up();
            fact(text("margins.requirement"), Formats.mw(figures.requiredMw()));
            fact(
                    text(
                            up ? "margins.extraLoad" : "margins.lostLoad",
                            study.settings().loadCentre()),
                    Formats.mw((up ? 1 : -1) * figures.dispatch().extraLoadMw()));
            lossFact("margins.worst", figures.worst());
            lossFact("margins.second", figures.second());
        });
        notes.setText(StatusMessages.sentences(found.map(Margin::notes).orElse(List.of())));
        Widgets.show(notes, !notes.getText().isEmpty());
        why.show(snapshot, step, id, planned);
        restoration.show(snapshot, step, planned);
        dispatch.show(new ReserveFigures(snapshot, planned).dispatch(step, id));
    }

    private void lossFact(String key, Loss loss) {
        fact(text(key), loss.contingency().isEmpty() ? text("margins.none") : Formats.mw(loss.mw()));
        if (!loss.contingency().isEmpty()) {
            facts.add(Widgets.label(loss.contingency(), "note"), 0, facts.getRowCount(), 2, 1);
        }
    }

    private void fact(String name, String value) {
        Label figure = Widgets.label(value);
        figure.setMinWidth(Region.USE_PREF_SIZE);
        facts.addRow(facts.getChildren().isEmpty() ? 0 : facts.getRowCount(), Widgets.label(name), figure);
    }

    private void showChips(Study study, ReserveResults results, Period step) {
        if (!List.copyOf(chipsByReserve.keySet())
                .equals(List.copyOf(study.reserves().keySet()))) {
            chipsByReserve.clear();
            ToggleGroup group = new ToggleGroup();
            for (String id : study.reserves().keySet()) {
                ToggleButton chip = Widgets.named("reserve-" + id, new ToggleButton(id));
                chip.setMnemonicParsing(false);
                chip.getStyleClass().setAll("chip");
                chip.setToggleGroup(group);
                chip.setOnAction(event -> {
                    chip.setSelected(true);
                    reserve.set(id);
                });
                chipsByReserve.put(id, chip);
            }
            chips.getChildren().setAll(chipsByReserve.values());
        }
        chipsByReserve.forEach((id, chip) -> {
            Tone tone = ReserveForecast.tone(results.margin(step, id));
            tone.applyTo(chip);
            chip.setGraphic(tone == Tone.QUIET ? null : new FontIcon(tone.icon()));
            chip.setSelected(id.equals(chosen(study)));
        });
    }
}
