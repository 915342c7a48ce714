package headroom.store;

import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import headroom.expression.Interval;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.store.sqlite.StudyFile;
import headroom.study.Battery;
import headroom.study.Study;
import headroom.table.Row;
import headroom.table.Studies;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of real plants in a folder, a workbook and a study file, new or released. */
class RealPlantFormsTest {
    private static final Path RELEASED = Path.of("src/test/resources/formats/release-0.1.0");

    @TempDir
    Path folder;

    private static Map<String, List<Map<String, String>>> cells(Tables tables) {
        return tables.byName().values().stream()
                .filter(table -> !table.rows().isEmpty())
                .collect(Collectors.toMap(
                        Table::name,
                        table -> table.rows().stream().map(Row::cells).toList()));
    }

    @Test
    void everyCellAndAScenarioComeBackThroughTheThreeForms() {
        Batch edits = Studies.batch(
                set("units", 1, "forbidden_mw", "30-35; 60..100"),
                set("level_curves", 2, "hm3", "1.50"),
                insert("batteries", 90, "id", "SPARE", "zone", "HILLS", "max_mw", "5", "mwh", "10"));
        Layers layers =
                Layers.of(Studies.pumpedStorage()).create("More", Scenario.BASE).apply("More", edits);
        Path from = Studies.PUMPED_STORAGE;
        Layers read = layers;
        for (String name : List.of("a.headroom", "b.xlsx", "c", "d.headroom")) {
            StudyFiles.write(read, from, folder.resolve(name));
            from = folder.resolve(name);
            StudyFiles.Loaded loaded = StudyFiles.read(from);
            read = loaded.layers();
            assertThat(loaded.outcome("More").problems()).as(name).isEmpty();
            assertThat(cells(read.base())).as(name).isEqualTo(cells(layers.base()));
            assertThat(cells(read.tables("More"))).as(name).isEqualTo(cells(layers.tables("More")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.headroom", "study.xlsx"})
    void aReleasedStudyTakesTheNewTablesAndColumns(String name) throws IOException {
        Path file = folder.resolve("study.headroom");
        Studies.convert(Files.copy(RELEASED.resolve(name), folder.resolve("old-" + name)), file);
        try (StudySession session = StudySession.open(file)) {
            session.apply(
                    Scenario.BASE,
                    Studies.batch(
                            set("units", 1, "forbidden_mw", "350..400"),
                            insert("batteries", 9000, "id", "CELLS", "zone", "SOUTH", "max_mw", "50", "mwh", "100")));
        }
        Study study = StudyFiles.read(file).outcome(Scenario.BASE).orThrow();
        assertThat(study.batteries()).containsOnlyKeys("CELLS");
        assertThat(study.unit("UPPER_1").forbiddenMw()).containsExactly(new Interval(350, 400));
        assertThat(Sql.query(file, "select mwh from batteries")).containsExactly("100");
        assertThat(Sql.query(file, "pragma user_version")).containsExactly("1");
    }

    @Test
    void aReleasedFileDropsAndStoresResultsThoughItLacksSomeOfTheirTables() throws IOException {
        Path file = Files.copy(RELEASED.resolve("study.headroom"), folder.resolve("study.headroom"));
        try (StudyFile open = StudyFile.open(file)) {
            open.results().discard(List.of("Unité arrêtée"));
        }
        try (StudySession session = StudySession.open(file)) {
            StoredResults.store(
                    session, Scenario.BASE, session.schedule(Scenario.BASE).orElseThrow());
        }
        assertThat(Sql.query(file, "select distinct scenario from result_steps"))
                .containsExactly("");
        assertThat(Sql.query(file, "select count(*) from result_reservoirs")).containsExactly("72");
        // That release did not work out what enters a river.
        assertThat(Sql.query(file, "select count(*) from result_rivers where m3s is null"))
                .containsExactly("24");
    }

    @Test
    void frenchExcelAndARowOfUnitsAreRead() throws IOException {
        Path study = Studies.copyIn(folder, Studies.PUMPED_STORAGE);
        Files.write(
                study.resolve("units.csv"),
                List.of(
                        "id;plant;Max (MW);Max (m³/s);Forbidden (MW)",
                        ";;MW;m³/s;MW",
                        "DAM_1;DAM;170;170,5;\"60,5..100 ; 120,125-130\"",
                        "PEAK_1;PEAK;40;40;"),
                Charset.forName("windows-1252"));
        Files.write(
                study.resolve("batteries.csv"),
                List.of("id;zone;max_mw;MWh;efficiency", "BATTERY;CITY;20;1 020,5;87,5 %"));
        Study read = StudyFiles.read(study).outcome(Scenario.BASE).orThrow();
        assertThat(read.unit("DAM_1").forbiddenMw())
                .containsExactly(new Interval(60.5, 100), new Interval(120.125, 130));
        assertThat(read.batteries().values())
                .map(Battery::mwh, Battery::efficiency)
                .containsExactly(tuple(1020.5, 0.875));
    }

    @Test
    void aRateIsNoPercentage() throws IOException {
        Path study = Studies.copyIn(folder, Studies.PUMPED_STORAGE);
        Files.write(study.resolve("rivers.csv"), List.of("id,to,ramp_m3s_per_hour", "VALLEY,,20 %", "TAILRACE,LAKE,"));
        assertThat(StudyFiles.read(study).outcome(Scenario.BASE).problems())
                .map(problem -> problem.place().text())
                .containsExactly("rivers, row 2, column ramp_m3s_per_hour");
    }
}
