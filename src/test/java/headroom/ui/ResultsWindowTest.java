package headroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Messages;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.study.Unit;
import headroom.table.Studies;
import headroom.table.edit.Scenario;
import headroom.ui.chart.ChartPane;
import headroom.ui.chart.LaneFigure;
import headroom.ui.chart.TimeFigure;
import headroom.ui.chart.Trace;
import headroom.ui.part.SheetPane;
import headroom.ui.workspace.Run.RunKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** In three-zones, 10NS is 5,700 MW less the demand, which peaks at 5,750 MW at 18:00. */
class ResultsWindowTest extends WindowTestBase {
    private static final int PEAK = 18;

    @Test
    void runsBothModelsAndShowsThemAgainWithoutSolving() throws IOException {
        open(Sample.THREE_ZONES);
        click("#welcomeRun");
        assertThat(text("#headline")).contains("Next deficit on Mon 18 Jan 18:00", "10NS −50 MW");
        assertThat(text("#tile-10NS")).contains("1,800 MW", "Lowest −50 MW", "Deficit 18 Jan 18:00");
        assertThat(((LaneFigure) figure("#heat-map"))
                        .lane("10NS")
                        .cells()
                        .get(PEAK)
                        .value())
                .isCloseTo(-50, within(0.01));

        click("#see-why", "#reserve-10NS");
        assertThat(text("#time")).isEqualTo("Mon 18 Jan 18:00");
        assertThat(text("#margin")).isEqualTo("−50 MW");
        assertThat(text("#restoration"))
                .contains("Demand response", "Lower voltage by 3 %")
                .doesNotContain("Shed load");
        until(() -> lookup(Messages.text("margins.bottledWorking")).tryQuery().isEmpty());
        assertThat(text("#why")).contains("NORTH_TRANSFER", "flow(EAST_SOUTH)", "is bottled up");

        Path csv = picker.answer(folder.resolve("margin.csv"));
        click("#margin-chart .export", "#export-csv");
        assertThat(Files.readAllLines(csv).get(1 + PEAK)).startsWith("2027-01-18T18:00-05:00,-50,");
        Path png = picker.answer(folder.resolve("margin.png"));
        click("#margin-chart .export", "#export-png");
        assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThanOrEqualTo(1600);

        click("#view-schedule");
        String verdict = text("#schedule-verdict");
        assertThat(verdict).contains("Every rule is satisfied");
        assertGenerationMeetsTheLoad();
        click("#tab-frequency");
        TimeFigure sfcUp = (TimeFigure) figure("#frequency-0");
        assertThat(sfcUp.trace("Required").values()).containsOnly(100);
        assertThat(DoubleStream.of(sfcUp.trace("Available").values()))
                .hasSize(24)
                .allMatch(mw -> mw > 99.9);

        reopen();
        assertThat(text("#tile-10NS")).contains("Lowest −50 MW");
        click("#view-schedule");
        assertThat(text("#schedule-verdict")).isEqualTo(verdict);
        assertGenerationMeetsTheLoad();
        assertThat(ask(() -> workspace().runs.lastRun().get())).isEmpty();
    }

    @Test
    void aProgrammedActionOutdatesItsStepAndThenCounts() {
        openTheEvening();
        click("#view-reserves", "#run-reserves", "#reserve-10NS");
        clickOn(at("#margin-chart", 1, 20));
        settle();
        click("#program", "#confirm");
        assertThat(text("#outdated")).contains("1 of the 4 ");
        assertThat(text("#stepTitle")).endsWith("(outdated)");
        assertThat(((TimeFigure) figure("#margin-chart")).outdated())
                .containsExactly(snapshot().steps().get(1));

        click("#refresh-reserves");
        assertThat(text("#outdated")).isEmpty();
        // 40 MW of demand response, and 0.7 % of 5,750 MW.
        assertThat(snapshot().results().reserves().marginMw(snapshot().steps().get(1), "10NS"))
                .isCloseTo(-50 + 40 + 40.25, within(0.01));
        assertThat(text("#restoration")).contains("Programmed: Demand response", "No action is needed");
    }

