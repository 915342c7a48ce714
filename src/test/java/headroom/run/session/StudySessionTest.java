package headroom.run.session;

import static headroom.table.Studies.batch;
import static headroom.table.Studies.column;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.UserException;
import headroom.run.files.Sample;
import headroom.run.files.StudyFiles;
import headroom.store.Sql;
import headroom.store.StoredResults;
import headroom.study.read.StudyReader;
import headroom.table.Place;
import headroom.table.Studies;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudySessionTest {
    @TempDir
    Path folder;

    private Path file;
    private StudySession session;

    @BeforeEach
    void open() {
        file = folder.resolve("é ?#%.headroom");
        session = StudySession.importFrom(Studies.THREE_ZONES, file);
    }

    @AfterEach
    void close() {
        session.close();
    }

    private void reopen() {
        session.close();
        session = StudySession.open(file);
    }

    private String firstMaxMw(String scenario) {
        return column(session.tables(scenario), "units", "max_mw").get(0);
    }

    @Test
    void theFileHoldsTheUndoneStateAfterARun() {
        session.apply(BASE, batch(set("units", 1, "max_mw", "510")));
        StoredResults.store(session, BASE, StoredResults.schedule());
        session.undo();
        reopen();
        assertThat(firstMaxMw(BASE)).isEqualTo("500");
        assertThat(session.schedule(BASE)).contains(StoredResults.schedule());
        assertThat(session.runs(BASE)).singleElement().satisfies(run -> {
            assertThat(run.user()).isEqualTo(System.getProperty("user.name"));
            assertThat(run.inputHash()).isEqualTo("abc");
        });
    }

    @Test
    void redoLastsUntilTheNextEdit() {
        session.apply(BASE, batch(set("units", 1, "max_mw", "510")));
        assertThat(session.undo().redoLabel()).isPresent();
        session.redo();
        assertThat(firstMaxMw(BASE)).isEqualTo("510");
        session.undo();
        assertThat(session.apply(BASE, batch(set("units", 1, "max_mw", "520"))).redoLabel())
                .isEmpty();
    }

    @Test
    void aBatchThatFailsChangesNothing() {
        Layers before = session.snapshot().layers();
        assertThatThrownBy(() -> session.apply(
                        BASE, batch(set("units", 1, "max_mw", "1"), new Edit.AddColumn("series", "DEMAND"))))
                .isInstanceOf(UserException.class)
                .hasMessageContaining("DEMAND");
        assertThat(session.snapshot().undoLabel()).isEmpty();
        reopen();
        assertThat(session.snapshot().layers()).isEqualTo(before);
    }

    @Test
    void undoBringsADeletedScenarioBackWithItsResults() {
        session.createScenario("A", BASE);
        session.apply("A", batch(set("units", 1, "max_mw", "510")));
        StoredResults.store(session, "A", StoredResults.schedule());
        session.renameScenario("A", "B");
        session.deleteScenario("B");
        session.createScenario("B", BASE);
        assertThat(session.schedule("B")).isEmpty();
        session.undo();
        session.undo();
        assertThat(session.schedule("B")).isPresent();
        session.undo();
        reopen();
        assertThat(firstMaxMw("A")).isEqualTo("510");
        assertThat(session.schedule("A")).isPresent();
        session.deleteScenario("A");
        reopen();
        assertThat(Sql.query(file, "select count(*) from result_units")).containsExactly("0");
    }

    @Test
    void onlyChangedScenariosAreValidatedAgain() {
        session.createScenario("A", BASE);
        StudyReader.ReadResult base = session.outcome(BASE);
        List<StudySnapshot> seen = new ArrayList<>();
        session.addListener(seen::add);
        StudySnapshot earlier = session.snapshot();
        StudySnapshot now = session.apply("A", batch(set("units", 1, "max_mw", "x")));
        assertThat(seen).containsExactly(now);
        assertThat(now.outcome(BASE)).isSameAs(base);
        assertThat(now.outcome("A").study()).isNull();
        assertThat(earlier.outcome("A").study()).isNotNull();
    }

    @Test
    void anotherProgramsEditIsNeverOverwritten() {
        session.createScenario("A", BASE);
        session.apply("A", batch(insert("zones", session.newKey(), "id", "WEST")));
        Sql.run(file, "insert into zones (id) values ('FAR')");
        assertThatThrownBy(() -> session.apply(BASE, batch(set("units", 1, "max_mw", "510"))))
                .hasMessageContaining("Another program");
        assertThat(column(session.tables("A"), "zones", "id")).containsExactly("NORTH", "EAST", "SOUTH", "FAR", "WEST");
        session.apply(BASE, batch(set("units", 1, "max_mw", "510")));
        assertThat(firstMaxMw("A")).isEqualTo("510");
    }

    @Test
    void resultsStoredByAnotherProgramKeepTheUndoHistory() {
        session.createScenario("A", BASE);
        session.apply("A", batch(insert("zones", session.newKey(), "id", "WEST", "x", "1.50")));
        try (StudySession other = StudySession.openToStoreRuns(file)) {
            StoredResults.store(other, BASE, StoredResults.schedule());
        }
        assertThat(column(session.undo().tables("A"), "zones", "id")).hasSize(3);
    }

    @Test
    void usagesCoverTheScenariosBuiltOnALayer() {
        session.createScenario("A", BASE);
        session.apply("A", batch(insert("outages", session.newKey(), "equipment", "UPPER_1")));
        Map<String, List<Place>> usages = session.snapshot().usages(BASE, "units", "UPPER_1");
        assertThat(usages.get(BASE)).extracting(Place::text).containsExactly("contingencies, row 2, column units");
        assertThat(usages.get("A")).extracting(Place::text).containsExactly("outages, row 2, column equipment");
        session.rename(BASE, "units", "UPPER_1", "U1");
        reopen();
        assertThat(column(session.tables("A"), "outages", "equipment")).containsExactly("U1");
    }

    @Test
    void aCopyHoldsTheResults() {
        StoredResults.store(session, BASE, StoredResults.schedule());
        session.saveCopy(folder.resolve("copy é?.headroom"));
        try (StudySession copy = StudySession.open(folder.resolve("copy é?.headroom"))) {
            assertThat(copy.snapshot().layers()).isEqualTo(session.snapshot().layers());
            assertThat(copy.schedule(BASE)).contains(StoredResults.schedule());
        }
        assertThatThrownBy(() -> session.saveCopy(file)).hasMessageContaining("itself");
    }

    @Test
    void aNewStudyLacksOnlyItsGrid() {
        try (StudySession blank = StudySession.create(folder.resolve("new.headroom"), "Mine")) {
            assertThat(blank.outcome(BASE).problems())
                    .extracting(problem -> problem.place().table())
                    .containsExactly("zones", "plants", "units");
            blank.apply(
                    BASE,
                    batch(
                            insert("zones", blank.newKey(), "id", "Z"),
                            insert("plants", blank.newKey(), "id", "P", "zone", "Z", "kind", "controllable"),
                            insert("units", blank.newKey(), "id", "U", "plant", "P", "max_mw", "9")));
            assertThat(blank.outcome(BASE).orThrow().steps()).hasSize(24);
        }
        assertThatThrownBy(() -> StudySession.create(file, "Mine")).hasMessageContaining("already exists");
    }

    @Test
    void theWinterSampleHasALineOutAndKeepsTheUsersEdits() {
        try (StudySession winter = StudySession.open(Sample.WINTER.workingCopy(folder))) {
            assertThat(winter.outcome(BASE).orThrow().outages()).hasSize(12);
            assertThat(winter.outcome("Line outage").orThrow().outages()).hasSize(13);
            winter.deleteScenario("Line outage");
        }
        assertThat(StudyFiles.read(Sample.WINTER.workingCopy(folder)).layers().scenarios())
                .isEmpty();
        assertThat(Studies.withoutSourceRows(Sample.THREE_ZONES.layers().base()))
                .isEqualTo(Studies.threeZones());
    }
}
