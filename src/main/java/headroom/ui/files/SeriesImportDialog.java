package headroom.ui.files;

import atlantafx.base.theme.Styles;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.series.ImportedSeries;
import headroom.run.series.ImportedSeries.ImportedRow;
import headroom.run.series.SeriesMerge;
import headroom.run.series.SeriesRequest;
import headroom.run.series.SeriesSource;
import headroom.study.Times;
import headroom.table.Tables;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import headroom.table.spelling.TimeZones;
import headroom.ui.widget.Banner;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.LatestTask;
import headroom.ui.workspace.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Imports series into the present scenario as one edit, and shows first how each row will be read. FX thread. */
public final class SeriesImportDialog {
    private final Workspace workspace;
    private final ZoneId zone;
    private final LatestTask reader;
    private final SeriesForm form;
    private final TableView<ImportedRow> table =
            Widgets.named("import-preview", Widgets.styled(new TableView<>(), Styles.DENSE));
    private final Label summary = Widgets.named("import-summary", Widgets.paragraph("", "muted"));
    private final Banner banner = new Banner("import-notes");
    private final Dialog<ImportedSeries> dialog = new Dialog<>();
    private final Node confirm;
    private SeriesSource source;

    /** Whether the source is as the chosen encoding gives it. */
    private boolean decoded = true;

    private @Nullable ImportedSeries imported;
    private int version;

    /** @param imported null if the notes say why there is none */
    private record SeriesPreview(
            @Nullable ImportedSeries imported,
            List<Message> summary,
            List<Message> notes,
            Optional<Ambiguities.Ambiguity<DateOrder>> date,
            Optional<Ambiguities.Ambiguity<Ambiguities.Mark>> number) {}

    private record SeriesFileRead(SeriesSource source, List<SeriesForm.SourceSheet> sheets) {
        /** Off the FX thread. */
        static SeriesFileRead of(Path file, @Nullable Charset encoding) {
            SeriesSource source = SeriesSource.read(file, encoding);
            return new SeriesFileRead(source, SeriesForm.SourceSheet.of(source));
        }
    }

