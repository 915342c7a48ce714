package headroom.ui;

import headroom.ui.workspace.FilePicker;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers file dialogs with files that a test has named beforehand. */
public final class ScriptedPicker implements FilePicker {
    private final Deque<Path> answers = new java.util.concurrent.ConcurrentLinkedDeque<>();

    /** The pages that were handed to the browser. */
    public final List<Path> browsed = new CopyOnWriteArrayList<>();

    @Override
    public void browse(Path page) {
        browsed.add(page);
    }

    public Path answer(Path file) {
        answers.add(file);
        return file;
    }

    @Override
    public Optional<Path> toOpen(String title, String extension) {
        return folder(title);
    }

    @Override
    public Optional<Path> folder(String title) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> toSave(String title, String name) {
        return folder(title);
    }
}
