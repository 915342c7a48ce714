package headroom.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.ui.chart.MapFigure;
import headroom.ui.widget.TileRows.Tile;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In three-zones, the 10NS margin is 5,700 MW less the demand. */
class OverviewViewModelTest extends ViewModelTestBase {
    private OverviewViewModel model;

    @BeforeEach
    void makeModel() {
        openTheEvening();
        model = new OverviewViewModel(study, cursor, workspace.navigator, workspace.runs, workspace.workers);
    }

    @Test
    void beforeAnyRunItOffersOneAndClaimsNothing() {
        refresh();
        assertThat(model.welcome.get().orElseThrow().advice()).contains("3 zones", "4 steps", "Mon 18 Jan 17:00");
        assertThat(model.welcome.get().orElseThrow().compare()).isEmpty();
        assertThat(model.headline.get().text()).isEmpty();
        assertThat(model.solved.get()).isFalse();
        assertThat(model.dispatches.get()).isNull();

        study.change((file, present) -> file.createScenario("Cold", present));
        settle();
        refresh();
        assertThat(model.welcome.get().orElseThrow().compare()).contains("Cold");
    }

    @Test
    void aTileLooksAheadFromTheCursor() {
        run(RunKind.RESERVES);
        refresh();
        assertThat(model.welcome.get()).isEmpty();
        assertThat(tile().figure()).isEqualTo("50 MW");
        assertThat(tile().tone()).isEqualTo(Tone.QUIET);
        assertThat(tile().notes()).containsExactly("Lowest −50 MW", "Mon 18 Jan 18:00", "Deficit 18 Jan 18:00");

        cursor.moveTo(1);
        refresh();
        assertThat(tile().tone()).isEqualTo(Tone.DANGER);
        assertThat(tile().notes()).endsWith("In deficit now");

        cursor.moveTo(2);
        refresh();
        assertThat(tile().notes()).containsExactly("Lowest 200 MW", "Mon 18 Jan 19:00", "No deficit ahead");

        set("series", 20, "demand", "6000");
        settle();
        refresh();
        assertThat(tile().tone()).as("the step at the cursor has not changed").isEqualTo(Tone.QUIET);
        assertThat(tile().notes()).endsWith("Outdated");
    }

    @Test
    void theHeadlineLeadsToTheWorstReserveThatMustBeRestored() {
        set("reserves", 5, "requirement", "2000");
        run(RunKind.RESERVES);
        cursor.moveTo(1);
        refresh();
        model.explain();
        // HA is asked for far more than there is, but it is only monitored.
        assertThat(visited).containsExactly(new Target.ReserveDetail("10NS"));

        model.openReserve("margins.actionsLane");
        assertThat(visited).hasSize(1);
    }

    @Test
    void theMapTurnsToANewScheduleButThenKeepsTheUsersChoice() {
        run(RunKind.RESERVES);
        refresh();
        assertThat(model.dispatches.get()).isEqualTo("10S");

        run(RunKind.SCHEDULE);
        refresh();
        assertThat(model.dispatches.get()).isEqualTo(OverviewViewModel.SCHEDULE);
        assertThat(((MapFigure) model.map.get())
                        .zones().stream()
                                .mapToDouble(MapFigure.Area::generationMw)
                                .sum())
                .isCloseTo(5650, within(0.1));

        model.dispatches.select("10NS");
        refresh();
        assertThat(model.dispatches.get()).isEqualTo("10NS");
    }

    private Tile tile() {
        return model.tiles.get().stream()
                .filter(tile -> tile.id().equals("10NS"))
                .findFirst()
                .orElseThrow();
    }

    private void refresh() {
        model.refreshStep(study.snapshot());
        model.refreshMap(study.snapshot());
        settle();
    }
}
