package headroom.store.sqlite;

import static headroom.table.edit.Scenario.BASE;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.RunLog;
import headroom.run.solve.ScheduleRequest;
import headroom.store.Sql;
import headroom.store.StoredResults;
import headroom.study.Outage;
import headroom.study.Study;
import headroom.study.step.InputHashes;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A file from each version of the format, as the Headroom of its day wrote it. Never write these again: a new version
 * adds its own. Version 1 is three-zones, with a scenario, stored margins and a stored schedule.
 */
class FormatVersionsTest {
    private static final String SCENARIO = "Unit out";

    @TempDir
    Path folder;

    static IntStream versions() {
        return IntStream.rangeClosed(1, FileFormat.CURRENT.version());
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyVersionHasAFileThatOpensWholeAndTakesChanges(int version) throws IOException {
        assertThat(kept(version))
                .as("a study file of format version %d", version)
                .exists();
        Path file = Files.copy(kept(version), folder.resolve("a.headroom"));
        Path asWritten = Files.copy(kept(version), folder.resolve("as-written"));
        assertThat(Sql.query(asWritten, "pragma user_version")).containsExactly(Integer.toString(version));
        Layers layers = StudyFiles.read(file).layers();
        assertThat(file).hasSameBinaryContentAs(asWritten);
        assertHoldsEveryCell(layers.base(), asWritten);
        try (StudySession session = StudySession.open(file)) {
            for (String scenario :
                    Stream.concat(Stream.of(BASE), layers.names().stream()).toList()) {
                assertThat(session.outcome(scenario).problems()).isEmpty();
                String where = " where scenario = '" + scenario + "'";
                assertThat(session.reserves(scenario))
                        .hasSameSizeAs(Sql.query(asWritten, "select 1 from result_steps" + where + " and basis = ''"));
                assertThat(session.runs(scenario))
                        .hasSameSizeAs(Sql.query(asWritten, "select 1 from result_runs" + where));
            }
            session.createScenario("New", BASE);
            StoredResults.store(session, "New", StoredResults.schedule());
            assertThat(session.runs("New"))
                    .singleElement()
                    .extracting(RunRecord::start)
                    .isEqualTo(StoredResults.START);
        }
        assertThat(StudyFiles.read(file).layers().base()).isEqualTo(layers.base());
    }

    @Test
    void versionOneKeepsItsScenarioResultsAndRunLog() throws IOException {
        try (StudySession session = StudySession.open(Files.copy(kept(1), folder.resolve("a.headroom")))) {
            assertThat(session.outcome(SCENARIO).orThrow().outages())
                    .map(Outage::equipment)
                    .containsExactly("COAST_6");
            assertThat(Studies.column(session.tables(BASE), "units", "max_mw")).startsWith("500.0", "500");
            Study study = session.outcome(BASE).orThrow();
            StepReserves peak = session.reserves(BASE).get(18);
            assertThat(peak.margin("10NS").orElseThrow().marginMw().orElseThrow())
                    .isCloseTo(-50, within(1e-3));
            assertThat(requireNonNull(peak.restoration()).actions())
                    .containsExactlyInAnyOrder("DEMAND_RESPONSE", "VOLTAGE");
            assertThat(peak.inputHash())
                    .as("an older engine's margins are outdated")
                    .isNotEqualTo(InputHashes.ofReserves(
                            ReserveRequest.of(study).state(study.steps().get(18))));
            assertThat(session.reserves(BASE, StudySession.PLAN_BASIS)).hasSize(2);
            Schedule schedule = session.schedule(BASE).orElseThrow();
            assertThat(schedule.plan()).hasSize(24);
            assertThat(schedule.assessment().cost()).isCloseTo(7558.48, within(0.01));
            assertThat(schedule.purpose()).isEqualTo(Schedule.Purpose.UNRECORDED);
            assertThat(ScheduleRequest.isCurrent(schedule, study))
                    .as("and so is its schedule")
                    .isFalse();
            assertThat(session.runsInUse(BASE))
                    .map(run -> run.kind() + " by " + run.user())
                    .containsExactly("monitor by operator", "schedule by operator", "restore by operator");
        }
    }

    @Test
    void marginsAgainstAScheduleAreReadUnderEitherName() throws IOException {
        Path file = Files.copy(kept(1), folder.resolve("a.headroom"));
        try (StudySession session = StudySession.open(file)) {
            List<StepReserves> two = session.planReserves(BASE);
            StepReserves earlier = session.reserves(BASE).stream()
                    .filter(step -> step.start().isBefore(two.get(0).start())
                            || step.start().isAfter(two.get(1).start()))
                    .findFirst()
                    .orElseThrow();
            session.storeReserves(RunLog.of(BASE, List.of(earlier), ""), "schedule", List.of(earlier));
            assertThat(session.planReserves(BASE)).containsExactlyInAnyOrder(two.get(0), two.get(1), earlier);
        }
    }

    static void assertHoldsEveryCell(Tables read, Path file) {
        List<String> tables = Sql.query(
                file, "select name from sqlite_master where sql like '%_position%' and name not like 'scenario%'");
        assertThat(tables).contains("units");
        for (String table : tables) {
            for (String column :
                    Sql.query(file, "select name from pragma_table_info('" + table + "') where name not glob '_*'")) {
                String typed = "coalesce(_typed ->> '$.%s', \"%s\", '')".formatted(column, column);
                assertThat(Studies.column(read, table, column))
                        .as("%s.%s", table, column)
                        .isEqualTo(Sql.query(file, "select " + typed + " from " + table + " order by _position"));
            }
        }
    }

    private static Path kept(int version) {
        return Path.of("src/test/resources/formats/version-" + version + ".headroom");
    }
}
