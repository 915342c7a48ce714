package headroom.ui.files;

import static headroom.message.Messages.text;

import headroom.outage.queue.QueueField;
import headroom.outage.queue.QueueImport;
import headroom.outage.queue.RowOutcome;
import headroom.ui.editing.SingleChoice;
import headroom.ui.figure.StatusMessage;
import headroom.ui.files.QueueImportViewModel.MappedColumn;
import headroom.ui.part.Bind;
import headroom.ui.widget.Dialogs;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Tone;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.FilePicker;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.UserNotices;
import headroom.ui.workspace.Workers;
import java.text.Collator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The controller of the dialog that imports requests for outages. FX thread. */
public final class QueueImportDialog {
    private final QueueImportViewModel model;
    private final Map<String, SingleChoice<Optional<QueueField>>> fields = new LinkedHashMap<>();

    @FXML
    private VBox form;

    @FXML
    private GridPane columns;

    @FXML
    private GridPane names;

    @FXML
    private TableView<RowOutcome> table;

    private QueueImportDialog(QueueImportViewModel model) {
        this.model = model;
    }

    /** Asks for the file first. */
    public static void choose(OpenStudy study, Workers workers, UserNotices notices, FilePicker picker, Node owner) {
        picker.toOpen(text("intake.pick"), "xlsx csv txt tsv xlsm").ifPresent(file -> {
            study.commitEditors();
            new QueueImportDialog(new QueueImportViewModel(study, workers.latestTask(), notices, file)).open(owner);
        });
    }

    private void open(Node owner) {
        DialogPane pane = Fxml.load("files/queue-import", this);
        form.getChildren().add(ReadingDialog.field("date-order", model.dates));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        addHeading("series.row", 60, row -> Integer.toString(row.row()));
        addHeading("intake.field.ticket", 110, RowOutcome::ticket);
        addHeading("intake.effect", 110, row -> row.effect().words().text());
        addHeading("intake.details", 570, RowOutcome::detailsText);
        model.preview.subscribe(shown ->
                table.getItems().setAll(shown.found().map(QueueImport::rows).orElse(List.of())));
        model.columns.subscribe(this::showColumns);
        model.unknownNames.subscribe(all -> {
            names.getChildren().clear();
            all.forEach(this::addName);
        });
        ButtonType ok = pane.getButtonTypes().get(0);
        Button confirm = (Button) Widgets.named("confirm", pane.lookupButton(ok));
        confirm.disableProperty().bind(model.canImport.not());
        // Enter ends the typing of an id, and must not end the import.
        confirm.setDefaultButton(false);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setDialogPane(pane);
        dialog.setResizable(true);
        Dialogs.show(owner, model.title(), dialog, button -> {
            if (button.equals(ok)) {
                model.importRequests();
            }
        });
    }

    /** The lists stay while the headers do, so that the one in use keeps the focus. */
    private void showColumns(List<MappedColumn> all) {
        if (!all.stream().map(MappedColumn::header).toList().equals(List.copyOf(fields.keySet()))) {
            fields.clear();
            columns.getChildren().clear();
            all.forEach(this::addColumn);
        }
        all.forEach(
                column -> Objects.requireNonNull(fields.get(column.header())).set(column.field()));
    }

    private void addColumn(MappedColumn column) {
        SingleChoice<Optional<QueueField>> choice = new SingleChoice<Optional<QueueField>>(
                        field -> model.map(column.header(), field))
                .named(field -> field.map(each -> each.title().text()).orElse(text("intake.field.none")));
        Stream<Optional<QueueField>> offered = Stream.of(QueueField.values())
                .sorted(Comparator.comparing(field -> field.title().text(), Collator.getInstance()))
                .map(Optional::of);
        choice.offer(
                Stream.concat(Stream.of(Optional.<QueueField>empty()), offered).toList());
        ComboBox<Optional<QueueField>> box = Widgets.named("queue-field-" + fields.size(), new ComboBox<>());
        Bind.choice(box, choice);
        box.setPrefWidth(190);
        Label header = label(column.header(), box, 140);
        Widgets.setTip(header, column.header() + "\n" + column.example());
        columns.addRow(fields.size(), header, box);
        fields.put(column.header(), choice);
    }

    private void addName(String written, List<String> suggestions) {
        int row = names.getChildren().size() / 2;
        ComboBox<String> box = Widgets.named("queue-name-" + row, new ComboBox<>());
        box.getItems().setAll(suggestions);
        box.setEditable(true);
        box.setPromptText(suggestions.isEmpty() ? text("intake.typeId") : suggestions.get(0) + "?");
        box.setPrefWidth(260);
        box.setValue(model.meaning(written));
        box.valueProperty().subscribe((before, ids) -> model.name(written, Objects.requireNonNullElse(ids, "")));
        names.addRow(row, label(written, box, 260), box);
    }

    private static Label label(String text, Node field, double width) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        label.setLabelFor(field);
        label.setPrefWidth(width);
        return label;
    }

    private void addHeading(String key, double width, Function<RowOutcome, String> words) {
        TableColumn<RowOutcome, StatusMessage> column = new TableColumn<>(text(key));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(new StatusMessage(
                switch (cell.getValue().effect()) {
                    case LEFT_OUT -> Tone.DANGER;
                    case HELD, REOPENED -> Tone.WARNING;
                    default -> Tone.QUIET;
                },
                words.apply(cell.getValue()))));
        column.setCellFactory(any -> new WrappedCell(key.equals("intake.effect")));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
    }

    /** A row's changes must all be read before they are accepted, so none is cut off. */
    private static final class WrappedCell extends TableCell<RowOutcome, StatusMessage> {
        private static final double PADDING = 10;

        private final boolean signed;

        WrappedCell(boolean signed) {
            this.signed = signed;
            setWrapText(true);
        }

        @Override
        protected void updateItem(@Nullable StatusMessage item, boolean empty) {
            super.updateItem(item, empty);
            StatusMessage shown = item == null ? StatusMessage.NONE : item;
            Bind.showSigned(this, signed ? shown : new StatusMessage(Tone.QUIET, shown.text()));
        }

        @Override
        protected double computePrefHeight(double width) {
            Text measured = new Text(getText());
            measured.setFont(getFont());
            measured.setWrappingWidth(getTableColumn().getWidth() - snappedLeftInset() - snappedRightInset() - PADDING);
            return measured.getLayoutBounds().getHeight() + PADDING;
        }
    }
}
