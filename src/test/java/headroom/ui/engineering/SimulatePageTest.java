package headroom.ui.engineering;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.simulation.MockSimulator;
import headroom.simulation.TwoAreas;
import headroom.table.Studies;
import headroom.ui.WindowTestBase;
import headroom.ui.chart.XyFigure;
import headroom.ui.part.SheetPane;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SimulatePageTest extends WindowTestBase {
    private TwoAreas grid;

    private void openPage(String behaviour) throws IOException {
        grid = new TwoAreas(folder);
        grid.simulator(behaviour, 600);
        grid.list("contingency,load(WEST)", "WEST_FAULT,900");
        Studies.convert(grid.study, folder.resolve("two.headroom"));
        open(folder.resolve("two.headroom"));
        click("#view-engineering", "#tab-simulate");
        picker.answer(grid.cases);
        click("#simulate-cases");
        picker.answer(TwoAreas.DYNAMICS);
        click("#simulate-dynamics");
        picker.answer(grid.out);
        click("#simulate-folder");
    }

    @Test
    void aCampaignAsksFirstThenShowsItsRunsAndLeadsToTheFit() throws IOException {
        openPage("1300");
        assertThat(text("#simulate-status")).contains("Up to 3 runs are left");

        click("#simulate-start");
        assertThat(answer(false)).contains(MockSimulator.class.getName(), "\"1300\"");
        settle();
        assertThat(grid.starts()).isEmpty();

        click("#simulate-start");
        answer(true);
        until(() -> !lookup("#simulate-fit").query().isDisabled());
        settle();
        assertThat(text("#simulate-status")).contains("1 stable, 2 unstable");
        assertThat(ask(find("#simulate-list", SheetPane.class)::sheet)
                        .lines()
                        .get(0)
                        .cells())
                .containsExactly("WEST_FAULT, load(WEST) = 900", 350.0, 400.0, "found");
        XyFigure swings = (XyFigure) figure("#simulate-curves");
        assertThat(swings.title()).endsWith("at 350 MW: stable");
        assertThat(swings.curves()).hasSize(8);

        click("#simulate-fit");
        assertThat(text("#draftCounts")).contains("admits 0 of 2");

        long key = snapshot().tables().get("criteria").rows().get(0).key();
        onFx(() -> workspace().study.apply(Studies.batch(Studies.set("criteria", key, "seconds", "1.5"))));
        click("#tab-simulate");
        assertThat(text("#simulate-status")).contains("3 stored runs come from other inputs");
    }

    @Test
    void stopEndsASimulatorThatHangs() throws IOException {
        openPage("hang");
        click("#simulate-start");
        answer(true);
        until(() -> !grid.starts().isEmpty());
        settle();
        assertThat(text("#simulate-status")).contains("0 of at most 3");

        click("#simulate-stop");
        until(() -> lookup("#simulate-start").query().isVisible());
        settle();
        assertThat(text("#simulate-status")).contains("Up to 3 runs are left");
    }
}