    @Test
    void anOverrideIsHeldAndAnImpossibleOneSaysWhy() {
        open(Sample.THREE_ZONES);
        click("#view-schedule", "#run-schedule", "#tab-units");
        drag(at("#plant-timeline", 1, 0)).dropTo(at("#plant-timeline", 3, 0));
        settle();
        tickOnly(2, 3, 4, 5, 6, 7);
        click("#override");
        assertThat(text("#configuration")).startsWith("6 units: UPPER_2");
        assertThat(text("#schedule-verdict")).startsWith("Outdated");
        click("#resolve");
        assertThat(text("#schedule-verdict"))
                .contains("Every rule is satisfied", "compared with the previous schedule");
        LaneFigure units = (LaneFigure) figure("#unit-timeline");
        for (int step = 1; step <= 3; step++) {
            assertThat(units.lane("UPPER_1").cells().get(step).value()).isZero();
            assertThat(units.lane("UPPER_7").cells().get(step).value()).isGreaterThan(250);
            assertThat(units.lane("UPPER_7").cells().get(step).fill().flagged()).isTrue();
        }
        assertThat(units.lane("UPPER_7").cells().get(4).fill().flagged()).isFalse();

        clickOn(at("#plant-timeline", PEAK, 0));
        settle();
        tickOnly(1, 2);
        click("#override", "#resolve", "#tab-violations");
        assertThat(find("#violations", SheetPane.class).sheet().lines()).anySatisfy(line -> {
            assertThat(line.time()).contains(snapshot().steps().get(PEAK).start());
            assertThat(line.cells().get(1).toString()).matches("Zone SOUTH is .* MW short");
            assertThat(line.cells().get(4).toString()).contains("An override makes UPPER run UPPER_1 UPPER_2");
        });
        assertThat(text("#schedule-verdict")).contains("This schedule breaks", "An override makes UPPER");
        assertThat(text("#schedule-warnings")).contains("It is proven that no plan holds every rule");
        click("#view-overview");
        assertThat(text("#plan-notice")).contains("This schedule breaks");
        click("#see-schedule");

        click("#tab-units", "#clear", "#clearPlant");
        assertThat(snapshot().study().orElseThrow().overrides())
                .singleElement()
                .extracting(override -> override.period().hours())
                .isEqualTo(3.0);
    }

    @Test
    void aCopiedScenarioWithAnOutageIsRunAndCompared() throws IOException {
        openTheEvening();
        click("#scenarioMenu", "#copyScenario");
        typeInto("#answer", "<No tie>");
        type(KeyCode.ENTER);
        settle();
        assertThat(snapshot().scenario()).isEqualTo("<No tie>");
        click("#later", "#later", "#scenarioMenu", "#addOutage");
        pick("#equipment", "neigh");
        click("#confirm", "#view-compare");
        assertThat(text("#caveats")).contains("have not been fully run: Base, <No tie>");

        click("#run-compared");
        assertThat(text("#caveats")).doesNotContain("Not fully run", "Outdated", "breaks rules");
        assertThat(find("#inputs", SheetPane.class).sheet().lines())
                .singleElement()
                .satisfies(line -> assertThat(line.cells().toString()).contains("Outages", "NEIGHBOUR"));
        // The tie gave 10NS 200 MW, and 10S nothing.
        LaneFigure changes = (LaneFigure) figure("#margin-changes");
        assertThat(changes.lane("10NS").cells().get(2).value()).isCloseTo(-200, within(0.01));
        assertThat(changes.lane("10NS").cells().get(3).value()).isCloseTo(0, within(0.01));
        assertThat(changes.lane("10S").cells().get(2).value()).isCloseTo(0, within(0.01));

        Path report = picker.answer(folder.resolve("report.html"));
        click("#report-comparison");
        assertThat(Files.readString(report))
                .contains("&lt;No tie&gt;", "NEIGHBOUR", "data:image/png", "committed in time")
                .doesNotContain("<No tie>", "http");
    }

