package headroom.outage.queue;

import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.outage.DeskSketch;
import headroom.outage.desk.Decision;
import headroom.outage.desk.Decisions;
import headroom.run.files.ListFile;
import headroom.run.session.DecisionEntry;
import headroom.run.session.DecisionLog;
import headroom.study.Cells;
import headroom.study.OutageRequest;
import headroom.study.OutageWork;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueueImportTest {
    @TempDir
    Path folder;

    private Layers layers = Layers.of(DeskSketch.hours(100, 100)
            .set("plants", "A", "name", "Rivière-Haute")
            .add("equipment", "id", "L1", "L2")
            .tables());

    private QueueImport load(Path file, QueueChoices choices) {
        Tables tables = layers.base();
        ListFile source = ColumnMapping.read(file, null, tables);
        QueueImport found = QueueImport.of(
                source,
                ColumnMapping.of(source, tables, choices),
                tables,
                choices,
                new AtomicLong(layers.highestKey())::incrementAndGet);
        layers = DecisionLog.apply(layers, BASE, found.batch());
        StudyReader.read(layers.base()).orThrow();
        return found;
    }

    private QueueImport load(QueueChoices choices, String... lines) throws IOException {
        return load(Files.write(folder.resolve("queue.csv"), List.of(lines)), choices);
    }

    private List<String> requests(String columns) {
        return layers.base().get("requests").rows().stream()
                .map(row -> Cells.words(columns).stream().map(row::get).collect(Collectors.joining("|")))
                .toList();
    }

    private static List<String> effects(QueueImport found) {
        return found.rows().stream()
                .map(row -> row.ticket() + " " + row.effect())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Duration                       | 7,5                                    | 7.5
            Durée                          | 1 j 4 h                                | 28
            Duration (days)                | 2                                      | 48
            Duration (min)                 | 90                                     | 1.5
            Hours                          | 36:30                                  | 36.5
            Jours;Horaire                  | 3;quotidien                            | 24
            Length;Daily                   | 2 weeks;yes                            | 80
            Start;End                      | 2027-05-03;2027-05-05                  | 72
            Start;End                      | 2027-05-03 00:00;2027-05-05 00:00      | 48
            Start;End                      | 46510.25;46511.5                       | 30
            Start;End                      | 13/03/2027 08:00;14/03/2027 08:00      | 23
            Start;End;Duration             | 2027-05-03 08:00;2027-05-05 08:00;2    | 48
            Du;Au;Horaire                  | 7 mai 2027;10 mai 2027;quotidien       | 16
            Start date;Start time;End date;End time | May 3, 2027;8:00 AM;May 4, 2027;4 PM | 32
            """)
    void aLengthIsReadHoweverItIsGiven(String headers, String cells, String hours) throws IOException {
        load(QueueChoices.NONE, "Ticket;Equipment;" + headers, "T1;L1;" + cells);

        assertThat(requests("hours")).containsExactly(hours);
    }

    @Test
    void aBadRowIsLeftOutAloneAndNamesThatWereChosenAreRemembered() throws IOException {
        String[] lines = {
            "Queue of May,,,,",
            "Job,Asset,Hours,After,Occurrences",
            "1,riviere haute unit 2 and l-1,8,,",
            "2,Riviere Hote 3,8,,",
            "3,L2,soon,,",
            "4,L2,8,1; 2,",
            "5,L2,8,,3",
            "6,A1,8,,",
            "6,A3,8,,",
            "7,A1,8,,",
            "7,A3,9,,",
            "8,A1 A9,8,,"
        };
        assertThatThrownBy(() -> load(QueueChoices.NONE, lines)).hasMessageContaining("Ticket");

        QueueImport first =
                load(new QueueChoices(null, Map.of("job", "ticket"), Map.of(), Ambiguities.Choices.NONE, false), lines);

        assertThat(requests("id equipment after")).containsExactly("R1|A2 L1|", "R4|L2|R1", "R6|A1 A3|");
        assertThat(first.rows())
                .filteredOn(row -> row.effect() == RowOutcome.ImportEffect.LEFT_OUT)
                .extracting(RowOutcome::row)
                .containsExactly(4, 5, 7, 10, 12);
        assertThat(first.unknownEquipment()).containsOnlyKeys("Riviere Hote 3", "A9");
        assertThat(first.unknownEquipment().get("Riviere Hote 3")).startsWith("A3");

        load(new QueueChoices(null, Map.of(), Map.of("Riviere Hote 3", "A3"), Ambiguities.Choices.NONE, false), lines);
        assertThat(requests("id equipment after")).contains("R2|A3|", "R4|L2|R1 R2");
        assertThat(load(QueueChoices.NONE, lines).batch().edits()).isEmpty();
    }

    @Test
    void aDecidedRequestIsHeldBackUntilItIsReopenedAndNoFileApproves() throws IOException {
        String header = "Ticket,Equipment,Hours,Start,Reason,Status";
        load(
                QueueChoices.NONE,
                header,
                "007,L1,8,2027-05-03,Old,",
                "B,L2,8,2027-05-03,Old,approved",
                "C,A1,8,2027-05-03,Old,");
        Study study = StudyReader.read(layers.base()).orThrow();
        List<OutageWork> two = List.of(OutageWork.named(study, "007"), OutageWork.named(study, "C"));
        layers = DecisionLog.apply(
                layers,
                BASE,
                Decisions.decide(study, two, Decision.now(OutageRequest.RequestStatus.APPROVED, ""), List.of()));
        String[] later = {header, "7,L1,8,2027-05-04,Old,", "b,L2,9,2027-05-03,Old,approved", "C,A1,8.0,3 May 2027,New,"
        };

        assertThat(effects(load(QueueChoices.NONE, later))).containsExactly("7 HELD", "b CHANGED", "C CHANGED");
        assertThat(requests("ticket hours status")).containsExactly("007|8|approved", "B|9|", "C|8|approved");

        load(new QueueChoices(null, Map.of(), Map.of(), Ambiguities.Choices.NONE, true), later);
        assertThat(requests("preferred start status")).startsWith("2027-05-04T00:00-04:00||requested");
        assertThat(DecisionLog.entries(layers.base(), "007"))
                .last()
                .extracting(DecisionEntry::reason)
                .asString()
                .contains("queue.csv");
    }

    @Test
    void aPointThatMayMarkThousandsIsRefusedInANumberButNotInATicket() throws IOException {
        QueueImport found = load(QueueChoices.NONE, "Ticket;Equipment;Hours", "27.001;L1;1.200", "27.002;L1;1.5");

        assertThat(effects(found)).containsExactly("27.001 LEFT_OUT", "27.002 NEW");
    }

    @Test
    void datesThatCanBeReadInTwoWaysAreNotGuessed() throws IOException {
        String[] lines = {"Ticket,Equipment,Hours,Start", "T,L1,8,03/05/2027"};

        assertThat(load(QueueChoices.NONE, lines).dateQuestion()).isPresent();
        assertThat(requests("id")).isEmpty();
        load(new QueueChoices(null, Map.of(), Map.of(), new Ambiguities.Choices(DateOrder.MDY, null), false), lines);
        assertThat(requests("preferred")).containsExactly("2027-03-05T00:00-05:00");
    }

    @Test
    void aWorkbookIsReadByItsFormatsAndAnExportedPlanReadsBackUnchanged() throws IOException {
        Path file = folder.resolve("queue.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            book.newWorksheet("Read me").value(0, 0, "Notes");
            Worksheet sheet = book.newWorksheet("Queue");
            sheet.value(0, 0, "Outage requests");
            List<String> headers = List.of("Request #", "Equipment", "Start", "End", "Recall", "Latest");
            headers.forEach(header -> sheet.value(2, headers.indexOf(header), header));
            sheet.value(3, 0, 41);
            sheet.value(3, 1, "L1\nL2");
            Map.of(2, 46510.0, 3, 46511.0, 4, 1.5, 5, 46520.0).forEach((column, number) -> {
                sheet.value(3, column, number);
                sheet.style(3, column).format(column == 4 ? "[h]:mm" : "d/m/yy").set();
            });
        }

        load(file, QueueChoices.NONE);

        assertThat(requests("ticket equipment preferred hours recall_hours latest"))
                .containsExactly("41|L1 L2|2027-05-03T00:00-04:00|48|36|2027-05-14T00:00-04:00");
        layers = Layers.of(layers.base().with(Table.empty("import_names")));
        byte[] plan = PlanSheets.workbook(StudyReader.read(layers.base()).orThrow(), layers.base());
        assertThat(effects(load(Files.write(folder.resolve("plan.xlsx"), plan), QueueChoices.NONE)))
                .containsExactly("41 UNCHANGED");
    }
}
