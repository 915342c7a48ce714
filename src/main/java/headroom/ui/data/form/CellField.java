package headroom.ui.data.form;

import headroom.message.Message;
import headroom.study.Cells;
import headroom.table.Column;
import headroom.table.Problem;
import headroom.table.Tables;
import headroom.ui.data.edit.CellText;
import headroom.ui.data.edit.EditableCell;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.editing.DraftCheck;
import headroom.ui.editing.ExpressionEditor;
import headroom.ui.editing.SingleChoice;
import headroom.ui.part.Bind;
import headroom.ui.widget.Keys;
import headroom.ui.widget.Widgets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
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
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;

/** One cell in a form: its label, the control that suits its type, and what is wrong with it. FX thread. */
public final class CellField extends VBox {
    public static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
    public static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");
    public static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private final StudyEditor editor;
    private final Column column;
    private final DraftCheck draft;
    private final Label message = Widgets.paragraph("", "field-message");
    private final Tooltip help = new Tooltip();
    private final StringProperty error = new SimpleStringProperty("");
    private final SingleChoice<String> choices = new SingleChoice<>(this::picked);
    private final Node control;
    private @Nullable EditableCell cell;
    private String shown = "";
    private boolean filling;

    /** @param title empty for none */
    public CellField(StudyEditor editor, String id, Column column, String title) {
        this.editor = editor;
        this.column = column;
        draft = editor.newDraftCheck();
        control = switch (column.type()) {
            case EXPRESSION -> Widgets.grow(new ExpressionEditor(this::typed, this::store));
            case REFERENCE -> choice(new SearchableComboBox<>(), word -> word);
            case CHOICE, YES_NO -> choice(new ComboBox<>(), CellField::word);
            case CHOICES -> ticks();
            default -> text();
        };
        control.setId(id);
        control.setAccessibleText(title);
        if (control instanceof Control field) {
            Bind.error(field, error);
        }
        getStyleClass().addAll("field", "field-" + column.type().name().toLowerCase(Locale.ROOT));
        Label label = Widgets.label(title, "field-label");
        label.setTooltip(help);
        label.setLabelFor(control);
        Widgets.show(label, !title.isEmpty());
        message.setId(id + "-message");
        message.setMnemonicParsing(false);
        Widgets.showWhile(message, message.textProperty().isNotEmpty());
        getChildren().addAll(label, control, message);
        editor.study.addEditorHook(this::commit);
    }

    public void show(EditableCell next) {
        if (cell != null && !cell.isAt(next)) {
            commit();
        }
        cell = next;
        help.setText(next.help());
        pseudoClassStateChanged(CHANGED, next.change().isPresent());
        if (!isEdited()) {
            draft.cancel();
            fill(editor.text(next), next);
            explain(next.problem());
        }
    }

    /** @param action given the field's help text */
    void onFocus(Consumer<String> action) {
        // A drop-down list counts its chosen line as focused, so only its own focus tells, or that it is open.
        ObservableValue<Boolean> inUse = control instanceof ComboBox<?> box
                ? box.focusedProperty().or(box.showingProperty())
                : control.focusWithinProperty();
        inUse.subscribe(focused -> {
            if (focused) {
                action.accept(help.getText());
            }
        });
    }

    @Override
    public void requestFocus() {
        (control instanceof FlowPane ticks ? ticks.getChildren().get(0) : control).requestFocus();
    }

    private void commit() {
        if (control instanceof ExpressionEditor expression) {
            expression.commit();
        } else if (control instanceof TextField field && cell != null && isEdited()) {
            store(field.getText());
            fill(CellText.typed(column, field.getText()), cell);
        }
    }

    private boolean isEdited() {
        return control instanceof ExpressionEditor expression
                ? expression.isEdited()
                : control instanceof TextField field && !field.getText().equals(shown);
    }

    private void fill(String text, EditableCell at) {
        filling = true;
        Tables tables = at.table().tables;
        if (control instanceof ExpressionEditor expression) {
            expression.setCompletions(CellText.completions(at.column(), tables));
            expression.show(text);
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
        } else {
            Set<String> words = new LinkedHashSet<>(column.required() ? List.of() : List.of(""));
            words.addAll(CellText.words(column, tables));
            words.add(text);
            choices.offer(List.copyOf(words));
            choices.set(text);
        }
        filling = false;
    }

    private void explain(Optional<Problem> problem) {
        Optional<Message> cause = problem.map(Problem::cause);
        error.set(problem.filter(Problem::isError)
                .map(found -> found.cause().text())
                .orElse(""));
        pseudoClassStateChanged(WRONG, !error.get().isEmpty());
        pseudoClassStateChanged(DOUBTFUL, problem.isPresent() && error.get().isEmpty());
        if (control instanceof ExpressionEditor expression) {
            expression.setFault(cause.orElse(null));
            cause = Optional.empty();
        }
        Optional<String> change = cell == null ? Optional.empty() : cell.change();
        message.setText(cause.map(Message::text).or(() -> change).orElse(""));
    }

    private void typed(String text) {
        if (cell != null && !filling) {
            draft.check(cell.table().name(), cell.row(), cell.columnName(), text, this::explain);
        }
    }

    private void store(String text) {
        if (cell != null && !filling) {
            editor.set(cell, text);
        }
    }

    /** Walking down the open list is one edit, made when it closes, and not one for each word passed. */
    private void picked(String word) {
        if (control instanceof ComboBox<?> box && !box.isShowing()) {
            store(word);
        }
    }

    private TextField text() {
        TextField field = new TextField();
        field.textProperty().subscribe((before, text) -> typed(CellText.typed(column, text)));
        field.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.setOnAction(event -> commit());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            KeyCode key = event.getCode();
            if (key == KeyCode.ESCAPE) {
                field.setText(shown);
            } else if (Keys.isShortcut(event) && !isEdited() && (key == KeyCode.Z || key == KeyCode.Y)) {
                // With nothing typed, the study's undo is meant and not the field's.
                fireEvent(event.copyFor(this, this));
                event.consume();
            }
        });
        return field;
    }

    private ComboBox<String> choice(ComboBox<String> box, UnaryOperator<String> name) {
        Bind.choice(box, choices.named(word -> word.isEmpty() ? "–" : name.apply(word)));
        box.setMaxWidth(Double.MAX_VALUE);
        box.setOnHidden(event -> Optional.ofNullable(choices.get()).ifPresent(this::store));
        return box;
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
        return CellText.wording(option, "data.word." + option);
    }
}
