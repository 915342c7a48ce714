package headroom.ui.limits;

import headroom.expression.Printer;
import headroom.expression.Term;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The bounds and the value of each name in a scratch expression. FX thread. */
final class ScratchVariables extends VBox {
    private static final List<String> PARTS = List.of("low", "high", "at");

    private final GridPane grid = new GridPane();
    private final Label fault = Widgets.paragraph("", "fault-text");
    private final Map<Term, List<TextField>> fields = new LinkedHashMap<>();
    private final BiConsumer<Term, Scratch.Variable> onChange;

    ScratchVariables(BiConsumer<Term, Scratch.Variable> onChange) {
        this.onChange = onChange;
        getStyleClass().addAll("panel", "variables");
        grid.setHgap(4);
        grid.setVgap(4);
        ScrollPane scroll = Widgets.scroll(grid);
        scroll.setMaxHeight(180);
        scroll.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Widgets.label(Messages.text("limits.variables"), "card-title"), scroll, fault);
        Widgets.show(fault, false);
        grid.heightProperty().addListener(any -> scroll.setPrefHeight(Math.min(180, grid.prefHeight(-1) + 2)));
    }

    void show(Scratch scratch, List<Term> terms) {
        if (!terms.equals(List.copyOf(fields.keySet()))) {
            fields.clear();
            grid.getChildren().clear();
            PARTS.forEach(part -> grid.add(
                    Widgets.label(Messages.text("limits.variable." + part), "note"), PARTS.indexOf(part) + 1, 0));
            terms.forEach(this::addRow);
        }
        fields.forEach((term, row) -> {
            Scratch.Variable variable = scratch.variable(term);
            double[] numbers = {variable.low(), variable.high(), variable.at()};
            // A row that the user is typing in is left alone, but for a value that its new bounds have moved.
            boolean typing = row.stream().anyMatch(TextField::isFocused);
            for (int i = 0; i < numbers.length; i++) {
                if (!typing || (i == 2 && !row.get(i).isFocused())) {
                    row.get(i).setText(Formats.editable(Printer.rounded(numbers[i])));
                }
            }
        });
    }

    private void addRow(Term term) {
        int line = fields.size() + 1;
        Label name = Widgets.label(term.toString(), "strong");
        name.setMinWidth(30);
        grid.add(name, 0, line);
        List<TextField> row = new ArrayList<>();
        for (String part : PARTS) {
            TextField field = Widgets.named(part + "-" + term.name(), new TextField());
            field.setAccessibleText(term + " " + Messages.text("limits.variable." + part));
            field.setPrefWidth(58);
            field.textProperty().addListener((property, before, text) -> {
                if (field.isFocused()) {
                    read(term, row);
                }
            });
            row.add(field);
            grid.add(field, row.size(), line);
        }
        fields.put(term, row);
    }

    private void read(Term term, List<TextField> row) {
        try {
            double[] numbers = row.stream()
                    .mapToDouble(field -> Formats.parse(field.getText()))
                    .toArray();
            fault.setText(numbers[0] > numbers[1] ? Messages.text("limits.variable.crossed", term) : "");
            if (fault.getText().isEmpty()) {
                onChange.accept(term, new Scratch.Variable(numbers[0], numbers[1], numbers[2]));
            }
        } catch (UserException e) {
            fault.setText(e.getMessage());
        }
        Widgets.show(fault, !fault.getText().isEmpty());
    }
}
