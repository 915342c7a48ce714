package headroom.ui.files;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySnapshot;
import headroom.table.Problem;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Notice;
import headroom.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Asks how to read a study's ambiguous dates and numbers, and respells them in one edit. FX thread. */
public final class AmbiguityDialog {
    private record Questions(
            Optional<Ambiguities.Ambiguity<DateOrder>> date,
            Optional<Ambiguities.Ambiguity<Ambiguities.Mark>> number) {}

    private AmbiguityDialog() {}

    private record FileDoubts(Optional<Message> share, Optional<Problem> garbled) {}

    /** For a study that has just been opened. It first warns of a network share, and asks about garbled text. */
    public static void offer(Workspace workspace, Node owner) {
        workspace.query(
                (session, scenario) -> new FileDoubts(
                        StudyFiles.shareWarning(session.path()), StudyFiles.garbled(session.importWarnings())),
                doubts -> {
                    doubts.share().ifPresent(warning -> addToNotice(workspace, warning));
                    if (doubts.garbled().isPresent() && owner.getScene() != null) {
                        EncodingDialog.show(workspace, owner, doubts.garbled().get(), () -> ask(workspace, owner));
                    } else {
                        ask(workspace, owner);
                    }
                });
    }

    /** A failure stays alone: it says that nothing is being written. */
    private static void addToNotice(Workspace workspace, Message warning) {
        Optional<Notice> shown = workspace.notice().get();
        if (shown.filter(Notice::failure).isEmpty()) {
            workspace.tell(shown.map(notice -> notice.text() + "\n").orElse("") + warning.text());
        }
    }

    /** Shows nothing unless the study has such a cell. Cancelling leaves each as an error. */
    private static void ask(Workspace workspace, Node owner) {
        StudySnapshot file = workspace.snapshot().file();
        List<String> scenarios = workspace.snapshot().scenarios();
        if (scenarios.size() == 1 && workspace.snapshot().study().isPresent()) {
            return;
        }
        workspace
                .latest()
                .compute(
                        () -> new Questions(
                                scenarios.stream()
                                        .flatMap(name -> Ambiguities.date(file.tables(name)).stream())
                                        .findFirst(),
                                scenarios.stream()
                                        .flatMap(name -> Ambiguities.number(file.tables(name)).stream())
                                        .findFirst()),
                        questions -> {
                            if (owner.getScene() != null
                                    && (questions.date().isPresent()
                                            || questions.number().isPresent())) {
                                show(workspace, owner, questions);
                            }
                        });
    }

    private static void show(Workspace workspace, Node owner, Questions questions) {
        ReadingChoice<DateOrder> dates = new ReadingChoice<>("date-order");
        ReadingChoice<Ambiguities.Mark> numbers = new ReadingChoice<>("number-mark");
        dates.ask(questions.date());
        numbers.ask(questions.number());
        String places = Stream.concat(questions.date().stream(), questions.number().stream())
                .map(question -> question.place().text())
                .collect(Collectors.joining("; "));
        VBox content = new VBox(
                12, Widgets.paragraph(Messages.text("files.ambiguousAdvice", places), "muted"), dates, numbers);
        content.setPrefWidth(440);
        Dialog<Ambiguities.Choices> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(new StackPane(Widgets.styled(content, "dialog-fields")));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Widgets.named("confirm", dialog.getDialogPane().lookupButton(ButtonType.OK))
                .disableProperty()
                .bind(dates.visibleProperty()
                        .and(dates.box().valueProperty().isNull())
                        .or(numbers.visibleProperty()
                                .and(numbers.box().valueProperty().isNull())));
        dialog.setResultConverter(button -> ButtonType.OK.equals(button)
                ? new Ambiguities.Choices(dates.box().getValue(), numbers.box().getValue())
                : null);
        Dialogs.show(
                owner,
                Messages.text("files.ambiguousTitle"),
                dialog,
                choices -> workspace.change((session, scenario) -> session.settle(choices)));
        (dates.isVisible() ? dates.box() : numbers.box()).requestFocus();
    }
}
