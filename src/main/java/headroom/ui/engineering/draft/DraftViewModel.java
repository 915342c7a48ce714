package headroom.ui.engineering.draft;

import static headroom.message.Messages.text;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.table.Row;
import headroom.ui.editing.Completions;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.editing.SingleChoice;
import headroom.ui.editing.TypedValue;
import headroom.ui.engineering.draft.FieldTexts.FieldCaption;
import headroom.ui.engineering.draft.LimitBuilder.LimitPreview;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.FileExports;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the pages that draft a limit from a file share: the file, its parameters' terms, the preview, and adding it. FX thread. */
public abstract class DraftViewModel {
    private static final String FILE = "file";
    private static final int MOST_ERRORS_SHOWN = 6;

    /** The message bundle with the page's own words. */
    final String bundle;

    final FieldTexts texts;
    final FileExports files;
    final ObjectProperty<StatusMessage> fileStatus = new SimpleObjectProperty<>(StatusMessage.NONE);

    /** Empty until a file has been read. */
    final StringProperty fileName = new SimpleStringProperty("");

    /** The page's own fields. */
    final ObjectProperty<List<FieldCaption>> options = new DistinctProperty<>(List.of());

    /** Its items are the file's parameters, and its value is the one that the plot runs along. */
    final SingleChoice<String> along = new SingleChoice<>(name -> fixOthers());

    /** The other parameters, which the plot fixes. */
    final ObjectProperty<List<FixedParameter>> slice = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<LimitPreview> preview = new SimpleObjectProperty<>();

    /** What adding the limit would do, or why it cannot be added. */
    final ObjectProperty<StatusMessage> verdict = new SimpleObjectProperty<>(StatusMessage.NONE);

    final BooleanProperty canAdd = new SimpleBooleanProperty();

    /** Goes up when anything but a field's text changes the draft. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    private final OpenStudy study;
    private final UserNotices notices;
    private final LatestTask reader;
    private final LatestTask previewer;
    private double[] fixedValues = new double[0];

    record FixedParameter(String name, TypedValue<Double> value) {}

    DraftViewModel(
            String bundle, OpenStudy study, Workers workers, UserNotices notices, FileExports files, FieldTexts texts) {
        this.bundle = bundle;
        this.study = study;
        this.notices = notices;
        this.files = files;
        this.texts = texts;
        reader = workers.latestTask();
        previewer = workers.latestTask();
    }

    /** Called off the FX thread. What it returns is run on that thread, to take the file in. */
    abstract Runnable read(Path file);

    /** Empty until a file has been read. */
    abstract Optional<LimitBuilder> builder();

    /** For a file, or a part of it, that has just been taken in. A parameter that is named as a term stands for that term. */
    final void offer(List<String> parameters, double[] values) {
        for (String parameter : parameters) {
            if (texts.get(LimitBuilder.termId(parameter)).isEmpty() && parameter.matches("\\w+\\(.+\\)")) {
                texts.put(LimitBuilder.termId(parameter), parameter);
            }
        }
        fixedValues = values.clone();
        along.offer(parameters);
        fileName.set(String.valueOf(Path.of(texts.get(FILE)).getFileName()));
        fixOthers();
    }

    final void redraft() {
        revision.set(revision.get() + 1);
    }

    final Completions completions() {
        return new Completions(study.tables(), List.of());
    }

    final int axis() {
        return along.get() == null ? 0 : along.items.get().indexOf(along.get());
    }

    final double[] fixedValues() {
        return fixedValues.clone();
    }

    final void pickFile() {
        files.picker.toOpen(text(bundle + ".emptyTitle"), "csv xlsx txt tsv").ifPresent(this::open);
    }

    final void reload() {
        open(Path.of(texts.get(FILE)));
    }

    /** A limit that the study has already brings its quantity with it. */
    final void setId(String id) {
        texts.put(LimitBuilder.ID, id);
        Optional<Row> limit =
                study.tables().get("limits").rowsWith("id", id.strip()).findFirst();
        limit.filter(row -> texts.get(LimitBuilder.QUANTITY).isEmpty())
                .ifPresent(row -> texts.put(LimitBuilder.QUANTITY, row.get("quantity")));
    }

    /** It builds the limit again from the fields, since the preview may be a keystroke behind. */
    final void add() {
        builder()
                .ifPresent(builder -> study.change(
                        (file, scenario) -> file.apply(scenario, builder.batch(file.tables(scenario), file::newKey)),
                        () -> notices.tell(text("draft.added", builder.typed().get(LimitBuilder.ID)))));
    }

    void refresh(Snapshot snapshot) {

        builder()
                .ifPresent(builder -> previewer.attempt(() -> builder.preview(snapshot.tables()), this::show, error -> {
                    verdict.set(new StatusMessage(Tone.DANGER, error.text()));
                    canAdd.set(false);
                }));
    }

    /** While a parameter's field holds no number, the plot keeps its last value. */
    private void fixOthers() {
        List<FixedParameter> others = new ArrayList<>();
        for (String name : along.items.get()) {
            int index = along.items.get().indexOf(name);
            TypedValue<Double> typed = new TypedValue<>(editable(fixedValues[index]), Formats::parse);
            typed.text.subscribe((before, text) -> number(typed).ifPresent(value -> {
                fixedValues[index] = value;
                redraft();
            }));
            others.add(new FixedParameter(name, typed));
        }
        slice.set(
                others.stream().filter(other -> !other.name.equals(along.get())).toList());
        redraft();
    }

    static String editable(double value) {
        return Formats.editable(Printer.rounded(value));
    }

    static Optional<Double> number(TypedValue<Double> typed) {
        try {
            return Optional.of(typed.get());
        } catch (UserException e) {
            return Optional.empty();
        }
    }

    /** A file that cannot be read leaves the page as it was. */
    public final void open(Path file) {
        fileStatus.set(new StatusMessage(Tone.INFO, text(bundle + ".reading", file.getFileName())));
        Consumer<Runnable> accept = takeIn -> {
            fileStatus.set(StatusMessage.NONE);
            texts.put(FILE, file.toString());
            takeIn.run();
        };
        reader.attempt(() -> read(file), accept, error -> {
            String first = error.text().lines().limit(MOST_ERRORS_SHOWN).collect(Collectors.joining("\n"));
            boolean more = error.text().lines().count() > MOST_ERRORS_SHOWN;
            fileStatus.set(new StatusMessage(Tone.DANGER, first + (more ? "\n…" : "")));
        });
    }

    private void show(LimitPreview shown) {
        boolean wrong = !shown.canAdd() && !shown.verdict().key().startsWith("draft.needs");
        preview.set(shown);
        verdict.set(new StatusMessage(
                wrong ? Tone.DANGER : Tone.QUIET, shown.verdict().text()));
        canAdd.set(shown.canAdd());
    }
}
