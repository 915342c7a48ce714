package headroom.store;

import static headroom.store.ForeignWorkbook.date;
import static headroom.store.ForeignWorkbook.number;
import static headroom.store.ForeignWorkbook.percent;
import static headroom.store.ForeignWorkbook.text;
import static headroom.table.Studies.batch;
import static headroom.table.Studies.column;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.run.files.StudyFiles;
import headroom.store.csv.CsvFolder;
import headroom.store.disk.FileLimits;
import headroom.store.xlsx.StudyWorkbook;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @TempDir
    Path folder;

    private Tables read(ForeignWorkbook workbook) throws IOException {
        return StudyFiles.read(workbook.write(folder.resolve("w.XLSX")))
                .layers()
                .base();
    }

    private static Map<String, String> files(Path study) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String name : study.toFile().list()) {
            files.put(name, Files.readString(study.resolve(name)));
        }
        return files;
    }

    private static Cell cell(Path file, String sheet, int row, int column) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return workbook.findSheet(sheet).orElseThrow().read().get(row).getCell(column);
        }
    }

    @Test
    void folderToFileToWorkbookToFolderLosesNothing() throws IOException {
        String longLimit = "min(" + "6000 - flow(EAST_SOUTH), ".repeat(3000) + "7000)";
        List<Edit> edits = new ArrayList<>(List.of(set("limits", 1, "expression", longLimit)));
        List<String> typed = List.of(
                "=1+1",
                "<b>",
                "'; --",
                "'=x",
                "@SUM(A1)",
                " a\tb\r\n\u0001_x0041_ ",
                "007",
                "1.50",
                "1e3",
                "-0",
                "+5",
                "1 234,5",
                "0.30000000000000004",
                "12345678901234567890",
                "5%",
                "TRUE",
                "2027-01-18",
                "😀".repeat(16_001) + "x");
        for (int i = 0; i < typed.size(); i++) {
            edits.add(set("units", i + 1, "remark", typed.get(i)));
            edits.add(insert("actions", 100 + i, "id", "A" + i, "name", typed.get(i)));
        }
        List<String> times = List.of(
                "2027-11-07T01:00-04:00",
                "2027-11-07T01:00-05:00",
                "2027-11-07T01:30",
                "2027-07-01T17:00-04:00",
                "2027-07-01T17:00-05:00",
                "2027-07-01 17:00:00",
                "2027-07-01T17:00:05",
                "2027-07-01T24:00",
                "2027-07-01",
                "2027-07-01T17:00Z",
                "3 Feb 2027",
                "03/02/2027");
        IntStream.range(0, times.size()).forEach(i -> edits.add(insert("outages", 200 + i, "start", times.get(i))));
        edits.add(insert("My notes", 300, "=1+1", "1.10"));
        Layers layers = Layers.of(Studies.edited(Studies.threeZones(), edits.toArray(Edit[]::new)))
                .create("=A", Scenario.BASE)
                .apply("=A", batch(set("limits", 1, "expression", longLimit + "+1"), new Edit.DeleteRow("zones", 2)))
                .create("1.0", "=A")
                .apply(
                        "1.0",
                        batch(
                                set("units", 2, "max_mw", "480.50"),
                                insert("outages", 400, "start", "2027-01-18T05:00")));
        CsvFolder.write(layers, folder.resolve("a"));

        Studies.convert(folder.resolve("a"), folder.resolve("b.headroom"));
        Studies.convert(folder.resolve("b.headroom"), folder.resolve("c.xlsx"));
        Studies.convert(folder.resolve("c.xlsx"), folder.resolve("d"));

        assertThat(files(folder.resolve("d"))).isEqualTo(files(folder.resolve("a")));
        assertThat(column(StudyFiles.read(folder.resolve("c.xlsx")).layers().tables("1.0"), "limits", "expression"))
                .containsExactly(longLimit + "+1");
        Path book = folder.resolve("c.xlsx");
        assertThat(cell(book, "limits", 1, 3).getText()).hasSizeLessThan(32_768);
        assertThat(cell(book, "series", 2, 0).asDate()).isEqualTo("2027-01-18T01:00");
        assertThat(cell(book, "series", 2, 1).asNumber()).isEqualByComparingTo("3800");
        assertThat(cell(book, "actions", 4, 1))
                .extracting(Cell::getType, Cell::getText)
                .containsExactly(CellType.STRING, "=1+1");
    }

    @Test
    void everyKindOfCellIsReadAsItIsShown() throws IOException {
        Tables tables = read(new ForeignWorkbook()
                .sharing("<si><r><t>NOR</t></r><r><t>TH</t></r></si>")
                .sheet("Read me", List.of(List.of(text("a"), text("A")), List.of(number(1), number(2), "><f>1/0</f>")))
                .sheet(
                        "LINKS",
                        List.of(
                                List.of(text("Links of the winter case")),
                                List.of(),
                                List.of(text("ID"), text("From"), text("Loss"), text("Max MW"), text("Min MW")),
                                List.of(
                                        text("A"),
                                        " t=\"s\"><v>0</v>",
                                        percent(0.015),
                                        "><f>2*3000</f><v>6000</v>",
                                        "><v>7.0000000000000001E-3</v>"),
                                List.of(
                                        " t=\"str\"><f>\"B\"</f><v>B</v>",
                                        "",
                                        number(0),
                                        " t=\"e\"><f>1/0</f><v>#DIV/0!</v>",
                                        " t=\"str\"><f>\"\"</f><v></v>")),
                        "A1:E1",
                        "B4:B5")
                .sheet(
                        "units",
                        List.of(List.of(text("sfc")), List.of(" t=\"b\"><v>1</v>"), List.of(" t=\"b\"><v>0</v>")))
                .sheet("Steps", List.of(List.of(text("start")), List.of(" t=\"d\"><v>2027-01-18T05:00:00</v>"))));

        assertThat(tables.get("links").rows())
                .extracting(Row::cells)
                .containsExactly(
                        Map.of("id", "A", "from", "NORTH", "loss", "0.015", "max_mw", "6000", "min_mw", "0.007"),
                        Map.of("id", "B", "from", "NORTH", "loss", "0", "max_mw", "#DIV/0!"));
        assertThat(column(tables, "units", "sfc")).containsExactly("yes", "no");
        assertThat(column(tables, "steps", "start")).containsExactly("2027-01-18T05:00:00");
        assertThat(tables.get("Read me").columns()).containsExactly("a", "A_2", "column_3");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1462"})
    void datesAreExactInBothSystems(int from1904, int shift) throws IOException {
        Tables tables = read(new ForeignWorkbook()
                .with("<workbookPr date1904=\"" + from1904 + "\"/>")
                .sheet(
                        "series",
                        List.of(
                                List.of(text("time")),
                                List.of(date(44562.041666666664 - shift)),
                                List.of(date(44562.99999999 - shift)))));

        assertThat(column(tables, "series", "time")).containsExactly("2022-01-01T01:00", "2022-01-02T00:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<v></v>", "<v>0</v>", ""})
    void aFormulaThatWasNeverCalculatedIsNoZero(String value) {
        assertThatThrownBy(() -> read(new ForeignWorkbook()
                        .with("<calcPr fullCalcOnLoad=\"1\"/>")
                        .sheet(
                                "zones",
                                List.of(
                                        List.of(text("id"), text("load_mw")),
                                        List.of(text("A"), "><f>2*3</f>" + value)))))
                .hasMessageContaining("zones, row 2, column load_mw: this formula has never been calculated");
    }

    @Test
    void aWorkbookThatIsNoStudyIsNeitherReadNorReplaced() throws IOException {
        Path mine = new ForeignWorkbook()
                .sheet("Budget", List.of(List.of(number(1))))
                .write(folder.resolve("mine.xlsx"));
        byte[] before = Files.readAllBytes(mine);

        assertThatThrownBy(() -> StudyFiles.read(mine)).hasMessageContaining("is not a study");
        assertThatThrownBy(() -> Studies.convert(Studies.THREE_ZONES, mine)).hasMessageContaining("would destroy it");
        assertThat(mine).hasBinaryContent(before);
        Files.write(mine, Arrays.copyOf(before, before.length / 2));
        assertThatThrownBy(() -> StudyFiles.read(mine)).hasMessageContaining("cannot be read as a workbook");
    }

    @Test
    void aWorkbookThatUnzipsPastTheLimitIsRefused() throws IOException {
        Path bomb = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[FileLimits.MEGABYTE];
            for (int i = 0; i <= FileLimits.UNZIPPED_MB; i++) {
                zip.write(megabyte);
            }
        }

        assertThatThrownBy(() -> StudyFiles.read(bomb)).hasMessageContaining("may unzip to 128 MB");
    }

    @Test
    void aDropDownListFromAnotherSheetIsNoFormulaOfTheLastCell() throws IOException {
        Path file = loads("><f>1+1</f><v>2</v>", "><f>1+2</f><v>3</v>")
                .ending(
                        "zones",
                        "<extLst><ext><xm:f xmlns:xm=\"http://schemas.microsoft.com/office/excel/2006/main\">"
                                + "Lists!$A$1:$A$3</xm:f></ext></extLst>")
                .write(folder.resolve("list.xlsx"));

        assertThat(Studies.column(StudyFiles.read(file).layers().base(), "zones", "load_mw"))
                .containsExactly("2", "3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PMAX1*C2", "TAUX2027+C2", "DAYS360(C2,D2)", "SUM($C:$C)"})
    void aSharedFormulaGivesItsValuesWhateverItNames(String formula) throws IOException {
        String first = "><f t=\"shared\" ref=\"B2:B3\" si=\"0\">" + formula + "</f><v>2</v>";
        String second = "><f t=\"shared\" si=\"0\"/>";
        Path file = loads(first, second + "<v>3</v>").write(folder.resolve("shared.xlsx"));
        Path uncalculated = loads(first, second).write(folder.resolve("uncalculated.xlsx"));

        assertThat(Studies.column(StudyFiles.read(file).layers().base(), "zones", "load_mw"))
                .containsExactly("2", "3");
        List<Problem> problems = new ArrayList<>();
        StudyWorkbook.read(uncalculated, null, problems);
        assertThat(problems).map(Problem::text).singleElement().asString().contains("row 3", "never been calculated");
    }

    private static ForeignWorkbook loads(String first, String second) {
        return new ForeignWorkbook()
                .sheet(
                        "zones",
                        List.of(
                                List.of(text("id"), text("load_mw")),
                                List.of(text("A"), first),
                                List.of(text("B"), second)));
    }
}
