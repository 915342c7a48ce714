package headroom.ui;

import static headroom.message.Messages.text;

import headroom.message.Language;
import headroom.run.export.ResultWorkbook;
import headroom.run.files.NetworkFiles;
import headroom.run.files.Sample;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.support.SupportBundle;
import headroom.table.Schema;
import headroom.ui.files.NetworkImportDialog;
import headroom.ui.files.QueueImportDialog;
import headroom.ui.files.SeriesImportDialog;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;

/** New, open, recent files, samples, copies, imports, exports, the language and help. FX thread. */
final class StudyMenu {
    private static final String BUNDLE_NAME = "headroom-support" + SupportBundle.EXTENSION;

    private final Shell shell;
    private final Workspace workspace;
    private final OpenStudy study;
    private final FilePicker files;
    private final Path dataFolder;

    private interface StudyExport {
        void write(StudySession session, String scenario, Path file);
    }

    StudyMenu(Shell shell, Workspace workspace) {
        this.shell = shell;
        this.workspace = workspace;
        study = workspace.study;
        files = workspace.exports.picker;
        dataFolder = workspace.preferences.folder;
    }

    void fill(MenuButton button) {
        Runnable open =
                () -> files.toOpen(text("window.open"), "headroom xlsx xlsm").ifPresent(shell::open);
        Runnable openFolder = () -> files.folder(text("window.openFolder")).ifPresent(shell::open);
        Runnable importSeries =
                () -> SeriesImportDialog.choose(study, workspace.workers, workspace.notices, files, button);
        Stream<MenuItem> help = Stream.of(
                Widgets.item("support-bundle", text("support.save"), this::saveSupportBundle),
                Widgets.item("support-bundle-study", text("support.saveWithStudy"), this::saveSupportBundleWithStudy));
        List<MenuItem> items = List.of(
                item("new", "Shortcut+N", this::create),
                item("open", "Shortcut+O", open),
                item("openFolder", "Shortcut+Shift+O", openFolder),
                recent(),
                menu("samples", "window.samples", Stream.of(Sample.values()).map(this::sample)),
                new SeparatorMenuItem(),
                item("saveCopy", "Shortcut+Shift+S", () -> saveCopy(StudyFiles.EXTENSION)),
                item("saveWorkbook", "Shortcut+Shift+W", () -> saveCopy(".xlsx")),
                new SeparatorMenuItem(),
                item("importSeries", "Shortcut+I", importSeries),
                item(
                        "importNetwork",
                        "Shortcut+Shift+I",
                        () -> NetworkImportDialog.choose(study, workspace.workers, workspace.notices, files, button)),
                Widgets.item(
                        "importRequests",
                        text("intake.menu"),
                        () -> QueueImportDialog.choose(study, workspace.workers, workspace.notices, files, button)),
                item("exportResults", "Shortcut+Shift+E", this::exportResults),
                Widgets.item("exportNetwork", text("window.exportNetwork"), this::exportNetwork),
                new SeparatorMenuItem(),
                languages(),
                menu("help", "support.menu", help),
                new SeparatorMenuItem(),
                item("quit", "Shortcut+Q", shell::close));
        button.getItems().setAll(items);
        button.setTooltip(new Tooltip(text("window.studyMenu", study.path())));
    }

    /** A folder or a workbook becomes a file under a name that nothing in the data folder has yet. Any thread. */
    static StudySession sessionFor(Path source, Path dataFolder) {
        return StudyFiles.isImported(source)
                ? StudySession.importFrom(source, StudyFiles.freeFileFor(source, dataFolder))
                : StudySession.open(source);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private Menu recent() {
        List<Path> others = new ArrayList<>(workspace.preferences.recent());
        others.remove(study.path());
        Stream<MenuItem> items = others.stream()
                .map(file -> Widgets.item("recent-" + others.indexOf(file), file.toString(), () -> shell.open(file)));
        return menu("recent", "window.recent", items);
    }

    private MenuItem sample(Sample sample) {
        LatestTask copying = workspace.workers.latestTask();
        Runnable open = () -> copying.compute(() -> sample.workingCopy(dataFolder), shell::open);
        return Widgets.item("sample-" + sample.id(), sample.id(), open);
    }

    private Menu languages() {
        ToggleGroup group = new ToggleGroup();
        return menu(
                "language", "window.languageMenu", Stream.of(Language.values()).map(language -> {
                    RadioMenuItem item = new RadioMenuItem(language.title());
                    item.setId("language-" + language.code());
                    item.setToggleGroup(group);
                    item.setSelected(language == Language.current());
                    item.setOnAction(event -> shell.speak(language));
                    return item;
                }));
    }

    private void create() {
        files.toSave(text("window.new"), text("window.newName") + StudyFiles.EXTENSION)
                .ifPresent(file -> shell.open(file, () -> StudySession.create(file, stem(file))));
    }

    private void exportResults() {
        String name = text("files.resultsName", stem(study.path())) + ".xlsx";
        save("window.exportResults", name, "chart.saved", ResultWorkbook::export);
    }

    private void exportNetwork() {
        if (study.tables().get(Schema.NETWORK).rows().isEmpty()) {
            workspace.notices.tell(text("network.notImported"));
        } else {
            StudyExport write = (session, scenario, file) -> NetworkFiles.export(session.tables(scenario), file);
            save("window.exportNetwork", stem(study.path()) + NetworkFiles.XIIDM, "chart.saved", write);
        }
    }

    private void saveCopy(String extension) {
        String name = text("window.copyName", stem(study.path())) + extension;
        save("window.saveCopy", name, "chart.saved", (session, scenario, file) -> session.saveCopy(file));
    }

    private void saveSupportBundleWithStudy() {
        StudyExport write = (session, scenario, file) -> SupportBundle.write(file, dataFolder, session);
        save("support.save", BUNDLE_NAME, "support.savedWithStudy", write);
    }

    /** It only reads, so that it still works when the study's file is in trouble. */
    private void saveSupportBundle() {
        files.toSave(text("support.save"), BUNDLE_NAME)
                .ifPresent(file -> study.query(
                        (session, scenario) -> {
                            SupportBundle.write(file, dataFolder, Optional.empty());
                            return text("support.saved", file);
                        },
                        workspace.notices::tell));
    }

    /** Asks for a file, and writes it from the study once every edit is made. */
    private void save(String titleKey, String name, String doneKey, StudyExport export) {
        study.commitEditors();
        files.toSave(text(titleKey), name).ifPresent(file -> {
            Runnable done = () -> workspace.notices.tell(text(doneKey, file));
            study.change((session, scenario) -> export.write(session, scenario, file), done);
        });
    }

    private static Menu menu(String id, String key, Stream<MenuItem> items) {
        Menu menu = new Menu(text(key), null, items.toArray(MenuItem[]::new));
        menu.setId(id);
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }

    private static MenuItem item(String id, String keys, Runnable action) {
        MenuItem item = Widgets.item(id, text("window." + id), action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }
}
