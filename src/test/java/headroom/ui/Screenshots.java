package headroom.ui;

import headroom.message.Language;
import headroom.message.Messages;
import headroom.run.files.Sample;
import headroom.study.Period;
import headroom.table.edit.Scenario;
import headroom.ui.figure.ReserveForecast;
import headroom.ui.widget.Banner;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.WatchRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;

/**
 * Writes the pictures of the README and the guides into a folder. With a second argument, {@code all}, it writes every
 * view in both themes and at both sizes, for looking over, and lists the text that is cut off; {@code fr} does so in French. Run it with {@code scripts/screenshots}.
 */
public final class Screenshots extends Driver {
    private static final Map<String, List<String>> TABS = new LinkedHashMap<>();

    static {
        TABS.put("overview", List.of());
        TABS.put("reserves", List.of());
        TABS.put(
                "schedule",
                List.of(
                        "generation",
                        "units",
                        "frequency",
                        "flows",
                        "water",
                        "storage",
                        "prices",
                        "cost",
                        "starts",
                        "guideline",
                        "violations"));
        TABS.put("watch", List.of());
        TABS.put(
                "outages",
                List.of(
                        "season",
                        "recalls",
                        "history",
                        "assessment",
                        "windows",
                        "risk",
                        "risk-parts",
                        "risk-days",
                        "risk-causes",
                        "gantt"));
        TABS.put("engineering", List.of("lookup", "fit", "cases", "simulate", "network", "curves", "hydrographs"));
        TABS.put(
                "compare",
                List.of(
                        "summary",
                        "margins",
                        "frequency",
                        "generation",
                        "supplies",
                        "levels",
                        "prices",
                        "totals",
                        "configurations"));
        TABS.put("limits", List.of("parsed", "simplified", "shared", "rows", "pruned"));
        TABS.put("network", List.of());
        TABS.put("data", List.of("study", "series", "configurations", "units", "reserves", "limits", "plants"));
    }

    private final Path out;

    private Screenshots(Path out) {
        this.out = out;
    }

    public static void main(String[] arguments) {
        int status = 1;
        if (arguments.length > 1) {
            Language.of(arguments[1]).ifPresent(Language::choose);
        }
        try {
            Screenshots shots = new Screenshots(Files.createDirectories(Path.of(arguments[0])));
            Path folder = Files.createTempDirectory(Path.of("target"), "screenshots");
            shots.launch(folder, WinterFile.copyIn(folder));
            shots.goToLowestMargin();
            if (arguments.length > 1) {
                shots.everyView();
            } else {
                shots.forTheGuides();
                shots.quit();
                shots.launch(folder, Sample.YEAR.workingCopy(folder));
                shots.ofOutages();
                shots.quit();
                shots.launch(folder, Sample.PUMPED_STORAGE.workingCopy(folder));
                shots.ofPumpedStorage();
                shots.quit();
                shots.launch(folder, Sample.TWIN_RIVERS.workingCopy(folder));
                shots.ofTheNetwork();
            }
            shots.quit();
            status = 0;
        } catch (IOException | RuntimeException | AssertionError e) {
            e.printStackTrace();
        }
        System.exit(status);
    }

    static Map<String, List<String>> tabs() {
        return TABS;
    }

    private void goToLowestMargin() {
        Snapshot snapshot = snapshot();
        onFx(() -> workspace()
                .cursor
                .moveTo(ReserveForecast.of(snapshot.results().reserves(), snapshot.steps(), "30NS")
                        .lowest()
                        .orElseThrow()
                        .step()
                        .start()));
    }

    private void forTheGuides() throws IOException {
        onFx(() -> workspace()
                .study
                .switchTo(workspace().study.snapshot().scenarios().get(1)));
        shoot("overview", new Target.Page("overview"));
        shoot("reserves", new Target.ReserveDetail("30NS"));
        ofTheWatch();
        onFx(() -> workspace().study.switchTo(Scenario.BASE));
        shoot("overrides", new Target.ScheduleTab("units", "LF1"));
        shoot("compare", new Target.Page("compare"));
        Snapshot snapshot = snapshot();
        shoot(
                "limits",
                new Target.LimitRow(
                        "limits", snapshot.tables().get("limits").rows().get(0).key(), "30NS", false));
        shoot("data", Target.StudyCell.of(snapshot.tables(), "units", "LG4_1"));
        onFx(() -> preferences.theme.set(Theme.DARK));
        shoot("schedule", new Target.ScheduleTab("generation", "zones"));
    }

