package headroom.ui.data.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.ui.data.edit.ClipboardCells;
import headroom.ui.data.edit.ScenarioTable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ClipboardCellsTest {
    private final Tables tables = Studies.threeZones();
    private final AtomicLong keys = new AtomicLong(1000);

    @Test
    void aHeaderSendsCellsToItsColumnsAndRowsAreAddedAsNeeded() {
        Tables pasted = paste("zones", "load_mw\tid\n5\tSOUTH\n0,5\tWEST\n\n", GridSelection.of(2, 3));
        assertThat(Studies.column(pasted, "zones", "id")).containsExactly("NORTH", "EAST", "SOUTH", "WEST");
        assertThat(Studies.column(pasted, "zones", "load_mw")).containsExactly("", "", "5", "0.5");
    }

    @Test
    void oneCellFillsTheSelection() {
        assertThat(Studies.column(paste("zones", "7\n", new GridSelection(0, 3, 1, 4)), "zones", "y"))
                .containsExactly("7", "7", "85");
    }

    @Test
    void aNumberThatReadsTwoWaysIsLeftForTheUserToSettle() {
        assertThat(StudyReader.read(paste("zones", "1,234", GridSelection.of(0, 1)))
                        .problems())
                .extracting(Problem::text)
                .containsExactly(
                        "zones, row 2, column load_mw: \"1,234\" can be read in two ways: write 1234 or 1.234");
    }

    @Test
    void aBlockThatDoesNotFitIsRefusedWhole() {
        assertThatThrownBy(() -> paste("zones", "1\t2\t3", GridSelection.of(0, 3)))
                .hasMessageContaining("has 3 columns, but there is room for only 2");
    }

    @Test
    void aNewSeriesComesInWithItsHeader() {
        assertThat(Studies.column(
                        paste("series", "time\twind\n2027-01-18T00:00\t12", GridSelection.of(0, 0)), "series", "wind"))
                .startsWith("12", "");
    }

    @Test
    void textStaysTextInASpreadsheetAndComesBackAsItWas() {
        List<String> names = List.of("=1+1", "-Dam \"A\"\tand\nB", "-5", "@x");
        List<Row> rows =
                names.stream().map(name -> new Row(0, Map.of("name", name))).toList();
        String copied = ClipboardCells.copy(
                new ClipboardCells.CellRange(
                        new ScenarioTable("plants", tables, null, List.of()), rows, List.of("name"), 4, 1),
                false);
        assertThat(copied).startsWith(" =1+1\r\n\" -Dam").endsWith("\r\n-5\r\n @x\r\n");
        assertThat(Studies.column(paste("plants", copied, GridSelection.of(0, 1)), "plants", "name"))
                .isEqualTo(names);
    }

    @Test
    void numbersSortBySizeAndEmptyCellsComeLast() {
        ScenarioTable actions = new ScenarioTable(
                "actions", Studies.edited(tables, Studies.insert("actions", 99, "id", "NEW")), null, List.of());
        assertThat(DisplayedTable.of(actions, "", new DisplayedTable.SortOrder("priority", true))
                        .rows())
                .extracting(row -> row.get("priority"))
                .containsExactly("2000", "45", "10", "");
    }

    private Tables paste(String table, String text, GridSelection selection) {
        ScenarioTable sheet = new ScenarioTable(table, tables, null, List.of());
        List<Edit> edits = ClipboardCells.paste(
                text,
                DisplayedTable.of(sheet, "", DisplayedTable.SortOrder.NONE).range(selection),
                keys::incrementAndGet);
        return Studies.edited(tables, edits.toArray(Edit[]::new));
    }
}
