package headroom.run.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.check.ScheduleCheck;
import headroom.message.UserException;
import headroom.result.Assessment;
import headroom.result.PlanStep;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.table.PumpedStoragePlan;
import headroom.table.Studies;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFilesTest {
    private static final Study STUDY = StudyReader.read(Studies.pumpedStorage()).orThrow();

    @TempDir
    Path parent;

    private final List<String> warnings = new ArrayList<>();
    private Path folder;

    @BeforeEach
    void writePlan() throws IOException {
        folder = PumpedStoragePlan.writeIn(parent);
    }

    private List<PlanStep> read() {
        return PlanFiles.read(folder, STUDY, Scenario.BASE, warning -> warnings.add(warning.text()));
    }

    @Test
    void resourcesPumpsBatteriesAndWhatIsStoredAreRead() {
        PlanStep first = read().get(0);
        assertThat(first.resourceMw()).isEqualTo(Map.of("IMPORT", 129.776, "GAS", 0.0));
        assertThat(first.pumpM3s()).isEqualTo(Map.of("PEAK_PUMP", 40.0));
        assertThat(first.batteryMw()).isEqualTo(Map.of("BATTERY", -20.0));
        assertThat(first.stored())
                .isEqualTo(new PlanStep.Stored(Map.of("LAKE", 2.872, "UPPER", 0.216), Map.of("BATTERY", 20.0)));
        assertThat(warnings).isEmpty();
        Assessment assessment = ScheduleCheck.run(Horizon.of(STUDY), read());
        assertThat(assessment.violations()).isEmpty();
        assertThat(assessment.cost()).isCloseTo(PumpedStoragePlan.COST, within(1e-6));
    }

    @Test
    void aFolderWithOnlyTheOlderFilesSaysNothingOfTheRest() throws IOException {
        for (String name : List.of("resources.csv", "pumps.csv", "batteries.csv")) {
            Files.delete(folder.resolve(name));
        }
        assertThat(read()).hasSize(4).allSatisfy(step -> {
            assertThat(step.running()).containsKey("DAM_1");
            assertThat(List.of(
                            step.resourceMw(),
                            step.pumpM3s(),
                            step.batteryMw(),
                            step.stored().mwh()))
                    .containsOnly(Map.of());
        });
    }

    @Test
    void anIdIsReadInAnyCaseAndOneThatTheStudyLacksIsWarnedOf() throws IOException {
        Path file = folder.resolve("resources.csv");
        Files.writeString(
                file, Files.readString(file).replace("IMPORT", "Import").replace("GAS", "COAL"));
        assertThat(read().get(0).resourceMw()).isEqualTo(Map.of("IMPORT", 129.776));
        assertThat(warnings)
                .containsExactly(
                        "The plan's resources.csv names COAL, which the study does not have. Those rows are left out.",
                        "The plan has no rows for GAS in resources.csv.");
    }

    @Test
    void aPlanThatFrenchExcelSavedAgainIsTheSame() throws IOException {
        List<PlanStep> plain = read();
        for (String name : List.of("units.csv", "resources.csv", "reservoirs.csv", "batteries.csv")) {
            String text =
                    Files.readString(folder.resolve(name)).replace(',', ';').replace('.', ',');
            Files.writeString(folder.resolve(name), "\uFEFF" + text.replace("\n", "\r\n"));
            assertThat(PlanFiles.couldBe(PlanTable.named(name.replace(".csv", "")), folder.resolve(name)))
                    .isTrue();
        }
        assertThat(read()).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pumps.csv     | pump,m3s    | pump,flow    | pumps.csv, column m3s
            pumps.csv     | time,pump   | time,name    | pumps.csv, column pump
            batteries.csv | -10,8       | -10,full     | batteries.csv, row 5, column mwh
            resources.csv | GAS,41.26   | ,41.26       | resources.csv, row 8, column resource
            resources.csv | GAS,41.26   | IMPORT,41.26 | an earlier row gives IMPORT another figure
            """)
    void aFaultIsNamedWithItsPlace(String name, String text, String spoilt, String message) throws IOException {
        Files.writeString(
                folder.resolve(name), Files.readString(folder.resolve(name)).replace(text, spoilt));
        assertThatThrownBy(this::read).isInstanceOf(UserException.class).hasMessageContaining(message);
    }
}
