package headroom.store;

import static headroom.table.Studies.batch;
import static headroom.table.Studies.column;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.run.files.StudyFiles;
import headroom.store.csv.CsvFolder;
import headroom.store.csv.CsvReading;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Studies;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFolderTest {
    @TempDir
    Path folder;

    private final List<Problem> problems = new ArrayList<>();

    private Table zones(String text) {
        return CsvReading.read("zones", text.getBytes(StandardCharsets.UTF_8), problems);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void encodingsAreRecognised(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "id,x\r\nQuébec,1\r\n").getBytes(Charset.forName(charset));
        assertThat(CsvReading.read("zones", bytes, problems).rows())
                .containsExactly(new Row(1, 2, Map.of("id", "Québec", "x", "1")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;load_mw\nA;1,234\n",
                "sep=;\nid;load_mw\nA;1,234",
                "id\tload_mw\nA\t1,234\nB\t2,5\n",
                " ID , Load MW \nA,1.234\n",
                "Zones, as of May; draft\n\nid,load_mw,,\n,,,\nA,1.234,,\nB\n",
                "id,load_mw\rA,1.234\r",
                "id, load_mw\nA, \"1.234\"\n"
            })
    void everySpellingGivesTheSameCell(String text) {
        Table table = zones(text);
        assertThat(table.columns()).containsExactly("id", "load_mw");
        assertThat(table.rows().get(0).get("load_mw")).isEqualTo("1.234");
        assertThat(problems).isEmpty();
    }

    @Test
    void theWholeFileDecidesWhatACommaMeans() {
        assertThat(zones("id;load_mw;x\nA;20.000;149,2").rows().get(0).get("load_mw"))
                .isEqualTo("20000");
        assertThat(zones("id;load_mw;x;y\nA;20.000;149,2;0.5").rows().get(0).get("load_mw"))
                .isEqualTo("20.000");
        assertThat(zones("id;load_mw;x;y\nA;0,5*demand;1.234,5;2.000")
                        .rows()
                        .get(0)
                        .cells())
                .containsValues("0.5*demand", "1234.5", "2000");
        assertThat(zones("id;load_mw;x\nA;1,234;2.5").rows().get(0).get("load_mw"))
                .isEqualTo("1,234");
        assertThat(zones("id,load_mw\nA,\"1,234\"").rows().get(0).get("load_mw"))
                .isEqualTo("1,234");
        assertThat(zones("id;load_mw\nA;min(1,2)").rows().get(0).get("load_mw")).isEqualTo("min(1,2)");
    }

    @Test
    void rowsAreNumberedAsASpreadsheetShowsThem() {
        assertThat(zones("Title\n\nid,note\nA,\"two\nlines\"\n\nB,\n").rows())
                .extracting(Row::sourceRow)
                .containsExactly(4, 6);
    }

    @Test
    void whatWouldLoseCellsIsReported() {
        zones("id,x,X\nA,1,2\nB,1,5,7\n\"C,1\nD,2\n");
        assertThat(problems)
                .extracting(
                        problem -> problem.place().row() + " " + problem.cause().key())
                .containsExactlyInAnyOrder("1 store.repeatedColumn", "3 store.extraCells", "4 store.openQuote");
    }

    @Test
    void formulasStayTextAndExpressionsStayPlain() throws IOException {
        Tables tables = Studies.edited(
                Studies.threeZones(),
                set("plants", 1, "name", "=1+1"),
                set("plants", 2, "name", "'=x"),
                set("plants", 3, "name", "-A1"),
                set("plants", 4, "name", "'; -- \"b\"\n#"),
                set("limits", 1, "expression", "-flow(X) + 5"),
                set("zones", 1, "load_mw", "-200"),
                set("zones", 2, "load_mw", "-cmd|' /C'!A0"));
        CsvFolder.write(Layers.of(tables), folder);
        assertThat(Files.readString(folder.resolve("plants.csv"))).contains(",'=1+1,", ",''=x,", ",'-A1,");
        assertThat(Files.readString(folder.resolve("limits.csv"))).contains(",<=,-flow(X) + 5\n");
        assertThat(Files.readString(folder.resolve("zones.csv"))).contains(",-200,", ",'-cmd");
        assertThat(Studies.withoutSourceRows(
                        CsvFolder.read(folder, null, problems).base()))
                .isEqualTo(tables);
    }

    @Test
    void aScenarioFindsItsRowAfterTheFileIsSortedAndExtended() throws IOException {
        Layers layers = Layers.of(Studies.threeZones())
                .create("A", BASE)
                .apply("A", batch(set("zones", 1, "x", "7"), insert("zones", 99, "id", "WEST")));
        CsvFolder.write(layers, folder);
        Files.writeString(folder.resolve("zones.csv"), "id,x,_key\nNEW,0,\nSOUTH,1,3\nNORTH,2,1\n");
        assertThat(column(CsvFolder.read(folder, null, problems).tables("A"), "zones", "x"))
                .containsExactly("0", "1", "7", "");
        assertThat(problems).isEmpty();
        Files.writeString(folder.resolve("zones.csv"), "id,x\nSOUTH,1\nNORTH,2\n");
        assertThatThrownBy(() -> StudyFiles.read(folder)).hasMessageContaining("zones, column _key");
    }

    @Test
    void writingRemovesStaleTablesAndKeepsOtherFiles() throws IOException {
        Path study = Studies.copyIn(folder);
        Files.writeString(study.resolve("Outages.csv"), "id\nOLD\n");
        Files.writeString(study.resolve("notes.txt"), "mine");
        CsvFolder.write(Layers.of(Studies.threeZones()), study);
        assertThat(study.toFile().list()).hasSize(17).contains("notes.txt").doesNotContain("Outages.csv");
    }

    @Test
    void aFolderThatIsNoStudyOrCannotTakeOneStaysAsItWas() throws IOException {
        Files.writeString(folder.resolve("units.csv"), "mine");
        Layers layers = Layers.of(Studies.threeZones());
        assertThatThrownBy(() -> CsvFolder.write(layers, folder)).hasMessageContaining("would be lost");
        Files.writeString(folder.resolve("study.csv"), "mine");
        Files.createDirectory(folder.resolve("zones.csv"));
        assertThatThrownBy(() -> CsvFolder.write(layers, folder)).hasMessageContaining("is a folder");
        assertThat(folder.toFile().list()).hasSize(3);
        assertThat(folder.resolve("units.csv")).hasContent("mine");
    }
}