    @Test
    void aGuidelineIsCheckedAndThenRepaired() throws IOException {
        openTheEvening();
        click("#view-schedule", "#tab-guideline");
        String header = "plant,start,end,units\n";
        picker.answer(
                Files.writeString(folder.resolve("bad.csv"), header + "UPER,2027-01-18T18:00,2027-01-18T19:00,\n"));
        click("#load-guideline");
        assertThat(text("#notice")).contains("bad.csv was not loaded", "row 2", "UPER");
        picker.answer(Files.writeString(
                folder.resolve("owner.csv"),
                "Sent,Monday\n" + header + "UPPER,2027-01-18T18:00,2027-01-18T19:00,UPPER_1 UPPER_2\n"));
        click("#load-guideline");
        assertThat(text("#notice")).contains("guideline, row 1", "left out");
        click("#check-guideline");
        assertThat(text("#schedule-verdict")).contains("This schedule breaks", "18:00");

        click("#tab-guideline", "#repair-guideline");
        assertThat(text("#schedule-verdict")).contains("Every rule is satisfied");
        assertThat(find("#departures", SheetPane.class).sheet().lines())
                .singleElement()
                .satisfies(line -> assertThat(line.cells()).contains("Upper Falls", "UPPER_1 UPPER_2"));
    }

    @Test
    void anUnstudiedTopologyIsSaidAtTheTopAndInTheHeatMap() {
        openTheEvening();
        onFx(() -> workspace()
                .study
                .apply(Studies.batch(
                        Studies.insert("equipment", workspace().study.newKey(), "id", "LINE_7", "link", "NORTH_SOUTH"),
                        Studies.insert(
                                "outages",
                                workspace().study.newKey(),
                                "equipment",
                                "LINE_7",
                                "kind",
                                "out",
                                "start",
                                "2027-01-18T19:00",
                                "end",
                                "2027-01-18T20:00"))));
        click("#view-reserves", "#run-reserves", "#view-overview", "#show-unstudied");
        assertThat(text("#unstudied")).contains("Unstudied topology", "LINE_7", "One step");
        assertThat(text("#time")).isEqualTo("Mon 18 Jan 19:00");
        assertThat(((LaneFigure) figure("#heat-map"))
                        .lane("margins.warningsLane")
                        .cells())
                .singleElement()
                .extracting(LaneFigure.Bar::period)
                .isEqualTo(snapshot().steps().get(2));
        assertThat(text("#headline")).contains("No deficit", "may be too high");
    }

    @Test
    void theTilesAreWholeInTheSmallestWindow() {
        openTheEvening();
        onFx(() -> workspace().runs.start(RunKind.RESERVES));
        settle();
        onFx(() -> stage.setWidth(stage.getMinWidth()));
        until(() -> lookup("#tile-LowHA").query().getLayoutY() > 0);
        assertThat(cutOffTexts()).isEmpty();
    }

    /** Four steps from 17:00, which solve quickly. */
    private void openTheEvening() {
        Path file = Sample.THREE_ZONES.workingCopy(folder);
        try (StudySession session = StudySession.open(file)) {
            long key = session.tables(Scenario.BASE).get("steps").rows().get(0).key();
            session.apply(
                    Scenario.BASE,
                    Studies.batch(
                            Studies.set("steps", key, "start", "2027-01-18T17:00"),
                            Studies.set("steps", key, "count", "4")));
        }
        open(file);
    }

    /** The links of three-zones lose nothing. */
    private void assertGenerationMeetsTheLoad() {
        TimeFigure generation = (TimeFigure) figure("#generation-0");
        assertThat(generation.traces().stream()
                        .filter(trace -> trace.style() == Trace.Style.STACKED)
                        .mapToDouble(trace -> trace.values()[PEAK])
                        .sum())
                .isCloseTo(5750, within(0.1));
        assertThat(generation.trace("SOUTH").values()[PEAK]).isCloseTo(80, within(0.01));
    }

    private void tickOnly(Integer... numbers) {
        for (Unit unit : snapshot().study().orElseThrow().plant("UPPER").units()) {
            if (find("#unit-" + unit.id(), CheckBox.class).isSelected()
                    != List.of(numbers).contains((int) unit.order())) {
                clickOn("#unit-" + unit.id() + " .box");
            }
        }
    }

    private Point2D at(String chart, int step, double y) {
        double middle = snapshot().steps().get(step).start().plusSeconds(1800).toEpochMilli();
        return ask(() -> lookup(chart).queryAs(ChartPane.class).onScreen(middle, y));
    }
}
