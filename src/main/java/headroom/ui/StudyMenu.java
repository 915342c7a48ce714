package headroom.ui;

import headroom.message.Language;
import headroom.message.Messages;
import headroom.run.export.ResultWorkbook;
import headroom.run.files.Sample;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.ui.files.SeriesImportDialog;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.nio.file.Path;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;

/** New, open, recent files, samples, copies, imports, exports, the language and help. FX thread. */
final class StudyMenu {
    private final Shell shell;
    private final Workspace workspace;

    StudyMenu(Shell shell, Workspace workspace, MenuButton button) {
        this.shell = shell;
        this.workspace = workspace;
        Menu recent = new Menu(Messages.text("window.recent"));
        recent.setId("recent");
        workspace.preferences().recent().stream()
                .filter(file -> !file.equals(workspace.path()))
                .forEach(file -> recent.getItems()
                        .add(Widgets.item(
                                "recent-" + recent.getItems().size(), file.toString(), () -> shell.open(file))));
        recent.setDisable(recent.getItems().isEmpty());
        Menu samples = new Menu(Messages.text("window.samples"));
        for (Sample sample : Sample.values()) {
            samples.getItems()
                    .add(Widgets.item(
                            "sample-" + sample.id(),
                            sample.id(),
                            () -> workspace
                                    .latest()
                                    .compute(
                                            () -> sample.workingCopy(
                                                    workspace.preferences().folder()),
                                            shell::open)));
        }
        button.getItems()
                .addAll(
                        item("new", "Shortcut+N", this::create),
                        item(
                                "open",
                                "Shortcut+O",
                                () -> workspace
                                        .files()
                                        .toOpen(Messages.text("window.open"), "headroom xlsx xlsm")
                                        .ifPresent(shell::open)),
                        item(
                                "openFolder",
                                "Shortcut+Shift+O",
                                () -> workspace
                                        .files()
                                        .folder(Messages.text("window.openFolder"))
                                        .ifPresent(shell::open)),
                        recent,
                        samples,
                        new SeparatorMenuItem(),
                        item("saveCopy", "Shortcut+Shift+S", () -> saveCopy(StudyFiles.EXTENSION)),
                        item("saveWorkbook", "Shortcut+Shift+W", () -> saveCopy(".xlsx")),
                        new SeparatorMenuItem(),
                        item(
                                "importSeries",
                                "Shortcut+I",
                                () -> SeriesImportDialog.choose(
                                        workspace.study(),
                                        workspace.workers(),
                                        workspace.notices(),
                                        workspace.exports().picker(),
                                        button)),
                        item("exportResults", "Shortcut+Shift+E", this::exportResults),
                        new SeparatorMenuItem(),
                        languages(),
                        HelpMenu.of(workspace),
                        new SeparatorMenuItem(),
                        item("quit", "Shortcut+Q", shell::close));
    }

    /** A folder or a workbook becomes a file under a name that nothing in the data folder has yet. Any thread. */
    static StudySession sessionFor(Path source, Path dataFolder) {
        return StudyFiles.isImported(source)
                ? StudySession.importFrom(source, StudyFiles.freeFileFor(source, dataFolder))
                : StudySession.open(source);
    }

    private Menu languages() {
        Menu menu = new Menu(Messages.text("window.languageMenu"));
        menu.setId("language");
        ToggleGroup group = new ToggleGroup();
        for (Language language : Language.values()) {
            RadioMenuItem item = new RadioMenuItem(language.title());
            item.setId("language-" + language.code());
            item.setToggleGroup(group);
            item.setSelected(language == Language.current());
            item.setOnAction(event -> shell.speak(language));
            menu.getItems().add(item);
        }
        return menu;
    }

    private void create() {
        workspace
                .files()
                .toSave(Messages.text("window.new"), Messages.text("window.newName") + StudyFiles.EXTENSION)
                .ifPresent(file -> shell.open(file, () -> StudySession.create(file, stem(file))));
    }

    private void exportResults() {
        workspace.commitEditors();
        workspace
                .files()
                .toSave(
                        Messages.text("window.exportResults"),
                        Messages.text("files.resultsName", stem(workspace.path())) + ".xlsx")
                .ifPresent(file -> workspace.change(
                        (session, scenario) -> ResultWorkbook.export(session, scenario, file),
                        () -> workspace.tell(Messages.text("chart.saved", file))));
    }

    private void saveCopy(String extension) {
        workspace.commitEditors();
        workspace
                .files()
                .toSave(
                        Messages.text("window.saveCopy"),
                        Messages.text("window.copyName", stem(workspace.path())) + extension)
                .ifPresent(file -> workspace.change(
                        (session, scenario) -> session.saveCopy(file),
                        () -> workspace.tell(Messages.text("chart.saved", file))));
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static MenuItem item(String id, String keys, Runnable action) {
        MenuItem item = Widgets.item(id, Messages.text("window." + id), action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }
}
