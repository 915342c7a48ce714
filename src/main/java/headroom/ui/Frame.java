package headroom.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import headroom.message.Messages;
import headroom.ui.chart.ChartExports;
import headroom.ui.part.QuestionDialog;
import headroom.ui.report.Reports;
import headroom.ui.watch.AlarmBanner;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Keys;
import headroom.ui.widget.PageStack;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Notice;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.Theme;
import headroom.ui.workspace.View;
import headroom.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One study's side bar, bars and present view. FX thread. */
final class Frame {
    private final Workspace workspace;
    private final BorderPane root;
    private final Map<String, View> views = new HashMap<>();
    private final Map<String, ToggleButton> tabs = new HashMap<>();
    private final StringProperty title = new SimpleStringProperty();
    private final Banner notice;
    private final StatusBar statusBar;
    private Target shown = new Target.Page("");

    @FXML
    private ImageView logo;

    @FXML
    private MenuButton studyMenu;

    @FXML
    private VBox pages;

    @FXML
    private Button report;

    @FXML
    private Button theme;

    @FXML
    private BorderPane main;

    @FXML
    private VBox content;

    @FXML
    private PageStack page;

    /** @param tabs the ids of the tabs that are open in the present view */
    record Position(Target target, List<String> tabs) {}

    Frame(Shell shell, Workspace workspace) {
        this.workspace = workspace;
        root = Fxml.load("window", this, BorderPane.class);
        logo.setImage(SwingFXUtils.toFXImage(Logo.image(48), null));
        new StudyMenu(shell, workspace, studyMenu);
        studyMenu.setTooltip(new Tooltip(Messages.text("window.studyMenu", workspace.path())));
        main.setTop(new Tools(workspace).root());
        statusBar = new StatusBar(workspace);
        main.setBottom(statusBar.root());
        notice = new Banner(
                "notice",
                Widgets.button(
                        "dismiss",
                        Messages.text("window.dismiss"),
                        Feather.X,
                        () -> workspace.notice().set(Optional.empty()),
                        Styles.FLAT,
                        Styles.SMALL));
        content.getChildren().add(0, notice);
        content.getChildren().add(0, new AlarmBanner(workspace).root());
        ToggleGroup group = new ToggleGroup();
        Views.ALL.forEach(entry -> addTab(entry, group));
        theme.setOnAction(event -> workspace
                .preferences()
                .theme()
                .set(workspace.preferences().theme().get() == Theme.DARK ? Theme.LIGHT : Theme.DARK));
        report.setOnAction(event -> report());
        root.addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
        workspace.setNavigator(this::show);
        workspace.setAsker(question -> QuestionDialog.show(root, question));
        workspace.whileShown(
                root,
                this::refresh,
                workspace.snapshotProperty(),
                workspace.notice(),
                workspace.preferences().theme());
        refresh();
        // An empty study has nothing to show but its guide.
        boolean empty = workspace.snapshot().tables().get("zones").rows().isEmpty();
        show(new Target.Page(empty ? "data" : Views.ALL.get(0).id()));
    }

    Parent root() {
        return root;
    }

    Workspace workspace() {
        return workspace;
    }

    StringProperty title() {
        return title;
    }

    CompletableFuture<Void> close() {
        statusBar.close();
        return workspace.close();
    }

    /** Lets go of the workspace, which stays open for another frame. */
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

    /** On the side bar, where the arrow keys and Tab lead on. */
    void takeFocus() {
        pages.getChildren().get(0).requestFocus();
    }

    private void addTab(Views.SideBarEntry entry, ToggleGroup group) {
        ToggleButton tab = new ToggleButton(Messages.text("window.view." + entry.id()), new FontIcon(entry.icon()));
        tab.setId("view-" + entry.id());
        tab.getStyleClass().setAll("page-tab");
        tab.setMaxWidth(Double.MAX_VALUE);
        tab.setToggleGroup(group);
        tab.setOnAction(event -> workspace.navigate(new Target.Page(entry.id())));
        tabs.put(entry.id(), tab);
        pages.getChildren().add(tab);
    }

    private void show(Target target) {
        Views.ALL.stream()
                .filter(entry -> entry.id().equals(target.view()))
                .findFirst()
                .ifPresent(entry -> {
                    View view = views.computeIfAbsent(
                            entry.id(), id -> entry.maker().apply(workspace));
                    requireNonNull(tabs.get(entry.id())).setSelected(true);
                    page.show(view.root());
                    view.show(target);
                    shown = target;
                });
    }

    private void report() {
        Snapshot snapshot = workspace.snapshot();
        ChartExports.save(
                workspace,
                Messages.text("report.file", studyMenu.getText(), Formats.scenario(snapshot.scenario())),
                "html",
                () -> Reports.run(snapshot));
    }

    private void refresh() {
        String name = workspace.snapshot().tables().get("study").rows().stream()
                .filter(row -> row.get("key").equalsIgnoreCase("name")
                        && !row.get("value").isEmpty())
                .map(row -> row.get("value"))
                .findFirst()
                .orElse(StudyMenu.stem(workspace.path()));
        title.set(Messages.text("window.title", name));
        studyMenu.setText(name);
        report.setDisable(workspace.snapshot().study().isEmpty());
        boolean dark = workspace.preferences().theme().get() == Theme.DARK;
        theme.setText(Messages.text(dark ? "window.light" : "window.dark"));
        ((FontIcon) theme.getGraphic()).setIconCode(dark ? Feather.SUN : Feather.MOON);
        Notice told = workspace.notice().get().orElse(new Notice("", false));
        notice.show(
                told.failure() ? Tone.DANGER : Tone.INFO,
                told.text().lines().limit(8).collect(Collectors.joining("\n")));
    }

    /** Keys that no control has used. */
    private void keyPressed(KeyEvent event) {
        KeyCode key = event.getCode();
        int digit = key.getCode() - KeyCode.DIGIT1.getCode();
        if (Keys.isShortcut(event) && digit >= 0 && digit < Views.ALL.size()) {
            workspace.navigate(new Target.Page(Views.ALL.get(digit).id()));
        } else if (Keys.isShortcut(event) && (key == KeyCode.Y || (key == KeyCode.Z && event.isShiftDown()))) {
            workspace.redo();
        } else if (Keys.isShortcut(event) && key == KeyCode.Z) {
            workspace.undo();
        } else if (Keys.isAltAlone(event) && (key == KeyCode.LEFT || key == KeyCode.RIGHT)) {
            workspace.moveTo(workspace.step() + (key == KeyCode.LEFT ? -1 : 1));
        } else if (key == KeyCode.F5 && event.isShiftDown()) {
            workspace.runs().stop();
        } else if (key == KeyCode.F5) {
            workspace.runs().start(RunKind.RESERVES, RunKind.SCHEDULE);
        } else {
            return;
        }
        event.consume();
    }
}
