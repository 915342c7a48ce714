package headroom.ui.data.plant;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.session.StudySession;
import headroom.store.sqlite.StudyFile;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitStatesTest {
    private final AtomicLong keys = new AtomicLong(1000);

    @Test
    void aStateCutsItsPeriodOutOfEarlierOnesAndLeavesTheRest() {
        Tables out = set(Studies.threeZones(), 0, 5, UnitStates.Availability.OUT);
        Tables mixed = set(set(out, 2, 2, UnitStates.Availability.FORCED_ON), 0, 0, UnitStates.Availability.AVAILABLE);
        assertThat(states(mixed)).isEqualTo("available out forced_on out out out available");
        assertThat(set(mixed, 0, 23, UnitStates.Availability.AVAILABLE)
                        .get("outages")
                        .rows())
                .isEmpty();
    }

    @Test
    void whatIsLeftOfAnApprovedOutageGoesOnCounting(@TempDir Path folder) {
        Tables out = set(Studies.threeZones(), 0, 5, UnitStates.Availability.OUT);
        long key = out.get("outages")
                .rows()
                .get(out.get("outages").rows().size() - 1)
                .key();
        Path file = folder.resolve("study.headroom");
        StudyFile.create(file, Layers.of(Studies.edited(out, Studies.set("outages", key, "status", "approved"))));
        try (StudySession session = StudySession.open(file)) {
            Study study = session.outcome(Scenario.BASE).orThrow();
            session.apply(
                    Scenario.BASE,
                    Studies.batch(UnitStates.set(
                                    study,
                                    session.tables(Scenario.BASE),
                                    "UPPER_1",
                                    study.steps().get(2),
                                    UnitStates.Availability.AVAILABLE,
                                    Map.of(),
                                    session::newKey)
                            .toArray(Edit[]::new)));
            assertThat(states(session.tables(Scenario.BASE))).isEqualTo("out out available out out out available");
        }
    }

    private Tables set(Tables tables, int first, int last, UnitStates.Availability state) {
        Study study = StudyReader.read(tables).orThrow();
        Period period = new Period(
                study.steps().get(first).start(), study.steps().get(last).end());
        return Studies.edited(
                tables,
                UnitStates.set(study, tables, "UPPER_1", period, state, Map.of(), keys::incrementAndGet)
                        .toArray(Edit[]::new));
    }

    private static String states(Tables tables) {
        Study study = StudyReader.read(tables).orThrow();
        return study.steps().stream()
                .limit(7)
                .map(step -> UnitStates.of(StepState.of(study, step), study.unit("UPPER_1"))
                        .id())
                .collect(Collectors.joining(" "));
    }
}
