package headroom.ui.editing;

import headroom.expression.ExpressionException;
import headroom.expression.Parser;
import headroom.expression.Span;
import headroom.message.Message;
import headroom.table.Tables;
import headroom.ui.widget.Keys;
import headroom.ui.widget.Widgets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * Edits an expression, with colours, completion and its fault marked in place. Enter or leaving it commits, Shift+Enter
 * breaks a line, Escape takes the typing back, and Ctrl+Space lists what may stand at the caret. FX thread.
 */
public final class ExpressionEditor extends VBox {
    private static final Pattern TOKEN = Pattern.compile(
            "((?i:min|max))(?=\\s*\\()|(\\p{L}\\w*)(?=\\s*\\()|([\\p{L}_][\\p{L}\\p{M}\\w]*)|([\\d.]+(?:[eE][-+]?\\d+)?)");
    private static final List<String> TOKEN_STYLES = List.of("extremum", "function", "name", "number");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
    private static final int CONTEXT_CHARACTERS = 80;

    private final CodeArea area = new CodeArea();
    private final Label fault = Widgets.paragraph("", "fault-text");
    private final Suggestions suggestions = new Suggestions(area, this::complete);
    private final Consumer<String> onType;
    private final Consumer<String> onCommit;
    private Completions completions = new Completions(Tables.of(List.of()), List.of());
    private FoldedText folded = FoldedText.of("");
    private String committed = "";
    private int faultOffset = -1;
    private boolean loading;
    private boolean paintDue;

