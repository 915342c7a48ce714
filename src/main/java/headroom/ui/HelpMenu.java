package headroom.ui;

import static headroom.message.Messages.text;

import headroom.support.SupportBundle;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Menu;

/** Saves a support bundle, with or without the study. FX thread. */
final class HelpMenu {
    private HelpMenu() {}

    static Menu of(Workspace workspace) {
        Menu menu = new Menu(text("support.menu"));
        menu.setId("help");
        menu.getItems()
                .addAll(
                        Widgets.item("support-bundle", text("support.save"), () -> save(workspace)),
                        Widgets.item(
                                "support-bundle-study", text("support.saveWithStudy"), () -> saveWithStudy(workspace)));
        return menu;
    }

    private static void save(Workspace workspace) {
        Path dataFolder = workspace.preferences().folder();
        target(workspace)
                .ifPresent(file -> workspace.query(
                        (session, scenario) -> {
                            SupportBundle.write(file, dataFolder, Optional.empty());
                            return text("support.saved", file);
                        },
                        workspace::tell));
    }

    private static void saveWithStudy(Workspace workspace) {
        Path dataFolder = workspace.preferences().folder();
        workspace.commitEditors();
        target(workspace)
                .ifPresent(file -> workspace.change(
                        (session, scenario) -> SupportBundle.write(file, dataFolder, session),
                        () -> workspace.tell(text("support.savedWithStudy", file))));
    }

    private static Optional<Path> target(Workspace workspace) {
        return workspace.files().toSave(text("support.save"), "headroom-support" + SupportBundle.EXTENSION);
    }
}
