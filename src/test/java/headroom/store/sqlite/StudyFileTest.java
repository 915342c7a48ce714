package headroom.store.sqlite;

import static headroom.table.Studies.batch;
import static headroom.table.Studies.column;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.UserException;
import headroom.result.RunRecord;
import headroom.result.StepReserves;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.store.Json;
import headroom.store.Sql;
import headroom.store.StoredResults;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
    private static final RunRecord RUN = new RunRecord(
            BASE, "restore", StoredResults.START, "someone", "1", "hash", 1, StoredResults.START, null, "--plan");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void create() {
        file = folder.resolve("a.headroom");
        StudyFile.create(file, Layers.of(Studies.threeZones()));
    }

    private Layers read() {
        return StudyFiles.read(file).layers();
    }

    @Test
    void numbersCompareAsNumbersAndComeBackAsTyped() {
        List<String> typed = List.of(
                "1000.50",
                "0099",
                "1 234,5",
                "2e3",
                " 12 ",
                "1e999",
                "-0",
                "12345678901234567890",
                "0.30000000000000004");
        Tables tables = Studies.edited(
                Studies.threeZones(),
                IntStream.range(0, typed.size())
                        .mapToObj(i -> set("units", i + 1, "max_mw", typed.get(i)))
                        .toArray(Edit[]::new));
        StudyFile.create(file, Layers.of(tables));
        assertThat(read().base()).isEqualTo(tables);
        assertThat(Sql.query(file, "select id from units where max_mw between 900 and 3000"))
                .containsExactly("UPPER_1", "UPPER_3", "UPPER_4");
        Sql.run(file, "update units set max_mw = max_mw + 1 where id = 'UPPER_1'");
        assertThat(column(read().base(), "units", "max_mw")).startsWith("1001.5", "0099");
    }

    @Test
    void rowsColumnsAndTablesFromAClientAreRead() {
        Sql.run(
                file,
                "insert into outages (equipment, kind, start, \"end\") values ('UPPER_1', 'out', '2027-01-18 03:00', '2027-01-18 04:00');"
                        + "alter table links add column Owner text; alter table plants add column MAX_MW real; update plants set max_mw = 900 where id = 'UPPER';"
                        + "create table notes (text); insert into notes values ('hello')");
        assertThat(StudyFiles.read(file).outcome(BASE).orThrow().outages()).hasSize(1);
        try (StudyFile open = StudyFile.open(file)) {
            Layers before = open.read();
            Layers after = before.apply(
                    BASE,
                    batch(
                            set("notes", 1, "text", "bye"),
                            set("plants", 2, "max_mw", "800"),
                            set("links", 1, "Owner", "me")));
            open.write(before, after, Map.of());
            assertThat(read()).isEqualTo(after);
            assertThat(column(after.base(), "plants", "max_mw")).startsWith("900", "800");
        }
    }

    @Test
    void theFileFollowsAnyRunOfEdits() {
        Random random = new Random(2);
        try (StudyFile open = StudyFile.open(file)) {
            Layers layers = open.read();
            for (int key = 100; key < 160; key++) {
                String scenario = key < 130 ? BASE : "007";
                Layers next = key == 130
                        ? layers.create(scenario, BASE)
                        : layers.apply(
                                scenario,
                                batch(Studies.randomEdit(layers.tables(scenario).get("units"), key, random)));
                open.write(layers, next, Map.of());
                layers = open.read();
                assertThat(layers).isEqualTo(next);
            }
        }
    }

    @Test
    void scenariosAndUnknownTablesSurviveEveryForm() {
        Layers layers = Layers.of(Studies.edited(
                        Studies.threeZones(),
                        insert("my 'notes'", 1, "a\"; --", "=1+1"),
                        set("units", 1, "Colour", "007")))
                .create("=A", BASE)
                .apply(
                        "=A",
                        batch(
                                insert("outages", 99, "id", "O", "min_mw", "-1.0"),
                                new Edit.DeleteRow("units", 2),
                                new Edit.MoveRow("zones", 3, 1)))
                .create("B", "=A")
                .apply(
                        "B",
                        batch(
                                set("outages", 99, "id", ""),
                                new Edit.RenameColumn("series", "demand", "d"),
                                new Edit.RemoveColumn("zones", "x")));
        StudyFile.create(file, layers);
        Studies.convert(file, folder.resolve("csv"));
        Studies.convert(folder.resolve("csv"), file);
        assertThat(read()).isEqualTo(layers);
    }

    @Test
    void resultsComeBackEqualAndAreQueryable() {
        List<StepReserves> steps = List.of(StoredResults.step(0, 1, 10), StoredResults.step(1, 1, -20));
        try (StudyFile open = StudyFile.open(file)) {
            open.results().storeReserves(RUN, "", steps, Instant::toString);
            open.results().storeReserves(RUN, "plan", List.of(StoredResults.step(0, 1, 3)), Instant::toString);
            open.results().storeSchedule(RUN, StoredResults.schedule(), Instant::toString, name -> List.of());
            assertThat(open.results().reserves(BASE, "")).isEqualTo(steps);
            assertThat(open.results().schedule(BASE)).contains(StoredResults.schedule());
            assertThat(open.results().runs(BASE, false)).containsExactly(RUN, RUN, RUN);
        }
        assertThat(
                        Sql.query(
                                file,
                                "select time || ' ' || action from result_margins join result_actions using (scenario, basis, time) where margin_mw < 0"))
                .containsExactly("2027-01-18T06:00:00Z SHED");
        assertThat(Sql.query(file, "select sum(cost) from result_costs")).containsExactly("502.5");
    }

    @Test
    void newResultsReplaceThoseTheyOverlapAndTheLogIsCapped() {
        Sql.run(
                file,
                "with recursive n(i) as (select 1 union all select i + 1 from n where i < 3000) insert into result_runs (id) select i from n");
        try (StudyFile open = StudyFile.open(file)) {
            open.results()
                    .storeReserves(
                            RUN,
                            "",
                            List.of(StoredResults.step(0, 2, -1), StoredResults.step(2, 1, 2)),
                            Instant::toString);
            open.results().storeReserves(RUN, "", List.of(StoredResults.step(1, 1, 3)), Instant::toString);
            assertThat(open.results().reserves(BASE, ""))
                    .containsExactly(StoredResults.step(1, 1, 3), StoredResults.step(2, 1, 2));
        }
        assertThat(
                        Sql.query(
                                file,
                                "select count(*) from result_margins union all select count(*) from result_actions union all select count(*) from result_runs"))
                .containsExactly("4", "0", "" + RunTable.LOGGED_RUNS);
    }

    @Test
    void storedResultsMayLackOrGainFields() {
        byte[] packed = Json.pack(Map.of("start", "2027-01-18T05:00:00Z", "end", "2027-01-18T06:00:00Z", "later", 1));
        assertThat(Json.unpack(packed, StepReserves.class))
                .contains(new StepReserves(
                        StoredResults.START, StoredResults.START.plusSeconds(3600), "", List.of(), null, List.of()));
    }

    @Test
    void aMigrationKeepsABackupAndReadingMigratesOnlyACopy() throws IOException {
        byte[] original = Files.readAllBytes(file);
        FileFormat failing = new FileFormat(
                List.of(database -> database.execute("DELETE FROM zones"), database -> database.execute("nonsense")));
        FileFormat next = new FileFormat(List.of(database -> database.execute("UPDATE zones SET x = 0")));
        try (StudyFile open = StudyFile.open(file, false, next, StoredLimits.STATED)) {
            assertThat(column(open.read().base(), "zones", "x")).containsOnly("0");
        }
        assertThatThrownBy(() -> StudyFile.open(file, true, failing, StoredLimits.STATED))
                .isInstanceOf(UserException.class);
        assertThat(file).hasBinaryContent(original);
        StudyFile.open(file, true, next, StoredLimits.STATED).close();
        assertThat(Sql.query(file, "select sum(x) from zones union all select * from pragma_user_version"))
                .containsExactly("0", "2");
        assertThat(StudyFiles.read(folder.resolve("a.headroom.v1.bak")).layers().base())
                .isEqualTo(Studies.threeZones());
    }

    @ParameterizedTest
    @CsvSource({
        "newer, newer Headroom",
        "foreign, not a Headroom study",
        "text, not a Headroom study",
        "cut, damaged",
        "scrambled, damaged"
    })
    void aFileThatCannotBeUsedIsExplainedAndLeftAlone(String kind, String message) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        switch (kind) {
            case "newer" -> Sql.run(file, "pragma user_version = 99");
            case "foreign" -> Sql.run(file, "pragma application_id = 0");
            case "text" -> Files.writeString(file, "Some other kind of file. ".repeat(50));
            case "cut" -> Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
            default -> {
                Arrays.fill(bytes, bytes.length / 3, bytes.length / 2, (byte) 7);
                Files.write(file, bytes);
            }
        }
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(this::read).hasMessageContaining(message);
        assertThatThrownBy(() -> StudySession.open(file)).hasMessageContaining(message);
        assertThatThrownBy(() -> Studies.convert(Studies.THREE_ZONES, file)).hasMessageContaining(message);
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aLockedOrReadOnlyFileRefusesAnEditAndStaysAsItWas() throws IOException, SQLException {
        byte[] original = Files.readAllBytes(file);
        Layers before = read();
        Layers after = before.create("A", BASE);
        try (StudyFile open = StudyFile.open(file);
                Connection other = Sql.connect(file);
                Statement statement = other.createStatement()) {
            open.read();
            statement.execute("begin immediate");
            assertThatThrownBy(() -> open.write(before, after, Map.of())).hasMessageContaining("locked");
        }
        try (StudyFile open = StudyFile.openToRead(file)) {
            open.read();
            assertThatThrownBy(() -> open.write(before, after, Map.of())).hasMessageContaining("read-only");
        }
        assertThat(file).hasBinaryContent(original);
    }
}
