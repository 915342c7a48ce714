package headroom.ui.plan;

import static headroom.message.Messages.text;

import atlantafx.base.theme.Styles;
import headroom.message.Message;
import headroom.result.Schedule;
import headroom.ui.chart.TimeChart;
import headroom.ui.figure.ChartTopic;
import headroom.ui.figure.ComparisonGaps;
import headroom.ui.figure.ScheduleFigures;
import headroom.ui.figure.ScheduleSheets;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessage;
import headroom.ui.figure.StatusMessages;
import headroom.ui.part.SheetPane;
import headroom.ui.part.StudyPage;
import headroom.ui.part.Tabs;
import headroom.ui.part.TopicCharts;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Results;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Schedule page. FX thread. */
public final class ScheduleView implements View {
    private final Workspace workspace;
    private final Node root;
    private final Tabs tabs = new Tabs();
    private final Banner verdict;
    private final Banner warnings = new Banner("schedule-warnings");
    private final Button resolve;
    private final ToggleButton violations;
    private final Map<String, Consumer<String>> subjectsByTab = new HashMap<>();

    public ScheduleView(Workspace workspace) {
        this.workspace = workspace;
        resolve = Widgets.button(
                "resolve",
                text("plan.resolve"),
                Feather.REFRESH_CW,
                () -> workspace.runs().start(RunKind.SCHEDULE),
                Styles.SMALL);
        verdict = new Banner("schedule-verdict", resolve);
        addGallery("generation", ScheduleFigures::generation);
        tabs.add("units", text("plan.tab.units"), () -> {
            UnitsTab units = new UnitsTab(workspace);
            subjectsByTab.put("units", units::choose);
            return units;
        });
        addGallery("frequency", ScheduleFigures::frequency);
        addGallery("flows", ScheduleFigures::flows);
        addGallery("water", ScheduleFigures::water);
        tabs.add("cost", text("plan.tab.cost"), () -> onceScheduled(cost()));
        tabs.add(
                "starts",
                text("plan.tab.starts"),
                () -> onceScheduled(sheet("starts", ScheduleSheets::startsAndStops)));
        tabs.add(
                "guideline",
                text("plan.tab.guideline"),
                () -> new GuidelineTab(
                        workspace,
                        sheet("guideline", ScheduleSheets::guideline),
                        sheet("departures", ScheduleSheets::departures)));
        violations = tabs.add("violations", "", () -> onceScheduled(sheet("violations", ScheduleSheets::violations)));
        VBox page = Widgets.styled(new VBox(verdict, warnings, Widgets.grow(tabs)), "page");
        root = new StudyPage(workspace, page);
        StudyPage.follow(workspace, page, this::showVerdict, workspace.runs().queueProperty());
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public void show(Target target) {
        if (target instanceof Target.ScheduleTab place) {
            tabs.show(place.tab());
            subjectsByTab.getOrDefault(place.tab(), subject -> {}).accept(place.subject());
        }
    }

    private void showVerdict(Snapshot snapshot) {
        StatusMessage found = StatusMessages.schedule(snapshot);
        boolean solving = workspace.runs().queue().stream()
                .limit(1)
                .anyMatch(run -> run.kind().isSchedule() && run.scenario().equals(snapshot.scenario()));
        verdict.show(
                found.tone(), solving && !found.text().isEmpty() ? text("plan.improving", found.text()) : found.text());
        resolve.setDisable(solving && !snapshot.results().scheduleOutdated());
        Optional<Schedule> schedule = snapshot.results().schedule();
        List<Message> warned = schedule.map(Schedule::warnings).orElse(List.of()).stream()
                .distinct()
                .toList();
        warnings.show(
                Tone.WARNING,
                StatusMessages.sentences(warned.stream().limit(2).toList())
                        + (warned.size() > 2 ? " " + text("plan.moreWarnings", warned.size() - 2) : ""));
        int broken =
                schedule.map(known -> known.assessment().violations().size()).orElse(0);
        violations.setText(text("plan.tab.violations", broken));
        (broken > 0 ? Tone.DANGER : Tone.QUIET).applyTo(violations);
    }

    private void addGallery(String id, Function<ScheduleFigures, List<ChartTopic>> topics) {
        tabs.add(id, text("plan.tab." + id), () -> {
            TopicCharts gallery = new TopicCharts(workspace, id);
            subjectsByTab.put(id, gallery::choose);
            StudyPage.follow(workspace, gallery, snapshot -> gallery.show(topics.apply(new ScheduleFigures(snapshot))));
            return onceScheduled(gallery);
        });
    }

    private Node cost() {
        TimeChart chart = new TimeChart(workspace, "cost-chart");
        LatestTask work = workspace.latest();
        StudyPage.follow(
                workspace, chart, snapshot -> work.compute(() -> new ScheduleFigures(snapshot).cost(), chart::show));
        SheetPane terms = sheet("cost", ScheduleSheets::cost);
        terms.setPrefWidth(470);
        Banner gaps = new Banner("cost-gaps");
        Node tab = new VBox(10, gaps, Widgets.grow(new HBox(10, terms, Widgets.grow(chart))));
        StudyPage.follow(workspace, tab, snapshot -> {
            StatusMessage said = changeInCost(snapshot.results());
            gaps.show(said.tone(), said.text());
        });
        return tab;
    }

    private static StatusMessage changeInCost(Results results) {
        return results.earlierSchedule()
                .flatMap(earlier -> results.schedule()
                        // With the same inputs, the change is only the search's own progress.
                        .filter(now -> !now.inputHash().equals(earlier.inputHash()))
                        .map(now -> ComparisonGaps.between(
                                earlier, text("compare.earlierPlan"), now, text("compare.thisPlan"))))
                .orElse(StatusMessage.NONE);
    }

    private SheetPane sheet(String id, Function<ScheduleSheets, Sheet> make) {
        SheetPane pane = new SheetPane(workspace, id);
        LatestTask work = workspace.latest();
        StudyPage.follow(
                workspace, pane, snapshot -> work.compute(() -> make.apply(new ScheduleSheets(snapshot)), pane::show));
        return pane;
    }

    /** Until there is a schedule, it offers to run one. */
    private Node onceScheduled(Node content) {
        Button run = Widgets.button(
                "run-schedule",
                text("plan.run"),
                Feather.PLAY,
                () -> workspace.runs().start(RunKind.SCHEDULE),
                Styles.ACCENT);
        Node empty = Widgets.empty(Feather.CALENDAR, text("plan.emptyTitle"), text("plan.emptyAdvice"), run);
        StackPane either = new StackPane();
        StudyPage.follow(
                workspace,
                either,
                snapshot -> {
                    boolean asked = workspace.runs().queue().stream()
                            .anyMatch(queued -> queued.kind().isSchedule()
                                    && queued.scenario().equals(snapshot.scenario()));
                    run.setDisable(asked);
                    run.setText(text(asked ? "plan.searching" : "plan.run"));
                    Node wanted = snapshot.results().schedule().isPresent() ? content : empty;
                    if (!either.getChildren().contains(wanted)) {
                        either.getChildren().setAll(wanted);
                    }
                },
                workspace.runs().queueProperty());
        return either;
    }
}
