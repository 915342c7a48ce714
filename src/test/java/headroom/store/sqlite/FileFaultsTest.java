package headroom.store.sqlite;

import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.UserException;
import headroom.result.StepReserves;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.RunLog;
import headroom.store.KillRounds;
import headroom.store.KillVictim;
import headroom.store.Sql;
import headroom.store.StoredResults;
import headroom.table.Studies;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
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
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stands in the way of a write gets a plain message, and the file stays as it was. */
class FileFaultsTest {
    @TempDir
    Path folder;

    private Path file;
    private byte[] original;

    @BeforeEach
    void create() throws IOException {
        file = folder.resolve(KillVictim.STUDY);
        StudyFile.create(file, Layers.of(Studies.threeZones()).create(KillVictim.SCENARIO, BASE));
        original = Files.readAllBytes(file);
    }

    @Test
    void aSecondHeadroomChangesNothingUntilTheFirstCloses() {
        StudySession first = StudySession.open(file);
        try (StudySession second = StudySession.open(file)) {
            assertThat(first.whyUnchangeable()).isEmpty();
            assertThat(second.whyUnchangeable().orElseThrow().text()).contains("open in another Headroom");
            assertEveryWriteRefused(second, "open in another Headroom");
            first.createScenario("First", BASE);
            first.close();
            second.refresh();
            assertThat(second.createScenario("Second", BASE).layers().names()).contains("First", "Second");
        }
        assertThat(folder.toFile().list()).containsExactly(KillVictim.STUDY);
    }

    @Test
    void aStudyIsEditedButNotReplacedWhileAnyRunIsToStoreInIt() {
        StudySession first = StudySession.openToStoreRuns(file);
        try (StudySession second = StudySession.openToStoreRuns(file)) {
            first.close();
            assertThatThrownBy(() -> Studies.convert(Studies.THREE_ZONES, file))
                    .hasMessageContaining("in use by a run");
            assertThat(file).hasBinaryContent(original);
            try (StudySession editor = StudySession.open(file)) {
                editor.createScenario("Meanwhile", BASE);
            }
            StoredResults.store(second, BASE, StoredResults.schedule());
        }
        assertThat(folder.toFile().list()).containsExactly(KillVictim.STUDY);
    }

