package headroom.ui;

import static headroom.message.Messages.text;
import static java.util.Objects.requireNonNull;

import headroom.ui.part.View;
import headroom.ui.part.ViewFactory;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Keys;
import headroom.ui.widget.PageStack;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.embed.swing.SwingFXUtils;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Binds {@code window.fxml} for one study: the side bar, the bars, the banners and the present view. FX thread. */
final class WindowController {
    final Workspace workspace;
    final BorderPane root;
    final ObservableValue<String> title;
    private final Map<String, View> views = new HashMap<>();
    private final Map<String, ToggleButton> tabs = new HashMap<>();
    private final WindowViewModel model;
    private final StatusBarController statusBar;
    private Target shown = new Target.Page("");

    @FXML
    private ImageView logo;

    @FXML
    private MenuButton studyMenu;

    @FXML
    private VBox pages;

    @FXML
    private Button theme;

    @FXML
    private BorderPane main;

    @FXML
    private PageStack page;

    /** @param tabs the ids of the tabs that are open in the present view */
    record Position(Target target, List<String> tabs) {}

    WindowController(Shell shell, Workspace workspace) {
        this.workspace = workspace;
        OpenStudy study = workspace.study;
        UserNotices notices = workspace.notices;
        ViewFactory factory = new ViewFactory(workspace);
        model = new WindowViewModel(study, notices, workspace.watch, workspace.exports, workspace.preferences);
        ToolBarViewModel tools =
                new ToolBarViewModel(study, workspace.cursor, workspace.runs, notices, workspace.preferences);
        statusBar =
                new StatusBarController(factory, new StatusBarViewModel(study, workspace.runs, workspace.navigator));
        root = factory.load("shell/window", this);
        main.setTop(new ToolBarController(factory, tools).root);
        main.setBottom(statusBar.root);

        title = model.name.map(name -> text("window.title", name));
        logo.setImage(SwingFXUtils.toFXImage(Logo.image(48), null));
        new StudyMenu(shell, workspace).fill(studyMenu);
        ToggleGroup group = new ToggleGroup();
        Views.ALL.forEach(entry -> addTab(entry, group));
        model.dark.subscribe(dark -> {
            theme.setText(text(dark ? "window.light" : "window.dark"));
            theme.setGraphic(new FontIcon(dark ? Feather.SUN : Feather.MOON));
        });

        root.addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
        workspace.navigator.setNavigator(this::show);
        workspace.navigator.setAsker(question -> Dialogs.ask(root, question));
        factory.whileShown(
                root,
                model::refresh,
                study.snapshotProperty(),
                notices.current,
                workspace.watch.alarms(),
                workspace.preferences.theme);
        show(model.firstPage());
    }

    CompletableFuture<Void> close() {
        statusBar.close();
        return workspace.close();
    }

    /** Lets go of the workspace, which stays open for another controller. */
    Position leave() {
        statusBar.close();
        workspace.dropViews();
        return new Position(
                shown,
                tabsInSight().filter(ToggleButton::isSelected).map(Node::getId).toList());
    }

    void returnTo(Position position) {
        show(position.target());
        // A view fills itself in once it is in the scene.
        Platform.runLater(() -> {
            root.applyCss();
            tabsInSight()
                    .filter(tab -> !tab.isSelected() && position.tabs().contains(tab.getId()))
                    .forEach(ToggleButton::fire);
        });
    }

    private Stream<ToggleButton> tabsInSight() {
        return page.lookupAll("*").stream()
                .filter(node -> String.valueOf(node.getId()).startsWith("tab-")
                        && PageStack.hiddenPageOf(node).isEmpty())
                .flatMap(node -> node instanceof ToggleButton tab ? Stream.of(tab) : Stream.empty());
    }

    void showAlarms() {
        workspace.navigator.navigate(new Target.Page("watch"));
    }

    /** On the side bar, where the arrow keys and Tab lead on. */
    void takeFocus() {
        pages.getChildren().get(0).requestFocus();
    }

    private void addTab(Views.SideBarEntry entry, ToggleGroup group) {
        ToggleButton tab = new ToggleButton(text("window.view." + entry.id()), new FontIcon(entry.icon()));
        tab.setId("view-" + entry.id());
        tab.getStyleClass().setAll("page-tab");
        tab.setMaxWidth(Double.MAX_VALUE);
        tab.setToggleGroup(group);
        tab.setOnAction(event -> workspace.navigator.navigate(new Target.Page(entry.id())));
        tabs.put(entry.id(), tab);
        pages.getChildren().add(tab);
    }

    private void show(Target target) {
        for (Views.SideBarEntry entry : Views.ALL) {
            if (entry.id().equals(target.view())) {
                View view =
                        views.computeIfAbsent(entry.id(), id -> entry.maker().apply(workspace));
                requireNonNull(tabs.get(entry.id())).setSelected(true);
                page.show(view.root());
                view.show(target);
                shown = target;
            }
        }
    }

    /** Keys that no control has used. */
    private void keyPressed(KeyEvent event) {
        KeyCode key = event.getCode();
        // As on the keyboard, 0 comes after 9.
        int digit = key == KeyCode.DIGIT0 ? 9 : key.isDigitKey() ? key.getCode() - KeyCode.DIGIT1.getCode() : -1;
        if (Keys.isShortcut(event) && digit >= 0 && digit < Views.ALL.size()) {
            workspace.navigator.navigate(new Target.Page(Views.ALL.get(digit).id()));
        } else if (Keys.isShortcut(event) && (key == KeyCode.Y || (key == KeyCode.Z && event.isShiftDown()))) {
            workspace.study.redo();
        } else if (Keys.isShortcut(event) && key == KeyCode.Z) {
            workspace.study.undo();
        } else if (Keys.isAltAlone(event) && (key == KeyCode.LEFT || key == KeyCode.RIGHT)) {
            workspace.cursor.moveBy(key == KeyCode.LEFT ? -1 : 1);
        } else if (key == KeyCode.F5 && event.isShiftDown()) {
            workspace.runs.stop();
        } else if (key == KeyCode.F5) {
            workspace.runs.start(RunKind.RESERVES, RunKind.SCHEDULE);
        } else {
            return;
        }
        event.consume();
    }
}
