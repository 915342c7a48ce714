package headroom.ui.data;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.WindowTestBase;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;

/** Short ways to work the editors and to read what they stored. */
abstract class DataTestBase extends WindowTestBase {
    void openData(Sample sample) {
        open(sample);
        click("#view-data");
    }

    /** Types over a form's field, and leaves it open. */
    void typeOver(String field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
    }

    void enter(String field, String text) {
        typeOver(field, text);
        keys(KeyCode.ENTER);
    }

    void keys(KeyCode... together) {
        push(together);
        settle();
    }

    /** @param row counted from 0, as shown */
    void clickCell(int row, String column) {
        GridCells cells = (GridCells) ask(find("#grid", Grid.class)::getCenter);
        int index =
                ask(() -> lookup("#grid").queryAs(Grid.class).shown().columns().indexOf(column));
        Point2D middle = ask(() -> cells.localToScreen(
                cells.boundsOf(row, index).getMinX() + 30,
                cells.boundsOf(row, index).getMinY() + 12));
        clickOn(middle);
        settle();
    }

    void putOnClipboard(String text) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(javafx.scene.input.DataFormat.PLAIN_TEXT, text)));
    }

    String shown(String field) {
        return ask(find(field, TextField.class)::getText);
    }

    List<String> stored(String table, String column) {
        return Studies.column(snapshot().tables(), table, column);
    }
}
