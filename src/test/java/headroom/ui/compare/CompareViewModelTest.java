package headroom.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.files.Sample;
import headroom.table.edit.Scenario;
import headroom.ui.figure.ComparisonSheets;
import headroom.ui.figure.Sheet;
import headroom.ui.workspace.Run;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In three-zones, the 10NS margin is 5,700 MW less the demand. */
class CompareViewModelTest extends ViewModelTestBase {
    private CompareViewModel model;

    @BeforeEach
    void makeModel() {
        open(Sample.THREE_ZONES);
        keepSteps(1);
        model = new CompareViewModel(study, workspace.runs, workspace.exports, workspace.workers);
        refresh();
    }

    @Test
    void itSaysWhyThereIsNothingToCompare() {
        assertThat(model.emptyTitle.get()).isEqualTo("Nothing to compare yet");
        assertThat(model.caveats.get().text()).isEmpty();

        addScenario("Cold", "4100");
        assertThat(model.emptyTitle.get()).isEmpty();
        assertThat(compared()).containsExactly(Scenario.BASE, "Cold");

        set("series", 0, "demand", "lots");
        refresh();
        assertThat(compared()).isEmpty();
        assertThat(model.emptyTitle.get()).isEqualTo("Choose two or more scenarios");
        assertThat(model.caveats.get().text()).contains("errors: Cold");
    }

    @Test
    void theReferenceComesFirstAndMovesOnWhenItIsUnticked() {
        addScenario("Cold", "4100");
        addScenario("Colder", "4300");
        assertThat(compared()).containsExactly(Scenario.BASE, "Cold", "Colder");

        model.reference.select("Colder");
        settle();
        assertThat(compared()).containsExactly("Colder", Scenario.BASE, "Cold");

        model.tick("Colder", false);
        refresh();
        assertThat(model.reference.get()).isEqualTo(Scenario.BASE);
        assertThat(compared()).containsExactly(Scenario.BASE, "Cold");
    }

    @Test
    void aRunKeepsTheSchedulesThatAreCurrent() {
        run(RunKind.SCHEDULE);
        addScenario("Cold", "4100");
        model.run();
        assertThat(workspace.runs.queue())
                .containsExactly(
                        new Run(Scenario.BASE, RunKind.RESERVES),
                        new Run("Cold", RunKind.RESERVES),
                        new Run("Cold", RunKind.SCHEDULE));

        refresh();
        List<Sheet> made = new ArrayList<>();
        model.updater(scenarios -> new ComparisonSheets(scenarios).lowestMargins(), made::add)
                .run();
        settle();
        assertThat(made.get(0).table(study.snapshot().formats())).contains(List.of("10NS", "1800", "1600", "-200"));
    }

    private void addScenario(String name, String demandMw) {
        study.switchTo(name, (file, present) -> file.createScenario(name, Scenario.BASE));
        set("series", 0, "demand", demandMw);
        refresh();
    }

    private List<String> compared() {
        return model.compared.get().stream().map(Snapshot::scenario).toList();
    }

    private void refresh() {
        settle();
        model.refresh();
        settle();
    }
}
