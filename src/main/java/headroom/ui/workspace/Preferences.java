package headroom.ui.workspace;

import headroom.message.Language;
import headroom.message.Messages;
import headroom.run.solve.ScheduleRequest;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the user has chosen, kept in their data folder from one start to the next. FX thread. */
public final class Preferences {
    private static final int RECENT_FILES = 8;
    private static final System.Logger LOG = System.getLogger(Preferences.class.getName());

    /** Where new study files go. */
    public final Path folder;

    public final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    /** The schedule's time limit. */
    public final IntegerProperty scheduleSeconds = new SimpleIntegerProperty((int) ScheduleRequest.DEFAULT_SECONDS);
    /** Empty until the user picks one: the system's then holds. */
    public final ObjectProperty<Optional<Language>> language = new SimpleObjectProperty<>(Optional.empty());

    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public Preferences(Path folder) {
        this.folder = folder;
        load();
        Stream.<Observable>of(theme, language, scheduleSeconds, recent)
                .forEach(choice -> choice.addListener(changed -> save()));
    }

    /** The latest first. */
    public List<Path> recent() {
        return List.copyOf(recent);
    }

    public void opened(Path file) {
        Stream<Path> newestFirst = Stream.concat(Stream.of(file), recent.stream());
        recent.setAll(newestFirst.distinct().limit(RECENT_FILES).toList());
    }

    private Path file() {
        return folder.resolve("window.properties");
    }

    private void load() {
        if (!Files.exists(file())) {
            return;
        }
        Properties saved = new Properties();
        try (Reader reader = Files.newBufferedReader(file())) {
            saved.load(reader);
            for (int index = 0; saved.containsKey("recent." + index); index++) {
                recent.add(Path.of(saved.getProperty("recent." + index)));
            }
            language.set(Language.of(saved.getProperty("language", "")));
            theme.set(Theme.valueOf(saved.getProperty("theme", theme.get().name())));
            scheduleSeconds.set(
                    Math.max(1, Integer.parseInt(saved.getProperty("seconds", "" + scheduleSeconds.get()))));
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(System.Logger.Level.WARNING, Messages.text("window.preferencesUnread", file()));
        }
    }

    private void save() {
        Properties saved = new Properties();
        saved.setProperty("theme", theme.get().name());
        language.get().ifPresent(chosen -> saved.setProperty("language", chosen.code()));
        saved.setProperty("seconds", Integer.toString(scheduleSeconds.get()));
        for (int index = 0; index < recent.size(); index++) {
            saved.setProperty("recent." + index, recent.get(index).toString());
        }
        try {
            Files.createDirectories(folder);
            try (Writer writer = Files.newBufferedWriter(file())) {
                saved.store(writer, null);
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, Messages.text("window.preferencesUnsaved", file()));
        }
    }

    /** The window's two looks. The scene's root has the pseudo-class {@code dark} in the second. */
    public enum Theme {
        LIGHT,
        DARK
    }
}