    private SeriesImportDialog(Workspace workspace, SeriesFileRead read) {
        this.workspace = workspace;
        source = read.source();
        zone = TimeZones.of(workspace.snapshot().tables().get("study"))
                .orElse(workspace.snapshot().formats().zone());
        reader = workspace.latest();
        form = new SeriesForm(read.sheets(), zone, this::refresh);
        form.encoding.valueProperty().addListener((property, before, after) -> decode(after.charset()));
        form.setMinWidth(310);
        form.setMaxWidth(310);
        table.setPlaceholder(Widgets.label(Messages.text("series.noPreview"), "muted"));
        ScrollPane notes = Widgets.scroll(new VBox(8, banner, summary));
        notes.setMinHeight(170);
        notes.setPrefHeight(170);
        HBox content = new HBox(16, form, Widgets.grow(new VBox(8, Widgets.grow(table), notes)));
        content.setPrefHeight(520);
        ButtonType ok = new ButtonType(Messages.text("series.import"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().setContent(new StackPane(Widgets.styled(content, "dialog-fields")));
        dialog.getDialogPane().setPrefWidth(1080);
        // The theme caps a dialog's width, and only a style outranks it.
        dialog.getDialogPane().setStyle("-fx-max-width: infinity");
        dialog.getDialogPane().getButtonTypes().addAll(ok, ButtonType.CANCEL);
        dialog.setResizable(true);
        dialog.setResultConverter(button -> ok.equals(button) ? imported : null);
        confirm = Widgets.named("confirm", dialog.getDialogPane().lookupButton(ok));
    }

    /** Asks for the file first. */
    public static void choose(Workspace workspace, Node owner) {
        workspace
                .files()
                .toOpen(Messages.text("series.pick"), "csv xlsx txt tsv xlsm")
                .ifPresent(file -> show(workspace, owner, file));
    }

    public static void show(Workspace workspace, Node owner, Path file) {
        workspace.commitEditors();
        workspace.latest().compute(() -> SeriesFileRead.of(file, null), read -> {
            if (owner.getScene() != null) {
                new SeriesImportDialog(workspace, read).open(owner);
            }
        });
    }

    private void open(Node owner) {
        String title = Messages.text(
                "series.title",
                source.file().getFileName(),
                Formats.scenario(workspace.snapshot().scenario()));
        Dialogs.show(
                owner,
                title,
                dialog,
                chosen -> workspace.change(
                        (session, scenario) -> session.apply(
                                scenario,
                                SeriesMerge.of(chosen, session.tables(scenario), zone, session::newKey)
                                        .batch()),
                        () -> workspace.tell(Messages.text(
                                "series.done",
                                String.join(", ", chosen.names()),
                                chosen.lines().size()))));
        form.takeFocus();
        refresh();
    }

    private void decode(@Nullable Charset encoding) {
        decoded = false;
        version++;
        confirm.setDisable(true);
        Path file = source.file();
        reader.<Runnable>compute(
                () -> {
                    try {
                        SeriesFileRead read = SeriesFileRead.of(file, encoding);
                        return () -> take(read);
                    } catch (UserException e) {
                        return () -> show(null, List.of(), List.of(e.reason()));
                    }
                },
                Runnable::run);
    }

    private void take(SeriesFileRead read) {
        source = read.source();
        form.offer(read.sheets());
        decoded = true;
        refresh();
    }

    /** Until the preview shows the present choices, they cannot be confirmed. */
    private void refresh() {
        if (!decoded) {
            return;
        }
        int asked = ++version;
        SeriesSource file = source;
        confirm.setDisable(true);
        try {
            SeriesRequest request = form.request();
            Tables tables = workspace.snapshot().tables();
            reader.compute(() -> preview(file, request, tables), preview -> {
                if (asked == version) {
                    form.dates.ask(preview.date());
                    form.numbers.ask(preview.number());
                    show(preview.imported(), preview.summary(), preview.notes());
                }
            });
        } catch (UserException e) {
            show(null, List.of(), List.of(e.reason()));
        }
    }

    /** Off the FX thread. */
    private SeriesPreview preview(SeriesSource file, SeriesRequest request, Tables tables) {
        Tables cells = file.selected(request);
        Optional<Ambiguities.Ambiguity<DateOrder>> date = Ambiguities.date(cells);
        Optional<Ambiguities.Ambiguity<Ambiguities.Mark>> number = Ambiguities.number(cells);
        try {
            ImportedSeries read = ImportedSeries.read(file, request);
            List<Message> notes = new ArrayList<>(read.warnings());
            notes.addAll(SeriesMerge.of(read, tables, zone, () -> 0).warnings());
            return new SeriesPreview(read, read.summary(zone), notes, date, number);
        } catch (UserException e) {
            return new SeriesPreview(null, List.of(), List.of(e.reason()), date, number);
        }
    }

    private void show(@Nullable ImportedSeries read, List<Message> figures, List<Message> notes) {
        imported = read;
        confirm.setDisable(read == null);
        form.askForStamp(read == null || !read.ranges());
        summary.setText(lines(figures));
        banner.show(read == null ? Tone.DANGER : Tone.WARNING, lines(notes));
        table.setItems(FXCollections.observableList(read == null ? List.of() : read.lines()));
        table.getColumns().clear();
        addColumn(Messages.text("series.row"), 60, line -> Integer.toString(line.number()));
        addColumn(Messages.text("series.inFile"), 190, ImportedRow::stamp);
        addColumn(
                Messages.text("series.from"),
                190,
                line -> Times.format(line.period().start(), zone));
        DecimalFormat digits = new DecimalFormat("#,##0.######");
        for (String name : read == null ? List.<String>of() : read.names()) {
            addColumn(
                            name,
                            110,
                            line -> Optional.ofNullable(line.values().get(name))
                                    .map(digits::format)
                                    .orElse("–"))
                    .setStyle("-fx-alignment: center-right");
        }
    }

    private TableColumn<ImportedRow, String> addColumn(String title, double width, Function<ImportedRow, String> text) {
        TableColumn<ImportedRow, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        table.getColumns().add(column);
        return column;
    }

    private static String lines(List<Message> messages) {
        return messages.stream().map(Message::text).collect(Collectors.joining("\n"));
    }
}
