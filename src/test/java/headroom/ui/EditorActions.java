package headroom.ui;

import headroom.table.Place;
import headroom.ui.workspace.Target;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** What the benchmark does in the limit viewer and the editors, in order. The actions run on the FX thread. */
final class EditorActions {
    private final Driver driver;
    private final IntSupplier round;

    /** @param round 0, 1 or 2, so that no pass repeats an edit */
    EditorActions(Driver driver, IntSupplier round) {
        this.driver = driver;
        this.round = round;
    }

    void ofLimits(BiConsumer<String, Runnable> actions) {
        actions.accept(
                "an example",
                () -> choose(
                        "#limitList",
                        driver.lookup("#limitList").queryListView().getItems().size() - 1));
        actions.accept("the largest tree", () -> choose("#limitList", 0));
        actions.accept(
                "search it",
                () -> driver.lookup("#treeSearch")
                        .queryTextInputControl()
                        .setText("flow(" + "JMD".charAt(round.getAsInt())));
        actions.accept(
                "scroll it",
                () -> driver.lookup("#beforeTree .tree-view")
                        .queryAs(TreeView.class)
                        .scrollTo(20 * round.getAsInt() + 20));
        actions.accept("type in it", () -> type("#limitEditor .code-area", "+"));
        actions.accept("store it", () -> driver.workspace().study.commitEditors());
        actions.accept("undo that", () -> driver.workspace().study.undo());
    }

    void ofData(BiConsumer<String, Runnable> actions) {
        for (String page : List.of("study", "reserves", "configurations", "plants")) {
            actions.accept("page " + page, () -> fire("#tab-" + page));
        }
        actions.accept("another plant", () -> choose("#plantList", 5 + round.getAsInt()));
        actions.accept("a unit", () -> fire("#chip-1"));
        actions.accept("edit it", () -> {
            driver.lookup("#units-maneuver_cost").queryTextInputControl().setText("7" + round.getAsInt());
            driver.workspace().study.commitEditors();
        });
        actions.accept("undo the edit", () -> driver.workspace().study.undo());
        actions.accept("its configurations", () -> fire("#tab-configurations"));
        actions.accept("table units", () -> fire("#tab-units"));
        actions.accept("table limits", () -> fire("#tab-limits"));
        actions.accept(
                "a long cell",
                () -> driver.workspace()
                        .navigator
                        .navigate(new Target.StudyCell(new Place(
                                "limits",
                                1,
                                driver.workspace()
                                        .study
                                        .snapshot()
                                        .tables()
                                        .get("limits")
                                        .rows()
                                        .get(round.getAsInt())
                                        .key(),
                                "expression"))));
        actions.accept("table series", () -> fire("#tab-series"));
        actions.accept("to its last cell", () -> press(KeyCode.END, true));
        actions.accept("type in a cell", () -> type("#grid", Integer.toString(round.getAsInt() + 1)));
        actions.accept("store the cell", () -> driver.workspace().study.commitEditors());
        actions.accept("undo the cell", () -> driver.workspace().study.undo());
        actions.accept("select all", () -> press(KeyCode.A, true));
        actions.accept("copy all", () -> press(KeyCode.C, true));
        actions.accept(
                "filter",
                () -> driver.lookup("#gridFilter").queryTextInputControl().setText("T0" + round.getAsInt()));
    }

    private void fire(String button) {
        driver.lookup(button).queryAs(ButtonBase.class).fire();
    }

    private void choose(String list, int index) {
        driver.lookup(list).queryListView().getSelectionModel().select(index);
    }

    private void type(String node, String character) {
        driver.lookup(node)
                .query()
                .fireEvent(
                        new KeyEvent(KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false));
    }

    private void press(KeyCode code, boolean control) {
        driver.lookup("#grid")
                .query()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, control, false, false));
    }
}