    @Test
    void theLockOfARunThatCrashedStopsNobody() throws IOException {
        Files.writeString(folder.resolve(KillVictim.STUDY + "-lock-run1"), "somebody");
        Studies.convert(Studies.THREE_ZONES, file);

        assertThat(StudyFiles.read(file).layers().names()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly(KillVictim.STUDY);
    }

    @Test
    void theLockHoldsAgainstAnotherProcess(@TempDir Path scratch) throws IOException, InterruptedException {
        try (StudySession first = StudySession.open(file)) {
            StudySession.open(file).close();
            Process second = KillRounds.victim(folder, 1, scratch)
                    .redirectErrorStream(true)
                    .start();
            try (BufferedReader said = second.inputReader(StandardCharsets.UTF_8)) {
                assertThat(said.lines()).anyMatch(line -> line.contains("open in another Headroom"));
            }
            assertThat(second.waitFor()).isNotZero();
            assertThat(first.refresh()).isFalse();
        }
        assertThat(file).hasBinaryContent(original);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReadOnlyFileOpensAndRefusesEveryWriteEvenForAnAdministrator() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        try (StudySession session = StudySession.open(file)) {
            assertThat(session.whyUnchangeable().orElseThrow().text()).contains("read-only");
            assertEveryWriteRefused(session, "read-only");
            session.saveCopy(folder.resolve("copy.headroom"));
        }
        try (StudySession copy = StudySession.open(folder.resolve("copy.headroom"))) {
            assertThat(copy.whyUnchangeable()).isEmpty();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Studies.convert(Studies.THREE_ZONES, file);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    /** SQLite's limit on pages fails a write as a full disk does. */
    @Test
    void aFullDiskTakesBackTheWholeWrite() {
        try (Database database = new Database(file, file, false, StoredLimits.STATED)) {
            database.execute("PRAGMA max_page_count = " + (database.number("PRAGMA page_count") + 2));
            List<StepReserves> steps = IntStream.range(0, 100)
                    .mapToObj(hour -> StoredResults.step(hour, 1, 5))
                    .toList();
            ResultTables results = new ResultTables(database);
            assertThatThrownBy(() -> results.storeReserves(RunLog.of(BASE, steps, ""), "", steps, Instant::toString))
                    .hasMessage("The disk is full, so " + file + " was not changed.");
            assertThat(file).hasBinaryContent(original);
            results.storeReserves(RunLog.of(BASE, steps, ""), "", steps.subList(0, 1), Instant::toString);
            assertThat(results.runs(BASE, false)).hasSize(1);
        }
    }

    @Test
    void theJournalOfARemovedStudyStaysOutOfANewOne() throws IOException, SQLException {
        Path fresh = folder.resolve("fresh.headroom");
        try (Connection other = Sql.connect(file);
                Statement statement = other.createStatement()) {
            statement.execute("pragma synchronous = off");
            statement.execute("begin");
            statement.execute("update units set max_mw = 1");
            Files.copy(folder.resolve(KillVictim.STUDY + "-journal"), folder.resolve("fresh.headroom-journal"));
        }
        StudySession.create(fresh, "Fresh").close();
        assertThat(Studies.column(StudyFiles.read(fresh).layers().base(), "study", "value"))
                .startsWith("Fresh");
    }

    @Test
    void damageAnywhereGivesAMessageOrAStudyAndNeverAChange() throws IOException {
        byte[] sound = Files.readAllBytes(Path.of("src/test/resources/formats/version-1.headroom"));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 60 * Integer.getInteger("seeds", 1); round++) {
            byte[] bytes = sound.clone();
            int from = random.nextInt(round % 4 == 0 ? 100 : bytes.length);
            for (int i = from; i < Math.min(bytes.length, from + (1 << round % 13)); i++) {
                bytes[i] = (byte) random.nextInt();
            }
            Files.write(file, bytes);
            try (StudySession session = StudySession.open(file)) {
                session.outcome(BASE);
                session.reserves(BASE);
                session.schedule(BASE);
                session.runs(BASE);
            } catch (UserException e) {
                assertThat(e.getMessage()).doesNotContain("SQL");
                refused++;
            }
            assertThat(Arrays.equals(Files.readAllBytes(file), bytes))
                    .as("unchanged in round %d", round)
                    .isTrue();
        }
        assertThat(refused).isPositive();
    }

    /** The limits are small here, so that the study stands exactly at each. */
    @ParameterizedTest
    @CsvSource({
        "2, 2, 4, 8, ''",
        "1, 2, 4, 8, 2 rows",
        "2, 1, 4, 8, 2 columns",
        "2, 2, 3, 8, 3 cells",
        "2, 2, 4, 7, 7 characters"
    })
    void aFileAtItsLimitsOpensAndOnePastThemDoesNot(int rows, int columns, int cells, int characters, String refusal) {
        Path bare = folder.resolve("bare.db");
        Sql.run(bare, "create table notes (a, b); insert into notes values ('ab', 'cd'), (12, 'é😀')");
        try (Database database =
                new Database(bare, bare, false, new StoredLimits(rows, columns, cells, characters, 1))) {
            SqlTables tables = new SqlTables(database);
            if (refusal.isEmpty()) {
                assertThat(tables.read().get("notes").rows()).hasSize(2);
            } else {
                assertThatThrownBy(tables::read)
                        .isInstanceOf(UserException.class)
                        .hasMessageContaining(refusal);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"25, 1, 25 rows", "1, 1000000, 1 MB"})
    void noEditMakesAFileThatWouldBeRefused(int rows, int characters, String refusal) {
        try (StudyFile open =
                StudyFile.open(file, true, FileFormat.CURRENT, new StoredLimits(24, 99, 9999, 9_999_999, 1))) {
            Layers before = open.read();
            Layers after = before.apply(
                    BASE,
                    Studies.batch(IntStream.range(0, rows)
                            .mapToObj(row -> Studies.insert("equipment", 1000 + row, "id", "x".repeat(characters)))
                            .toArray(Edit[]::new)));
            assertThatThrownBy(() -> open.write(before, after, Map.of())).hasMessageContaining(refusal);
        }
        assertThat(file).hasBinaryContent(original);
    }

    private void assertEveryWriteRefused(StudySession session, String cause) {
        assertThatThrownBy(() -> session.createScenario("A", BASE)).hasMessageContaining(cause);
        assertThatThrownBy(() -> StoredResults.store(session, BASE, StoredResults.schedule()))
                .hasMessageContaining(cause);
        assertThatThrownBy(() -> Studies.convert(Studies.THREE_ZONES, file)).hasMessageContaining(cause);
        assertThat(session.snapshot().has("A")).isFalse();
        assertThat(file).hasBinaryContent(original);
    }
}
