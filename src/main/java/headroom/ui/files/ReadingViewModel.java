package headroom.ui.files;

import static headroom.message.Messages.text;

import headroom.message.Message;
import headroom.run.files.StudyFiles;
import headroom.table.Problem;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import headroom.ui.editing.SingleChoice;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.UserNotices.Notice;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Asks how to read a study that was just opened: first its garbled text, then its ambiguous cells. FX thread. */
final class ReadingViewModel {
    /** @param garbled the text whose encoding is asked for; empty when the question is about dates and numbers */
    record ReadingQuestion(String advice, String garbled) {}

    private record FileWarnings(Optional<Message> share, Optional<Problem> garbled) {}

    final ObjectProperty<ReadingQuestion> question = new SimpleObjectProperty<>();
    final SingleChoice<EncodingChoice> encoding = new SingleChoice<>();
    final AmbiguityChoice<DateOrder> dates = new AmbiguityChoice<>();
    final AmbiguityChoice<Ambiguities.Mark> numbers = new AmbiguityChoice<>();
    private final OpenStudy study;
    private final LatestTask task;
    private final UserNotices notices;

    ReadingViewModel(OpenStudy study, LatestTask task, UserNotices notices) {
        this.study = study;
        this.task = task;
        this.notices = notices;
        encoding.offer(List.of(EncodingChoice.values()));
    }

    /** Warns of a network share, and sets the first question if there is one. */
    void check() {
        study.query(
                (file, scenario) -> new FileWarnings(
                        StudyFiles.shareWarning(file.path()), StudyFiles.garbled(file.importWarnings())),
                warnings -> {
                    // A failure stays alone: it says that nothing is being written.
                    if (notices.current.get().filter(Notice::failure).isEmpty()) {
                        warnings.share().map(Message::text).ifPresent(notices::tellToo);
                    }
                    warnings.garbled()
                            .map(found -> new ReadingQuestion(text("files.encodingAdvice"), found.text()))
                            .ifPresentOrElse(question::set, this::findAmbiguities);
                });
    }

    /** Declining leaves garbled text as it is, and each ambiguous cell as an error. */
    void answer(boolean confirmed) {
        Charset charset = encoding.get().charset();
        if (question.get().garbled().isEmpty()) {
            if (confirmed) {
                Ambiguities.Choices choices = new Ambiguities.Choices(dates.answer.get(), numbers.answer.get());
                study.change((file, scenario) -> file.settle(choices));
            }
        } else if (confirmed && charset != null) {
            study.change((file, scenario) -> file.importAgain(charset), () -> {
                notices.tell(text("files.reread", charset.name()));
                findAmbiguities();
            });
        } else {
            findAmbiguities();
        }
    }

    private void findAmbiguities() {
        Snapshot snapshot = study.snapshot();
        if (snapshot.scenarios().size() == 1 && snapshot.study().isPresent()) {
            return;
        }
        task.compute(
                () -> Map.entry(first(snapshot, Ambiguities::date), first(snapshot, Ambiguities::number)), found -> {
                    dates.ask(found.getKey());
                    numbers.ask(found.getValue());
                    String places = Stream.concat(found.getKey().stream(), found.getValue().stream())
                            .map(cell -> cell.place().text())
                            .collect(Collectors.joining("; "));
                    if (!places.isEmpty()) {
                        question.set(new ReadingQuestion(text("files.ambiguousAdvice", places), ""));
                    }
                });
    }

    private static <T> Optional<T> first(Snapshot snapshot, Function<Tables, Optional<T>> find) {
        return snapshot.scenarios().stream()
                .flatMap(name -> find.apply(snapshot.file().tables(name)).stream())
                .findFirst();
    }
}
