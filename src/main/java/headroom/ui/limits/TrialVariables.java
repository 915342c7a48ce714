package headroom.ui.limits;

import static java.util.Objects.requireNonNull;

import headroom.expression.Printer;
import headroom.expression.Term;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.ui.widget.Fxml;
import headroom.ui.widget.Widgets;
import headroom.ui.workspace.Formats;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** A row of fields for each name in a trial expression: its bounds and its value. FX thread. */
public final class TrialVariables extends VBox {
    private static final List<String> PARTS = List.of("low", "high", "at");

    private final Map<Term, List<TextField>> fields = new LinkedHashMap<>();

    @FXML
    private GridPane grid;

    @FXML
    private Label error;

    public TrialVariables() {
        Fxml.loadInto("limits/variables", this);
    }

    void bind(
            ObservableValue<Map<Term, TrialExpression.Variable>> shown,
            BiConsumer<Term, TrialExpression.Variable> onChange) {
        shown.subscribe(variables -> {
            if (!List.copyOf(variables.keySet()).equals(List.copyOf(fields.keySet()))) {
                fields.clear();
                grid.getChildren().removeIf(cell -> GridPane.getRowIndex(cell) != null);
                variables.keySet().forEach(term -> addRow(term, onChange));
            }
            variables.forEach((term, variable) -> fill(requireNonNull(fields.get(term)), variable));
        });
    }

    /** A row that the user is typing in is left alone, but for a value that its new bounds have moved. */
    private static void fill(List<TextField> row, TrialExpression.Variable variable) {
        double[] numbers = {variable.low(), variable.high(), variable.at()};
        boolean typing = row.stream().anyMatch(TextField::isFocused);
        for (int i = 0; i < numbers.length; i++) {
            if (!typing || (i == 2 && !row.get(i).isFocused())) {
                row.get(i).setText(Formats.editable(Printer.rounded(numbers[i])));
            }
        }
    }

    private void addRow(Term term, BiConsumer<Term, TrialExpression.Variable> onChange) {
        List<TextField> row = PARTS.stream()
                .map(part -> Widgets.field(
                        part + "-" + term.name(), term + " " + Messages.text("limits.variable." + part), "", 58))
                .toList();
        fields.put(term, row);
        grid.addRow(fields.size(), Widgets.label(term.toString(), "strong"), row.get(0), row.get(1), row.get(2));
        row.forEach(field -> field.textProperty().subscribe((before, text) -> {
            try {
                if (field.isFocused()) {
                    List<String> texts = row.stream().map(TextField::getText).toList();
                    onChange.accept(term, TrialExpression.Variable.parse(term, texts));
                    error.setText("");
                }
            } catch (UserException e) {
                error.setText(e.getMessage());
            }
        }));
    }
}
