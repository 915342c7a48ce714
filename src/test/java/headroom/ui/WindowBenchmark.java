package headroom.ui;

import headroom.system.ThreadPriorities;
import headroom.table.Place;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;

/**
 * Prints how long each action holds the FX thread on the winter sample, once every view has been opened,
 * with the solver idle (which is the first time for each action) and then running. A probe asks
 * the FX thread for a turn every millisecond: the hold is the longest gap between turns, layout and waits for the renderer included.
 * Beside it stands the most CPU time that the FX thread used in one gap, which other programs do not inflate.
 */
public final class WindowBenchmark extends Driver {
    private static final double TARGET_MILLIS = 100;

    private final Map<String, List<Runnable>> actions = new LinkedHashMap<>();
    private final AtomicLong longestNanos = new AtomicLong();
    private final AtomicLong longestCpuNanos = new AtomicLong();
    private int turn;

    public static void main(String[] arguments) {
        int status = 1;
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
            ThreadPriorities.start();
            WindowBenchmark benchmark = new WindowBenchmark();
            benchmark.launch(folder, WinterFile.copyIn(folder));
            benchmark.run();
            benchmark.quit();
            status = 0;
        } catch (IOException | RuntimeException | AssertionError e) {
            e.printStackTrace();
        }
        System.exit(status);
    }

    private void run() {
        listActions();
        Thread probe = new Thread(this::probe, "probe");
        probe.setDaemon(true);
        probe.start();
        for (String view : Screenshots.tabs().keySet()) {
            onFx(() -> workspace().navigator.navigate(new Target.Page(view)));
            settle();
            sleep(200);
        }
        Map<String, double[]> idle = pass();
        onFx(() -> {
            preferences.scheduleSeconds.set(600);
            workspace().runs.start(List.of(Scenario.BASE), RunKind.FRESH_SCHEDULE, RunKind.PLAN_RESERVES);
        });
        Map<String, double[]> running = pass();
        if (ask(() -> workspace().runs.queue().isEmpty())) {
            throw new IllegalStateException("The solver finished before the pass that needs it running.");
        }
        System.out.printf("%-42s %10s %8s %14s %8s%n", "action (ms)", "idle: hold", "CPU", "solving: hold", "CPU");
        idle.forEach((name, quiet) ->
                print(name, new double[] {quiet[0], quiet[1], running.get(name)[0], running.get(name)[1]}));
        summarise("idle", idle);
        summarise("solving", running);
    }

    private static void summarise(String solver, Map<String, double[]> millis) {
        System.out.printf(
                "%nSolver %s: of %d actions, %d held the FX thread over %.0f ms, and %d used more CPU than that. The slowest:%n",
                solver,
                millis.size(),
                millis.values().stream().filter(each -> each[0] > TARGET_MILLIS).count(),
                TARGET_MILLIS,
                millis.values().stream().filter(each -> each[1] > TARGET_MILLIS).count());
        millis.entrySet().stream()
                .sorted(Comparator.comparingDouble(action -> -action.getValue()[0]))
                .limit(5)
                .forEach(action -> System.out.printf(
                        "  %-40s %5.0f ms, CPU %4.0f%n", action.getKey(), action.getValue()[0], action.getValue()[1]));
        millis.entrySet().stream()
                .max(Comparator.comparingDouble(action -> action.getValue()[1]))
                .ifPresent(action ->
                        System.out.printf("  Most CPU: %s, %.0f ms%n", action.getKey(), action.getValue()[1]));
    }

    private static void print(String name, double[] row) {
        System.out.printf(
                "%-42s %10.0f %8.0f %14.0f %8.0f%s%n",
                name, row[0], row[1], row[2], row[3], Math.max(row[0], row[2]) > TARGET_MILLIS ? "  over" : "");
    }

    private void listActions() {
        Tables tables = snapshot().tables();
        EditorActions editors = new EditorActions(this, () -> turn);
        Screenshots.tabs().forEach((view, tabs) -> {
            add(view + ": show", () -> workspace().navigator.navigate(new Target.Page(view)));
            for (String tab : tabs) {
                add(view + ": " + tab, () -> press("#tab-" + tab));
                if (List.of("generation", "flows", "water", "margins", "levels").contains(tab)) {
                    add(
                            view + ": " + tab + ", next choice",
                            () -> chooseNext(lookup("#" + (view.equals("compare") ? "compare-" : "") + tab + "-choice")
                                    .queryComboBox()));
                }
            }
            if (view.equals("schedule")) {
                add(
                        "schedule: choose a plant",
                        () -> workspace()
                                .navigator
                                .navigate(new Target.ScheduleTab("units", turn % 2 == 0 ? "RB" : "LG1")));
                add(
                        "schedule: override, undo",
                        () -> press("#override"),
                        () -> workspace().study.undo());
            }
            if (view.equals("reserves")) {
                add("reserves: choose a reserve", () -> press("#reserve-10NS"), () -> press("#reserve-PFC"));
                add("reserves: change basis", () -> press("#againstPlan"), () -> press("#free"));
            }
            if (view.equals("engineering")) {
                addEngineeringActions();
            }
            if (view.equals("watch")) {
                addWatchActions();
            }
            if (view.equals("outages")) {
                addOutageActions();
            }
            if (view.equals("limits")) {
                editors.ofLimits((name, action) -> add("limits: " + name, action));
                add(
                        "limits: open a row",
                        () -> workspace()
                                .navigator
                                .navigate(new Target.LimitRow(
                                        "limits",
                                        tables.get("limits")
                                                .rows()
                                                .get(turn % 3)
                                                .key(),
                                        "30NS",
                                        false)));
            }
            if (view.equals("data")) {
                editors.ofData((name, action) -> add("data: " + name, action));
                for (String table : List.of("units", "series", "limits", "reserves", "plants")) {
                    add(
                            "data: go to " + table,
                            () -> workspace().navigator.navigate(new Target.StudyCell(Place.of(table))));
                }
            }
            addSharedActions(view, tables);
        });
    }

    private void addSharedActions(String view, Tables tables) {
        add(
                view + ": move the cursor",
                () -> workspace().cursor.moveTo(20 + turn),
                () -> workspace().cursor.moveTo(32));
        add(
                view + ": zoom",
                () -> workspace()
                        .cursor
                        .zoom
                        .set(Optional.of(workspace().study.snapshot().steps().get(32))),
                () -> workspace().cursor.zoom.set(Optional.empty()));
        add(
                view + ": edit, undo",
                () -> workspace()
                        .study
                        .apply(Studies.batch(Studies.set(
                                "units", tables.get("units").rows().get(0).key(), "maneuver_cost", "123"))),
                () -> workspace().study.undo());
        add(
                view + ": change scenario",
                () -> workspace()
                        .study
                        .switchTo(workspace().study.snapshot().scenarios().get(1)),
                () -> workspace().study.switchTo(Scenario.BASE));
        add(view + ": change theme", () -> press("#theme"), () -> press("#theme"));
    }

    private void addWatchActions() {
        add("watch: start", () -> press("#watch-start"), () -> {});
        for (String horizon : List.of("real_time", "hours_0_4", "days_10_30", "this_year")) {
            add(
                    "watch: choose " + horizon,
                    () -> lookup("#horizon-" + horizon)
                            .query()
                            .getOnMouseClicked()
                            .handle(null));
        }
        add("watch: acknowledge", () -> press("#acknowledge-all"));
        add("watch: stop", () -> press("#watch-stop"));
    }

    private void addEngineeringActions() {
        addOpening(
                "lookup",
                "#draftOpen",
                "X_from,X_to,Y_from,Y_to,limit_mw",
                IntStream.range(0, 100)
                        .mapToObj(cell -> String.format(
                                Locale.ROOT,
                                "%d,%d,%d,%d,%d",
                                cell / 10,
                                cell / 10 + 1,
                                cell % 10,
                                cell % 10 + 1,
                                5000 - 20 * (cell / 10) * (cell % 10))));
        Random random = new Random(1);
        addOpening(
                "fit",
                "#draftOpen",
                "X,transfer_mw,stable",
                Stream.generate(() -> new int[] {random.nextInt(1000), random.nextInt(5000)})
                        .limit(1000)
                        .map(point -> point[0] + "," + point[1]
                                + (point[1] < Math.min(3500, 4500 - 3 * point[0]) ? ",yes" : ",no")));
        addOpening(
                "curves",
                "#curve-open",
                "flow_m3s,efficiency",
                Stream.of("100,0.8", "200,0.9", "280,0.94", "330,0.91"));
    }

    private void addOpening(String tab, String button, String header, Stream<String> rows) {
        try {
            Path file = Files.write(
                    workspace().study.path().resolveSibling(tab + ".csv"),
                    Stream.concat(Stream.of(header), rows).toList());
            add("engineering: open a file in " + tab, () -> press("#tab-" + tab), () -> {
                picker.answer(file);
                press(button);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addOutageActions() {
        add(
                "outages: find a window",
                () -> press("#tab-windows"),
                () -> lookup("#finder-equipment").<String>queryComboBox().setValue("LG4"),
                () -> press("#find"),
                () -> press("#stop-find"));
        add(
                "outages: a request, assessed",
                () -> workspace()
                        .study
                        .apply(Studies.batch(Studies.insert(
                                "outages",
                                workspace().study.newKey(),
                                "equipment",
                                "LG4_1",
                                "kind",
                                "out",
                                "start",
                                "2027-02-03T17:00",
                                "end",
                                "2027-02-03T18:00",
                                "status",
                                "requested"))),
                () -> lookup("#outage").queryComboBox().getSelectionModel().selectFirst(),
                () -> press("#tab-assessment"),
                () -> press("#tab-gantt"));
    }

    private void add(String name, Runnable... steps) {
        actions.put(name, List.of(steps));
    }

    private void press(String query) {
        lookup(query).queryAs(ButtonBase.class).fire();
    }

    private static void chooseNext(ComboBox<?> box) {
        box.getSelectionModel()
                .select((box.getSelectionModel().getSelectedIndex() + 1)
                        % Math.max(1, box.getItems().size()));
    }

    private Map<String, double[]> pass() {
        turn++;
        Map<String, double[]> millis = new LinkedHashMap<>();
        actions.forEach((name, steps) -> {
            longestNanos.set(0);
            longestCpuNanos.set(0);
            for (Runnable step : steps) {
                onFx(step);
                drawn();
            }
            millis.put(name, new double[] {longestNanos.get() / 1e6, longestCpuNanos.get() / 1e6});
        });
        return millis;
    }

    /** Waits as a user does. Settling would style and lay out the whole window again and again, which no user's click does. */
    private void drawn() {
        for (int pass = 0; pass < 3; pass++) {
            until(() -> workspace().isDrawn());
            sleep(40);
        }
    }

    private void probe() {
        long[] last = {System.nanoTime(), ask(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime)};
        while (true) {
            onFx(() -> {
                long[] now = {
                    System.nanoTime(), ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                };
                longestNanos.accumulateAndGet(now[0] - last[0], Math::max);
                longestCpuNanos.accumulateAndGet(now[1] - last[1], Math::max);
                System.arraycopy(now, 0, last, 0, 2);
            });
            sleep(1);
        }
    }
}