    private void ofTheWatch() throws IOException {
        WatchRunner desk = workspace().watch;
        onFx(() -> desk.start(
                workspace().study.snapshot().scenario(),
                new WatchRunner.Setup(
                        Optional.of(workspace().cursor.time.get().minus(Duration.ofHours(2))), 1, Optional.empty())));
        until(() -> desk.state()
                .get()
                .filter(state -> state.horizons().stream()
                        .allMatch(horizon -> horizon.result().isPresent()))
                .isPresent());
        shoot("watch", new Target.Page("watch"));
        onFx(desk::stop);
    }

    private void ofOutages() throws IOException {
        onFx(() -> {
            preferences.theme.set(Theme.LIGHT);
            workspace().runs.start(RunKind.RESERVES);
            workspace()
                    .cursor
                    .zoom
                    .set(Optional.of(
                            Period.span(workspace().study.snapshot().steps().subList(129, 164))));
        });
        click("#view-outages", "#queue-in-period");
        onFx(() -> {
            lookup("#queue-grouping").queryComboBox().getSelectionModel().selectLast();
        });
        settle();
        onFx(() -> lookup("#queue").queryTableView().getSelectionModel().clearAndSelect(1));
        save("outages");
    }

    private void ofPumpedStorage() throws IOException {
        onFx(() -> workspace().runs.start(RunKind.SCHEDULE));
        shoot("prices", new Target.ScheduleTab("prices", "DAM"));
        shoot(
                "curves",
                new Target.StudyCell(snapshot().tables().get("level_curves").place(1, "hm3")));
    }

    private void ofTheNetwork() throws IOException {
        onFx(() -> {
            workspace().runs.start(RunKind.SCHEDULE);
            workspace().navigator.navigate(new Target.Page("network"));
        });
        settle();
        onFx(() -> lookup("#analyse").queryAs(ButtonBase.class).fire());
        settle();
        until(() -> !lookup("#analyse").query().isDisabled());
        settle();
        onFx(() -> lookup("#network-findings .table-view")
                .queryTableView()
                .getSelectionModel()
                .select(0));
        save("network");
    }

    private void everyView() throws IOException {
        for (int[] size : new int[][] {{1366, 768}, {1920, 1080}}) {
            for (Theme theme : Theme.values()) {
                onFx(() -> {
                    stage.setWidth(size[0]);
                    stage.setHeight(size[1]);
                    preferences.theme.set(theme);
                });
                for (Map.Entry<String, List<String>> view : TABS.entrySet()) {
                    String name = size[0] + "-" + theme.name().toLowerCase(Locale.ROOT) + "-" + view.getKey();
                    shoot(name, new Target.Page(view.getKey()));
                    for (String tab : view.getValue()) {
                        onFx(() -> lookup("#tab-" + tab)
                                .queryAs(ToggleButton.class)
                                .fire());
                        save(name + "-" + tab);
                    }
                }
            }
        }
    }

    private void shoot(String name, Target target) throws IOException {
        onFx(() -> workspace().navigator.navigate(target));
        save(name);
    }

    private void save(String name) throws IOException {
        settle();
        until(() -> lookup(Messages.text("margins.bottledWorking")).tryQuery().isEmpty() && isAnswered(this));
        screenshot(out.resolve(name + ".png"));
        cutOffTexts().forEach(text -> System.out.println(name + ": cut off: " + text));
    }

    /** Whether the Outages view has the margins and the assessment that it asked for. FX thread. */
    static boolean isAnswered(Driver window) {
        String solving = Messages.text("queue.solving").split(" ", 2)[0];
        return window.lookup("#stop-assessment")
                        .tryQuery()
                        .filter(Node::isVisible)
                        .isEmpty()
                && window.lookup("#request-verdict")
                        .tryQueryAs(Banner.class)
                        .filter(banner -> banner.text().startsWith(solving))
                        .isEmpty();
    }
}
