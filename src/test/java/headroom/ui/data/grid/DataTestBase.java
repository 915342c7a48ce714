package headroom.ui.data.grid;

import headroom.run.files.Sample;
import headroom.table.Studies;
import headroom.ui.WindowTestBase;
import headroom.ui.data.edit.ScenarioTable;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;

/** Short ways to work the editors and to read what they stored. */
public abstract class DataTestBase extends WindowTestBase {
    protected void openData(Sample sample) {
        open(sample);
        click("#view-data");
    }

    /** Types over a form's field, and leaves it open. */
    protected void typeOver(String field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
    }

    protected void enter(String field, String text) {
        typeOver(field, text);
        keys(KeyCode.ENTER);
    }

    protected void keys(KeyCode... together) {
        push(together);
        settle();
    }

    /** @param row counted from 0, as shown */
    protected void clickCell(int row, String column) {
        GridCells cells = find("#grid", SpreadsheetGrid.class).cells;
        int index = ScenarioTable.of(snapshot(), table()).columns().indexOf(column);
        Point2D middle = ask(() -> cells.localToScreen(
                cells.boundsOf(row, index).getMinX() + 30,
                cells.boundsOf(row, index).getMinY() + 12));
        clickOn(middle);
        settle();
    }

    private String table() {
        return ask(() -> lookup(".page-tab").queryAllAs(ToggleButton.class).stream()
                .filter(tab -> tab.isSelected() && tab.getId().startsWith("tab-"))
                .findFirst()
                .orElseThrow()
                .getId()
                .substring(4));
    }

    protected void putOnClipboard(String text) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(javafx.scene.input.DataFormat.PLAIN_TEXT, text)));
    }

    protected String shown(String field) {
        return ask(find(field, TextField.class)::getText);
    }

    protected List<String> stored(String table, String column) {
        return Studies.column(snapshot().tables(), table, column);
    }
}