    public ExpressionEditor(Consumer<String> onType, Consumer<String> onCommit) {
        this.onType = onType;
        this.onCommit = onCommit;
        getStyleClass().add("expression-editor");
        StackPane frame = Widgets.styled(new StackPane(new VirtualizedScrollPane<>(area)), "frame");
        fault.setMnemonicParsing(false);
        Widgets.showWhile(fault, fault.textProperty().isNotEmpty());
        fault.setOnMouseClicked(event -> goTo(Math.max(0, faultOffset), Math.max(0, faultOffset)));
        getChildren().addAll(Widgets.grow(frame), fault);
        area.setWrapText(true);
        Nodes.addInputMap(area, InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY)));
        area.plainTextChanges().subscribe(change -> changed());
        area.estimatedScrollYProperty().addListener(any -> paintSoon());
        area.heightProperty().addListener(any -> paintSoon());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        area.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            String typed = event.getCharacter();
            if (Keys.isTyping(event)) {
                Platform.runLater(() -> suggest(!typed.isEmpty()
                        && (typed.equals("(") || Character.isLetter(typed.charAt(0)) || typed.equals("_"))));
            }
        });
        area.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    public String text() {
        return folded.unfold(area.getText());
    }

    public boolean isEdited() {
        return !text().equals(committed);
    }

    /** Shows the stored text, unless the user is in the middle of typing over it. */
    public void show(String stored) {
        if (!isEdited() && !stored.equals(committed)) {
            load(stored);
        }
    }

    public void setCompletions(Completions others) {
        completions = others;
    }

    /** Underlines the character that the message names, if it names one. */
    public void setFault(@Nullable Message cause) {
        fault.setText(cause == null ? "" : cause.text());
        pseudoClassStateChanged(WRONG, cause != null);
        int at = cause == null ? -1 : ExpressionException.offsetOf(cause);
        faultOffset = at < 0 ? -1 : Math.min(folded.offsetIn(area.getText(), at), area.getLength() - 1);
        paintSoon();
    }

    public void commit() {
        if (isEdited()) {
            committed = text();
            onCommit.accept(committed);
        }
    }

    /** Selects a stretch of the stored text. */
    public void select(Span span) {
        if (!isEdited() && span.end() > span.start()) {
            area.selectRange(
                    folded.offsetIn(area.getText(), span.end()), folded.offsetIn(area.getText(), span.start()));
            area.showParagraphInViewport(area.getCurrentParagraph());
        }
    }

    @Override
    public void requestFocus() {
        area.requestFocus();
        if (faultOffset >= 0) {
            goTo(faultOffset, faultOffset);
        }
    }

    private void goTo(int start, int end) {
        area.requestFocus();
        area.selectRange(Math.min(start, area.getLength()), Math.min(end, area.getLength()));
        area.requestFollowCaret();
    }

    private void load(String stored) {
        committed = stored;
        folded = FoldedText.of(stored);
        loading = true;
        area.replace(0, area.getLength(), folded.text(), List.of());
        loading = false;
        area.moveTo(0);
        area.showParagraphAtTop(0);
        area.getUndoManager().forgetHistory();
    }

    private void changed() {
        paintSoon();
        if (!loading) {
            onType.accept(text());
        }
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code == KeyCode.ENTER && event.isShiftDown()) {
            area.replaceSelection("\n");
        } else if (code == KeyCode.ENTER) {
            commit();
        } else if (code == KeyCode.ESCAPE && isEdited()) {
            load(committed);
            onType.accept(committed);
        } else if (code == KeyCode.SPACE && event.isControlDown() && !event.isAltDown()) {
            suggest(true);
        } else if ((code == KeyCode.Z || code == KeyCode.Y) && Keys.isShortcut(event) && !isEdited()) {
            // With nothing typed, the study's undo is meant and not the text area's.
            fireEvent(event.copyFor(this, this));
        } else {
            return;
        }
        event.consume();
    }

    private String beforeCaret() {
        return area.getText(Math.max(0, area.getCaretPosition() - CONTEXT_CHARACTERS), area.getCaretPosition());
    }

    private void suggest(boolean wanted) {
        List<String> words = wanted && area.isFocused() ? completions.after(beforeCaret()) : List.of();
        suggestions.show(words, area.getCaretBounds().orElse(area.localToScreen(area.getBoundsInLocal())), true);
    }

    private void complete(String word) {
        String before = beforeCaret();
        int caret = area.getCaretPosition();
        boolean closed = word.endsWith(")") && area.getText().startsWith(")", caret);
        area.replaceText(caret - before.length() + Completions.wordStart(before), closed ? caret + 1 : caret, word);
        Platform.runLater(() -> suggest(word.endsWith("(")));
    }

    /** Only the lines in sight are coloured, so that a text of 25,000 characters costs no more than a short one. */
    private void paintSoon() {
        if (!paintDue) {
            paintDue = true;
            Platform.runLater(() -> {
                paintDue = false;
                int lines = area.getParagraphs().size();
                int first =
                        lines <= 20 || area.getVisibleParagraphs().isEmpty() ? 0 : area.firstVisibleParToAllParIndex();
                int count = Math.max(
                        lines <= 20 ? lines : 8, area.getVisibleParagraphs().size() + 1);
                for (int line = first; line < Math.min(lines, first + count); line++) {
                    paint(line);
                }
            });
        }
    }

    private void paint(int line) {
        String text = area.getText(line);
        if (text.isEmpty()) {
            return;
        }
        String[] styles = new String[text.length()];
        Arrays.fill(styles, "plain");
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            for (int group = 1; group <= TOKEN_STYLES.size(); group++) {
                if (token.group(group) != null) {
                    Arrays.fill(styles, token.start(), token.end(), TOKEN_STYLES.get(group - 1));
                }
            }
        }
        int at = faultOffset - area.getAbsolutePosition(line, 0);
        for (int i = at;
                at >= 0
                        && i < text.length()
                        && (i == at || (Parser.isNamePart(text.charAt(i)) && Parser.isNamePart(text.charAt(at))));
                i++) {
            styles[i] = "fault";
        }
        StyleSpansBuilder<Collection<String>> builder = new StyleSpansBuilder<>();
        for (String style : styles) {
            builder.add(List.of(style), 1);
        }
        StyleSpans<Collection<String>> spans = builder.create();
        if (!spans.stream().toList().equals(area.getStyleSpans(line).stream().toList())) {
            area.setStyleSpans(line, 0, spans);
        }
    }
}
