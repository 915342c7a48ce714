package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.run.files.Sample;
import headroom.run.files.StudyFiles;
import headroom.store.xlsx.StudyWorkbook;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class FileDialogsTest extends WindowTestBase {
    private List<String> column(String table, String column) {
        return Studies.column(snapshot().tables(), table, column);
    }

    private boolean canConfirm() {
        settle();
        return !find("#confirm", Node.class).isDisabled();
    }

    private void pressIn(String query, KeyCode... keys) {
        Node node = find(query, Node.class);
        targetWindow(node);
        onFx(node::requestFocus);
        type(keys);
        settle();
        targetWindow(stage);
    }

    @Test
    void seriesArePreviewedImportedAndUndoneAsOneEdit() throws IOException {
        open(Sample.THREE_ZONES);
        Tables before = snapshot().tables();
        picker.answer(Files.writeString(
                folder.resolve("in.csv"), "Date;Charge;Autre\n2027-01-18 01:00;4100,5;1\n2027-01-18 02:00;4200;2\n"));

        click("#studyMenu", "#importSeries");
        assertThat(text("#import-summary")).contains("from 2027-01-18T00:00-05:00 to 2027-01-18T02:00-05:00");
        pressIn("#import-stamp", KeyCode.UP, KeyCode.UP);
        assertThat(text("#import-summary")).contains("from 2027-01-18T01:00-05:00");
        typeInto("#import-zone", "Mars");
        assertThat(canConfirm()).isFalse();
        typeInto("#import-zone", "-04:00");
        typeInto("#import-name-1", "demand");
        pressIn("#import-column-2", KeyCode.SPACE);
        assertThat(text("#import-preview"))
                .contains("2027-01-18 02:00", "2027-01-18T01:00-05:00", "4,100.5")
                .doesNotContain("autre");
        assertThat(snapshot().tables()).isEqualTo(before);
        click("#confirm");

        assertThat(column("series", "demand")).startsWith("4100.5", "4200", "3750");
        click("#undo");
        assertThat(snapshot().tables()).isEqualTo(before);
    }

    @Test
    void historyBecomesWeatherYears() throws IOException {
        open(Sample.THREE_ZONES);
        String rows = LocalDate.of(2019, 1, 1)
                .datesUntil(LocalDate.of(2020, 2, 1))
                .map(day -> day + "," + (day.getYear() - 2018) + "\n")
                .collect(Collectors.joining());
        picker.answer(Files.writeString(folder.resolve("in.csv"), "day,demand\n" + rows));

        click("#studyMenu", "#importSeries");
        pressIn("#import-weather", KeyCode.SPACE);
        pressIn("#import-scaling", KeyCode.DOWN);
        assertThat(canConfirm()).isFalse();
        typeInto("#import-target", "6000");
        pressIn("#import-together", KeyCode.SPACE);
        assertThat(text("#import-summary")).contains("Weather year 2020: demand_2020 peaks at 8,000");
        click("#confirm");

        assertThat(column("weather", "value")).containsExactly("demand_2019", "demand_2020");
        assertThat(column("series", "demand_2019")).containsOnly("4000");
    }

    @Test
    void aDroppedWorkbookOpensAndAsksHowItsDatesAreWritten() throws IOException {
        open(Sample.THREE_ZONES);
        Path tables = Studies.copyIn(Files.createDirectory(folder.resolve("tables")));
        Files.writeString(tables.resolve("outages.csv"), "equipment,kind,start,end\nUPPER_1,out,03/02/2027,04/02/2027");
        Studies.convert(tables, folder.resolve("book.xlsx"));

        onFx(() -> shell.drop(folder.resolve("book.xlsx")));
        assertThat(canConfirm()).isFalse();
        assertThat(snapshot().study()).isEmpty();
        pressIn("#date-order", KeyCode.DOWN, KeyCode.DOWN);
        click("#confirm");

        assertThat(workspace().study.path()).hasFileName("book.headroom");
        assertThat(column("outages", "start")).containsExactly("2027-03-02T00:00");
        assertThat(snapshot().study()).isPresent();

        Path series = Files.writeString(folder.resolve("in.csv"), "t,wind\n01/02/2026,7\n");
        onFx(() -> shell.drop(series));
        assertThat(canConfirm()).isFalse();
        pressIn("#date-order", KeyCode.DOWN);
        click("#confirm");
        assertThat(column("series", "time")).startsWith("2026-02-01T00:00-05:00");
    }

    @Test
    void theStudyItsResultsAndAChartAreSavedAsWorkbooks() throws IOException {
        Path book = folder.resolve("short.xlsx");
        StudyWorkbook.write(
                Layers.of(Studies.edited(Studies.threeZones(), Studies.set("steps", 1, "count", "1"))), book);
        open(Sample.THREE_ZONES);
        picker.answer(book);
        click("#studyMenu", "#open", "#view-reserves");
        push(KeyCode.F5);
        settle();
        Path copy = picker.answer(folder.resolve("copy.xlsx"));
        Path results = picker.answer(folder.resolve("results.xlsx"));
        Path chart = picker.answer(folder.resolve("chart.xlsx"));

        click("#studyMenu", "#saveWorkbook", "#studyMenu", "#exportResults", "#margin-chart .export", "#export-xlsx");

        assertThat(Studies.column(StudyFiles.read(copy).layers().base(), "steps", "count"))
                .containsExactly("1");
        double marginMw =
                snapshot().results().reserves().marginMw(snapshot().steps().get(0), "10S");
        try (ReadableWorkbook exported = new ReadableWorkbook(results.toFile());
                ReadableWorkbook charted = new ReadableWorkbook(chart.toFile())) {
            assertThat(exported.findSheet("margins")
                            .orElseThrow()
                            .read()
                            .get(1)
                            .getCell(2)
                            .asNumber()
                            .doubleValue())
                    .isCloseTo(marginMw, within(1e-5));
            assertThat(charted.getFirstSheet().read().get(1).getCell(0).asDate())
                    .isEqualTo("2027-01-18T00:00");
        }
    }

    @Test
    void aDayAndAnHourAreJoinedAndTheEncodingCanBeChosen() throws IOException {
        open(Sample.THREE_ZONES);
        Path series = Files.writeString(
                folder.resolve("in.csv"), "Date,Hour Ending,Ã©olien\n2027-01-18,1,7\n2027-01-18,2,8\n");

        onFx(() -> shell.drop(series));
        settle();
        assertThat(text("#import-notes")).contains("looks like \"éolien\"");
        assertThat(find("#import-column-1", Node.class).isVisible()).isFalse();
        pressIn("#encoding", KeyCode.DOWN);
        click("#confirm");

        assertThat(column("series", "éolien")).startsWith("7", "8", "8");
    }

    @Test
    void aGarbledStudyIsReadAgainInTheEncodingThatIsChosen() throws IOException {
        open(Sample.THREE_ZONES);
        Path tables = Studies.copyIn(Files.createDirectory(folder.resolve("tables")));
        Files.writeString(tables.resolve("study.csv"), "key,value\nname,QuÃ©bec\ntime_zone,America/Toronto\n");

        onFx(() -> shell.drop(tables));
        settle();
        pressIn("#encoding", KeyCode.DOWN);
        click("#confirm");
        assertThat(column("study", "value")).startsWith("Québec");
        click("#undo");
        assertThat(column("study", "value")).startsWith("QuÃ©bec");
    }
}
