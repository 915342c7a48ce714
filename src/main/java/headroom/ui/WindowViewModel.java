package headroom.ui;

import static headroom.message.Messages.text;

import headroom.ui.figure.StatusMessage;
import headroom.ui.report.Reports;
import headroom.ui.watch.WatchSheets;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Preferences;
import headroom.ui.workspace.Preferences.Theme;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.UserNotices.Notice;
import headroom.ui.workspace.WatchRunner;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What stands around every view: the study's name, the theme, the report, notices and alarms. FX thread. */
final class WindowViewModel {
    private static final int NOTICE_LINES = 8;

    final StringProperty name = new SimpleStringProperty("");
    final BooleanProperty hasErrors = new SimpleBooleanProperty();
    final BooleanProperty dark = new SimpleBooleanProperty();
    final ObjectProperty<StatusMessage> notice = new SimpleObjectProperty<>(StatusMessage.NONE);
    final ObjectProperty<StatusMessage> alarms = new SimpleObjectProperty<>(StatusMessage.NONE);

    private final OpenStudy study;
    private final UserNotices notices;
    private final WatchRunner watch;
    private final FileExports exports;
    private final ObjectProperty<Theme> theme;

    WindowViewModel(
            OpenStudy study, UserNotices notices, WatchRunner watch, FileExports exports, Preferences preferences) {
        this.study = study;
        this.notices = notices;
        this.watch = watch;
        this.exports = exports;
        theme = preferences.theme;
        refresh();
    }

    void refresh() {
        Snapshot snapshot = study.snapshot();
        Optional<String> given = snapshot.tables().get("study").setting("name").filter(text -> !text.isEmpty());
        name.set(given.orElse(StudyMenu.stem(study.path())));
        hasErrors.set(snapshot.study().isEmpty());
        dark.set(theme.get() == Theme.DARK);
        Notice told = notices.current.get().orElse(new Notice("", false));
        String lines = told.text().lines().limit(NOTICE_LINES).collect(Collectors.joining("\n"));
        notice.set(new StatusMessage(told.failure() ? Tone.DANGER : Tone.INFO, lines));
        alarms.set(
                new StatusMessage(Tone.DANGER, WatchSheets.banner(watch.alarms().get(), snapshot)));
    }

    /** An empty study has nothing to show but its guide. */
    Target firstPage() {
        return new Target.Page(study.tables().get("zones").rows().isEmpty() ? "data" : "overview");
    }

    void switchTheme() {
        theme.set(theme.get() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
    }

    void report() {
        Snapshot snapshot = study.snapshot();
        String file = text("report.file", name.get(), Formats.scenario(snapshot.scenario()));
        exports.save(file, "html", () -> Reports.run(snapshot));
    }
}
