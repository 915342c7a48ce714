package headroom.ui.data;

import headroom.message.Messages;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.ColumnType;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.ui.editing.DraftCheck;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.widget.Keys;
import headroom.ui.widget.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One cell in a form: its label, the control that suits its type, and what is wrong with it. FX thread. */
final class Field extends VBox {
    static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
    static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");
    static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private record BoundCell(TableState sheet, Row row, String column) {}

    private final DataModel model;
    private final Column column;
    private final DraftCheck draft;
    private final Label message = Widgets.paragraph("", "field-message");
    private final Tooltip help = new Tooltip();
    private final Node control;
    private @Nullable BoundCell bound;
    private String shown = "";
    private boolean filling;

    /** @param title empty for none */
    Field(DataModel model, String id, Column column, String title) {
        this.model = model;
        this.column = column;
        draft = new DraftCheck(
                model.workspace().study(), model.workspace().workers().latestTask());
        control = switch (column.type()) {
            case EXPRESSION -> new ExpressionEditor(this::typed, this::store);
            case CHOICE, REFERENCE, YES_NO -> choice();
            case CHOICES -> ticks();
            default -> text();
        };
        control.setId(id);
        control.setAccessibleText(title);
        getStyleClass().addAll("field", "field-" + column.type().name().toLowerCase(Locale.ROOT));
        Label label = Widgets.label(title, "field-label");
        label.setTooltip(help);
        label.setLabelFor(control);
        Widgets.show(label, !title.isEmpty());
        message.setId(id + "-message");
        message.setMnemonicParsing(false);
        Widgets.show(message, false);
        getChildren().addAll(label, control instanceof ExpressionEditor ? Widgets.grow(control) : control, message);
        model.workspace().addEditorHook(this::commit);
    }

    void show(TableState sheet, Row row, String cellColumn) {
        if (bound != null && !bound.sheet.cell(bound.row, bound.column).equals(sheet.cell(row, cellColumn))) {
            commit();
        }
        bound = new BoundCell(sheet, row, cellColumn);
        help.setText(sheet.help(row, cellColumn));
        pseudoClassStateChanged(CHANGED, sheet.change(row, cellColumn).isPresent());
        if (!isEdited()) {
            draft.cancel();
            fill(model.text(sheet, row, cellColumn), sheet.tables());
            explain(sheet.problem(row, cellColumn));
        }
    }

    /** @param action given the field's help text */
    void onFocus(Consumer<String> action) {
        // A drop-down list counts its chosen line as focused, so only the control's own focus tells.
        (control instanceof Control ? control.focusedProperty() : control.focusWithinProperty())
                .addListener((property, before, focused) -> {
                    if (focused) {
                        action.accept(help.getText());
                    }
                });
    }

    @Override
    public void requestFocus() {
        (control instanceof FlowPane ticks ? ticks.getChildren().get(0) : control).requestFocus();
    }

    void commit() {
        if (control instanceof ExpressionEditor editor) {
            editor.commit();
        } else if (control instanceof TextField field && isEdited()) {
            store(field.getText());
            fill(
                    CellText.typed(column, field.getText()),
                    model.workspace().snapshot().tables());
        }
    }

    private boolean isEdited() {
        return control instanceof ExpressionEditor editor
                ? editor.isEdited()
                : control instanceof TextField field && !field.getText().equals(shown);
    }

    private void fill(String text, Tables tables) {
        filling = true;
        shown = text;
        if (control instanceof ExpressionEditor editor) {
            editor.setCompletions(
                    CellText.completions(bound == null ? column : bound.sheet.column(bound.row, bound.column), tables));
            editor.show(text);
        } else if (control instanceof TextField field) {
            String worded = CellText.shown(column, text);
            if (!field.getText().equals(worded)) {
                field.setText(worded);
            }
            // The field drops line breaks, which must not count as an edit.
            shown = field.getText();
        } else if (control instanceof FlowPane ticks) {
            List<String> words = Cells.words(text.toLowerCase(Locale.ROOT));
            ticks.getChildren().forEach(tick -> ((CheckBox) tick).setSelected(words.contains(tick.getUserData())));
        } else if (control instanceof ChoiceField choice) {
            Stream<String> blank = column.required() ? Stream.of() : Stream.of("");
            Widgets.offer(
                    choice,
                    Stream.of(blank, CellText.words(column, tables).stream(), Stream.of(text))
                            .flatMap(each -> each)
                            .distinct()
                            .toList());
            choice.setValue(text);
        }
        filling = false;
    }

    private void explain(Optional<Problem> problem) {
        boolean wrong = problem.filter(Problem::isError).isPresent();
        pseudoClassStateChanged(WRONG, wrong);
        pseudoClassStateChanged(DOUBTFUL, problem.isPresent() && !wrong);
        Optional<String> change = Optional.ofNullable(bound).flatMap(at -> at.sheet.change(at.row, at.column));
        Optional<String> cause = problem.map(found -> found.cause().text());
        if (control instanceof ExpressionEditor editor) {
            editor.setFault(problem.map(Problem::cause).orElse(null));
            cause = Optional.empty();
        }
        message.setText(cause.or(() -> change).orElse(""));
        Widgets.show(message, !message.getText().isEmpty());
    }

    private void typed(String text) {
        if (bound != null && !filling) {
            draft.check(bound.sheet.name(), bound.row, bound.column, text, this::explain);
        }
    }

    private void store(String text) {
        if (bound != null && !filling) {
            model.set(bound.sheet, bound.row, bound.column, text);
        }
    }

    private TextField text() {
        TextField field = new TextField();
        field.textProperty().addListener((property, before, text) -> typed(CellText.typed(column, text)));
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.setOnAction(event -> commit());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.setText(shown);
            } else if (Keys.isShortcut(event)
                    && !isEdited()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                // With nothing typed, the study's undo is meant and not the field's.
                fireEvent(event.copyFor(this, this));
                event.consume();
            }
        });
        return field;
    }

    private ChoiceField choice() {
        ChoiceField choice = new ChoiceField();
        Widgets.nameChoices(
                choice, word -> word.isEmpty() ? "–" : column.type() == ColumnType.REFERENCE ? word : word(word));
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.valueProperty().addListener((property, before, word) -> {
            if (word != null && !choice.isShowing()) {
                store(word);
            }
        });
        // Walking down the open list is one edit, not one for each word passed.
        choice.setOnHidden(event -> Optional.ofNullable(choice.getValue()).ifPresent(this::store));
        return choice;
    }

    private FlowPane ticks() {
        FlowPane ticks = new FlowPane(14, 6);
        for (String option : column.options()) {
            CheckBox tick = Widgets.named("tick-" + option, new CheckBox(word(option)));
            tick.setUserData(option);
            tick.setOnAction(event -> store(ticks.getChildren().stream()
                    .filter(each -> ((CheckBox) each).isSelected())
                    .map(each -> each.getUserData().toString())
                    .collect(Collectors.joining(" "))));
            ticks.getChildren().add(tick);
        }
        return Widgets.styled(ticks, "ticks");
    }

    private static String word(String option) {
        return Messages.has("data.word." + option) ? Messages.text("data.word." + option) : option;
    }

    private static final class ChoiceField extends ComboBox<String> {}
}
