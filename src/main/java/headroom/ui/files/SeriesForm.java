package headroom.ui.files;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.run.series.SeriesRequest;
import headroom.run.series.SeriesRequest.Stamp;
import headroom.run.series.SeriesSource;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import headroom.table.spelling.TimeZones;
import headroom.ui.widget.Widgets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The choices of a series import. It starts with what the file suggests. FX thread. */
final class SeriesForm extends VBox {
    /** More columns than this are too many to want them all. */
    private static final int MOST_TICKED = 12;

    final ReadingChoice<DateOrder> dates = new ReadingChoice<>("date-order");
    final ReadingChoice<Ambiguities.Mark> numbers = new ReadingChoice<>("number-mark");

    final ComboBox<EncodingChoice> encoding = EncodingChoice.box();

    private final Runnable changed;
    private final ComboBox<String> sheet = Widgets.choice("import-sheet", name -> name);
    private final ComboBox<String> time = Widgets.choice("import-time", name -> name);
    private final TextField zone = Widgets.named("import-zone", new TextField());
    private final ComboBox<Stamp> stamp = Widgets.choice(
            "import-stamp", kind -> Messages.text("series.stamp." + kind.name().toLowerCase(Locale.ROOT)));
    private final GridPane grid = new GridPane();
    private final List<ValueColumn> columns = new ArrayList<>();

    private final Node sheetField = field("series.sheet", sheet);
    private final Node stampField = field("series.stamp", stamp);
    private final Map<String, SourceSheet> sheets = new LinkedHashMap<>();

    private record ValueColumn(String header, CheckBox wanted, TextField name) {}

    /** @param times each choice of times, with the columns that it stands for */
    record SourceSheet(SeriesRequest suggestion, List<String> headers, Map<String, List<String>> times) {
        /** Off the FX thread. */
        static List<SourceSheet> of(SeriesSource source) {
            List<SourceSheet> sheets = new ArrayList<>();
            source.sheets().forEach((name, table) -> {
                Map<String, List<String>> times = new LinkedHashMap<>();
                source.timeChoices(name).forEach(time -> times.put(time, source.columnsOf(name, time)));
                sheets.add(new SourceSheet(source.suggestion(name, null), table.columns(), times));
            });
            return sheets;
        }
    }

    SeriesForm(List<SourceSheet> found, ZoneId studyZone, Runnable changed) {
        super(8);
        this.changed = changed;
        zone.setText(studyZone.getId());
        stamp.getItems().setAll(Stamp.values());
        grid.setHgap(8);
        grid.setVgap(4);
        ScrollPane scroll = Widgets.grow(Widgets.scroll(grid));
        scroll.setPrefHeight(100);
        getChildren()
                .addAll(
                        field("files.encoding", encoding),
                        sheetField,
                        field("series.timeColumn", time),
                        field("series.zone", zone),
                        stampField,
                        dates,
                        numbers,
                        Widgets.label(Messages.text("series.valueColumns")),
                        scroll);
        offer(found);
        sheet.valueProperty().addListener((property, before, after) -> suggest());
        watch(
                sheet.valueProperty(),
                time.valueProperty(),
                zone.textProperty(),
                stamp.valueProperty(),
                dates.box().valueProperty(),
                numbers.box().valueProperty());
    }

    /** Starts afresh from what the file suggests, but stays on its sheet and keeps the zone. */
    void offer(List<SourceSheet> found) {
        String chosen = sheet.getValue();
        sheets.clear();
        found.forEach(each -> sheets.put(each.suggestion().sheet(), each));
        Widgets.show(sheetField, sheets.size() > 1);
        sheet.getItems().setAll(sheets.keySet());
        sheet.setValue(sheets.containsKey(chosen) ? chosen : sheet.getItems().get(0));
        suggest();
    }

    /** Ranges give both ends of each period, which leaves nothing to choose. */
    void askForStamp(boolean needed) {
        Widgets.show(stampField, needed);
    }

    /** @throws UserException if the zone is none */
    SeriesRequest request() {
        Map<String, String> names = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> column.wanted().isSelected() && !holdsTime(column.header()))
                .forEach(column ->
                        names.put(column.header(), column.name().getText().strip()));
        return new SeriesRequest(
                sheet.getValue(),
                Objects.requireNonNullElse(time.getValue(), ""),
                names,
                TimeZones.named(zone.getText().strip())
                        .orElseThrow(() -> new UserException(Message.of("study.notATimeZone", zone.getText()))),
                stamp.getValue(),
                new Ambiguities.Choices(dates.box().getValue(), numbers.box().getValue()));
    }

    void takeFocus() {
        stamp.requestFocus();
    }

    private boolean holdsTime(String header) {
        SourceSheet chosen = sheets.get(sheet.getValue());
        return chosen != null
                && chosen.times().getOrDefault(time.getValue(), List.of()).contains(header);
    }

    private void suggest() {
        SourceSheet chosen = sheets.get(sheet.getValue());
        if (chosen == null) {
            return;
        }
        SeriesRequest suggestion = chosen.suggestion();
        columns.clear();
        grid.getChildren().clear();
        for (String header : chosen.headers()) {
            CheckBox wanted = Widgets.named("import-column-" + columns.size(), new CheckBox(header));
            TextField name =
                    Widgets.named("import-name-" + columns.size(), new TextField(SeriesSource.nameFor(header)));
            wanted.setMnemonicParsing(false);
            wanted.setSelected(
                    suggestion.names().containsKey(header) && suggestion.names().size() <= MOST_TICKED);
            wanted.setPrefWidth(150);
            name.setPrefWidth(130);
            name.setAccessibleText(Messages.text("series.nameOf", header));
            name.disableProperty().bind(wanted.selectedProperty().not());
            for (Node node : List.of(wanted, name)) {
                node.visibleProperty()
                        .bind(Bindings.createBooleanBinding(() -> !holdsTime(header), time.valueProperty()));
                node.managedProperty().bind(node.visibleProperty());
            }
            grid.addRow(columns.size(), wanted, name);
            columns.add(new ValueColumn(header, wanted, name));
            watch(wanted.selectedProperty(), name.textProperty());
        }
        time.getItems().setAll(chosen.times().keySet());
        time.setValue(suggestion.timeColumn());
        stamp.setValue(suggestion.stamp());
    }

    private void watch(ObservableValue<?>... values) {
        Arrays.stream(values).forEach(value -> value.addListener((property, before, after) -> changed.run()));
    }

    private static Node field(String key, Control control) {
        Label label = Widgets.label(Messages.text(key));
        label.setLabelFor(control);
        control.setMaxWidth(Double.MAX_VALUE);
        return new VBox(4, label, control);
    }
}
