package headroom.ui;

import headroom.run.Sample;
import headroom.table.Place;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.Target;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Prints how long the actions of the limit viewer and the editors hold the FX thread. Run it with
 * {@code scripts/window-tool EditorsBenchmark [STUDY]}. Processor time is given beside clock time, which also counts
 * whatever else the machine is doing.
 */
public final class EditorsBenchmark extends Driver {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final List<String> ROUNDS = List.of("first", "again", "solving");

    private final Map<String, Runnable> actions = new LinkedHashMap<>();
    private int round;

    public static void main(String[] arguments) {
        int status = 1;
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
            EditorsBenchmark benchmark = new EditorsBenchmark();
            benchmark.launch(folder, arguments.length > 0 ? Path.of(arguments[0]) : Sample.WINTER.workingCopy(folder));
            benchmark.measure();
            benchmark.quit();
            status = 0;
        } catch (IOException | RuntimeException | AssertionError e) {
            System.getLogger("benchmark").log(System.Logger.Level.ERROR, "The benchmark failed", e);
        }
        System.exit(status);
    }

    private void measure() {
        addLimitActions();
        addDataActions();
        System.out.printf("%-12s%-22s%14s%n", "round", "action", "ms: CPU/clock");
        for (round = 0; round < ROUNDS.size(); round++) {
            actions.forEach((name, action) -> {
                if (round == 2 && ask(() -> workspace().runs().queue().isEmpty())) {
                    onFx(() -> workspace().runs().start(Run.Kind.RESERVES, Run.Kind.SCHEDULE));
                }
                System.out.printf("%-12s%-22s%s%n", ROUNDS.get(round), name, longestHold(action));
            });
        }
    }

    private void addLimitActions() {
        actions.put("open Limits", () -> workspace().navigate(new Target.Page("limits")));
        actions.put(
                "an example",
                () -> choose(
                        "#limitList",
                        lookup("#limitList").queryListView().getItems().size() - 1));
        actions.put("the largest tree", () -> choose("#limitList", 0));
        for (String stage : List.of("parsed", "simplified", "shared", "rows", "pruned")) {
            actions.put("stage " + stage, () -> fire("#tab-" + stage));
        }
        actions.put(
                "search it",
                () -> lookup("#treeSearch").queryTextInputControl().setText("flow(" + "JMD".charAt(round)));
        actions.put(
                "scroll it",
                () -> lookup("#beforeTree .tree-view").queryAs(TreeView.class).scrollTo(20 * round + 20));
        actions.put("next step", () -> workspace().moveTo(workspace().step() + 1));
        actions.put("type in it", () -> type("#limitEditor .code-area", "+"));
        actions.put("store it", () -> workspace().commitEditors());
        actions.put("undo that", () -> workspace().undo());
    }

    private void addDataActions() {
        actions.put("open Data", () -> workspace().navigate(new Target.Page("data")));
        for (String page : List.of("study", "reserves", "configurations", "plants")) {
            actions.put("page " + page, () -> fire("#tab-" + page));
        }
        actions.put("another plant", () -> choose("#plantList", 5 + round));
        actions.put("a unit", () -> fire("#chip-1"));
        actions.put("edit it", () -> {
            lookup("#units-maneuver_cost").queryTextInputControl().setText("7" + round);
            workspace().commitEditors();
        });
        actions.put("its configurations", () -> fire("#tab-configurations"));
        actions.put("table units", () -> fire("#tab-units"));
        actions.put("table limits", () -> fire("#tab-limits"));
        actions.put(
                "a long cell",
                () -> workspace()
                        .navigate(new Target.Cell(new Place(
                                "limits",
                                1,
                                workspace()
                                        .snapshot()
                                        .tables()
                                        .get("limits")
                                        .rows()
                                        .get(round)
                                        .key(),
                                "expression"))));
        actions.put("table series", () -> fire("#tab-series"));
        actions.put("to its last cell", () -> press(KeyCode.END, true));
        actions.put("type in a cell", () -> type("#grid", Integer.toString(round + 1)));
        actions.put("store the cell", () -> workspace().commitEditors());
        actions.put("select all", () -> press(KeyCode.A, true));
        actions.put("copy all", () -> press(KeyCode.C, true));
        actions.put(
                "filter", () -> lookup("#gridFilter").queryTextInputControl().setText("T0" + round));
    }

    private void fire(String button) {
        lookup(button).queryAs(ButtonBase.class).fire();
    }

    private void choose(String list, int index) {
        lookup(list).queryListView().getSelectionModel().select(index);
    }

    private void type(String node, String character) {
        lookup(node)
                .query()
                .fireEvent(
                        new KeyEvent(KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false));
    }

    private void press(KeyCode code, boolean control) {
        lookup("#grid")
                .query()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, control, false, false));
    }

    /** The longest that a task sent to the FX thread waits, from the action until all that follows from it is drawn. */
    private String longestHold(Runnable action) {
        long processor = 0;
        long clock = 0;
        long[] last = ask(EditorsBenchmark::now);
        Platform.runLater(action);
        // While results stream in the window is never quiet for long, so the quiet beats need not be in a row.
        for (int quiet = 0; quiet < 25; quiet += ask(workspace()::isDrawn) ? 1 : 0) {
            long[] next = ask(EditorsBenchmark::now);
            processor = Math.max(processor, next[0] - last[0]);
            clock = Math.max(clock, next[1] - last[1]);
            last = next;
            java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
        }
        return "%14s".formatted(Math.round(processor / NANOS_PER_MILLI) + "/" + Math.round(clock / NANOS_PER_MILLI));
    }

    private static long[] now() {
        return new long[] {ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime(), System.nanoTime()};
    }
}
