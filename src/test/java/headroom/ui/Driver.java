package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.ui.chart.ChartPane;
import headroom.ui.chart.Figure;
import headroom.ui.chart.Picture;
import headroom.ui.widget.PageStack;
import headroom.ui.workspace.Preferences;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Workspace;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.kordamp.ikonli.javafx.FontIcon;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.robot.MouseRobot;
import org.testfx.service.query.NodeQuery;
import org.testfx.service.query.PointQuery;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** Works a window whose files and preferences are all in one folder. Any thread but the FX thread. */
public class Driver extends FxRobot {
    public final ScriptedPicker picker = new ScriptedPicker();
    protected Shell shell;
    protected Stage stage;
    protected Preferences preferences;

    /** Opens a new window of 1366×768 on a file or a folder of tables. */
    public void launch(Path dataFolder, Path study) {
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        onFx(() -> {
            Platform.setImplicitExit(false);
            stage = new Stage();
            preferences = new Preferences(dataFolder);
            shell = new Shell(stage, preferences, picker);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1366);
            stage.setHeight(768);
            shell.open(study);
        });
        targetWindow(stage);
        settle();
    }

    /** Closes the window as its close button does, and waits for the file. */
    public void quit() {
        if (shell != null) {
            onFx(() -> {
                List.copyOf(javafx.stage.Window.getWindows()).stream()
                        .filter(other -> other != stage)
                        .forEach(javafx.stage.Window::hide);
                shell.close();
            });
            shell.closed.orTimeout(60, TimeUnit.SECONDS).join();
            shell = null;
        }
    }

    /** Leaves out what is on hidden pages. */
    @Override
    public NodeQuery lookup(String query) {
        return super.lookup(query)
                .match((Node node) -> PageStack.hiddenPageOf(node).isEmpty());
    }

    /** TestFX would find and measure the node on this thread, while the FX thread may be laying it out. */
    @Override
    public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
        return clickOn(ask(() -> lookup(query).match(NodeQueryUtils.isVisible()).<Node>query()), motion, buttons);
    }

    @Override
    public FxRobot clickOn(Node node, Motion motion, MouseButton... buttons) {
        Point2D centre = ask(() -> {
            node.getScene().getRoot().applyCss();
            node.getScene().getRoot().layout();
            return point(node).query();
        });
        return clickOn(centre, motion, buttons);
    }

    /** Jumps to the place: gliding there would take most of a test's time. */
    @Override
    public FxRobot clickOn(PointQuery place, Motion motion, MouseButton... buttons) {
        MouseRobot mouse = robotContext().getMouseRobot();
        mouse.moveNoWait(place.query());
        onFx(() -> {});
        mouse.pressNoWait(buttons);
        onFx(() -> {});
        mouse.release(buttons);
        return this;
    }

    public Workspace workspace() {
        return shell.workspace().orElseThrow();
    }

    public Snapshot snapshot() {
        return ask(() -> workspace().study.snapshot());
    }

    /** Waits until every edit and run is done, and drawn. */
    public void settle() {
        settle(Workspace::isIdle);
    }

    public void settle(Predicate<Workspace> done) {
        for (int pass = 0; pass < 2; pass++) {
            until(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
                return !shell.isOpening() && done.test(workspace());
            });
        }
    }

    /** @param condition asked on the FX thread */
    public void until(Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(4);
        while (!ask(condition)) {
            assertThat(System.nanoTime()).as("the window settles in time").isLessThan(deadline);
            WaitForAsyncUtils.sleep(5, TimeUnit.MILLISECONDS);
        }
    }

    public <T> T ask(Callable<T> question) {
        java.util.concurrent.FutureTask<T> task = new java.util.concurrent.FutureTask<>(question);
        Platform.runLater(task);
        try {
            return task.get(2, TimeUnit.MINUTES);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new IllegalStateException(e);
        }
    }

    public void onFx(Runnable action) {
        ask(Executors.callable(action));
    }

    /** Clicks each in turn, by CSS query or by text, and lets the window settle. */
    public void click(String... queries) {
        for (String query : queries) {
            clickOn(query);
            settle();
        }
    }

    /** Answers the question that the window is asking, and gives its words. */
    public String answer(boolean goAhead) {
        until(() -> lookup("#question").tryQuery().isPresent());
        String asked = text("#question");
        onFx(find(goAhead ? "#go-ahead" : "#decline", Button.class)::fire);
        return asked;
    }

    /** Types into a field of any window, over what it holds. */
    public void typeInto(String query, String text) {
        targetWindow(find(query, Node.class));
        clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 1);
        targetWindow(stage);
    }

    /** Opens a searchable list, types in it, and takes the first choice that is left. */
    public void pick(String query, String typed) {
        targetWindow(find(query, Node.class));
        clickOn(query).write(typed, 1).type(KeyCode.DOWN, KeyCode.ENTER);
        targetWindow(stage);
    }

    public <T extends Node> T find(String query, Class<T> type) {
        return ask(() -> lookup(query).queryAs(type));
    }

    /** All the visible text in a node, a line to each label. */
    public String text(String query) {
        return ask(() -> texts(lookup(query).query()).collect(Collectors.joining("\n")));
    }

    /** What each visible label and button shows, where that is less than its text. */
    public List<String> cutOffTexts() {
        return ask(() -> cutOff(stage.getScene().getRoot()).toList());
    }

    private static Stream<String> cutOff(Node node) {
        if (!node.isVisible()) {
            return Stream.of();
        }
        if (node instanceof Text shown && !(node instanceof FontIcon) && node.getParent() instanceof Labeled owner) {
            return shown.getText().endsWith("...") && !shown.getText().equals(owner.getText())
                    ? Stream.of(shown.getText())
                    : Stream.of();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Driver::cutOff)
                : Stream.of();
    }

    public Figure figure(String chartQuery) {
        return ask(() -> lookup(chartQuery).queryAs(ChartPane.class).figure());
    }

    public BufferedImage picture() {
        settle(Workspace::isDrawn);
        return ask(() -> SwingFXUtils.fromFXImage(stage.getScene().snapshot(null), null));
    }

    public void screenshot(Path file) throws IOException {
        Files.write(file, Picture.png(picture()));
    }

    private static Stream<String> texts(Node node) {
        if (!node.isVisible()) {
            return Stream.of();
        }
        if (node instanceof Text text) {
            return node instanceof FontIcon || text.getText().isEmpty() ? Stream.of() : Stream.of(text.getText());
        }
        if (node instanceof Labeled labeled
                && labeled.getText() != null
                && !labeled.getText().isEmpty()) {
            return Stream.of(labeled.getText());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Driver::texts)
                : Stream.of();
    }
}
