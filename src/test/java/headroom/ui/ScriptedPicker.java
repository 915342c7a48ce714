package headroom.ui;

import headroom.ui.workspace.FilePicker;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Optional;

/** Answers file dialogs with files that a test has named beforehand. */
public final class ScriptedPicker implements FilePicker {
    private final Deque<Path> answers = new java.util.concurrent.ConcurrentLinkedDeque<>();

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
