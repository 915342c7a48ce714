package headroom.ui.editing;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;

/** A list of words under a caret or a cell. The arrows choose one, and Enter or Tab takes it. FX thread. */
public final class Suggestions {
    private static final double LINE_HEIGHT = 24;
    private static final int MOST_LINES = 8;

    private final Node owner;
    private final Consumer<String> onTake;
    private final ListView<String> list = new ListView<>();
    private final Popup popup = new Popup();

    public Suggestions(Node owner, Consumer<String> onTake) {
        this.owner = owner;
        this.onTake = onTake;
        list.getStyleClass().add("suggestions");
        list.setFocusTraversable(false);
        list.setFixedCellSize(LINE_HEIGHT);
        list.setPrefWidth(220);
        list.setOnMouseClicked(event -> take());
        popup.getContent().add(list);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        popup.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        owner.focusedProperty().addListener(any -> hide());
    }

    /** @param under on the screen */
    public void show(List<String> words, Bounds under, boolean chooseFirst) {
        if (words.isEmpty()) {
            hide();
            return;
        }
        list.getItems().setAll(words);
        list.getSelectionModel().clearAndSelect(chooseFirst ? 0 : -1);
        list.setPrefHeight(LINE_HEIGHT * Math.min(MOST_LINES, words.size()) + 4);
        popup.show(owner, under.getMinX(), under.getMaxY());
    }

    public void hide() {
        popup.hide();
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        int index = list.getSelectionModel().getSelectedIndex();
        if (code == KeyCode.DOWN || code == KeyCode.UP) {
            int next = Math.max(0, Math.min(list.getItems().size() - 1, index + (code == KeyCode.DOWN ? 1 : -1)));
            list.getSelectionModel().select(next);
            list.scrollTo(Math.max(0, next - MOST_LINES + 1));
            event.consume();
        } else if ((code == KeyCode.ENTER || code == KeyCode.TAB) && index >= 0) {
            take();
            event.consume();
        } else if (code.isArrowKey() || code == KeyCode.ENTER || code == KeyCode.TAB) {
            hide();
        }
    }

    private void take() {
        String word = list.getSelectionModel().getSelectedItem();
        hide();
        if (word != null) {
            onTake.accept(word);
        }
    }
}
