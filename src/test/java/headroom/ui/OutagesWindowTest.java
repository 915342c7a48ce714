package headroom.ui;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.result.StepReserves;
import headroom.run.solve.RunLog;
import headroom.store.sqlite.StudyFile;
import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.table.Sketch;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.ui.chart.TimeFigure;
import headroom.ui.part.SheetPane;
import headroom.ui.workspace.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Three units of 100 MW against a reserve of 50 MW: the margin is 250 MW less the load, and 100 less for each unit out. */
class OutagesWindowTest extends WindowTestBase {
    private void openPlan() {
        Sketch sketch = Sketch.cityWithPlant()
                .loads(60, 100, 160, 80, 90, 80, 120, 130, 140)
                .set("units", "A.", "forced_outage_rate,repair_hours", "0.2,30")
                .add("series", "time,demand", "@24,140")
                .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes")
                .add("actions", "id,name,priority", "ASK,Ask <b>nicely,1")
                .add("effects", "action,effect,target,amount", "ASK,load,CITY,20")
                .add(
                        "outages",
                        "id,equipment,kind,start,end,status",
                        "NEW,A1,out,@1,@3,requested",
                        "OLD,A2,out,@5,@7,");
        Path file = folder.resolve("plan.headroom");
        StudyFile.create(file, Layers.of(sketch.tables()));
        open(file);
        click("#view-outages", "#solve-margins");
        assessed();
    }

    @Test
    void anAssessmentSolvedAfreshTakesNoStoredMargin() {
        openPlan();
        StepReserves peak = solved(1);
        List<StepReserves> spoilt = List.of(new StepReserves(
                peak.start(), peak.end(), peak.inputHash(), solved(0).margins(), peak.restoration(), List.of()));
        onFx(() -> workspace()
                .study
                .change((file, scenario) -> file.storeReserves(RunLog.of(scenario, spoilt, ""), "", spoilt)));
        reopen();
        click("#view-outages", "#tab-assessment");
        assessed();
        assertThat(text("#assessment-verdict")).contains("150 MW");

        click("#assess-afresh");
        assessed();
        assertThat(text("#assessment-verdict")).contains("90 MW").doesNotContain("150 MW");
    }

    @Test
    void aDailyStepIsNamedByItsWorstHourOrElseItsDay() {
        openPlan();
        long key = snapshot().tables().get("steps").rows().get(0).key();
        onFx(() -> workspace()
                .study
                .apply(Batch.of(
                        Message.of("outages.margins"),
                        new Edit.SetCell("steps", key, "minutes", "1440"),
                        new Edit.SetCell("steps", key, "count", "1"))));
        settle();
        assessed();
        assertThat(text("#request-verdict")).contains("(R, Mon 18 Jan 01:00)");
        click("#view-overview");
        assertThat(text(".root")).contains("The grid on 18 Jan 2027");
    }

    @Test
    void barsAreDraggedAndResizedAndOnlyTheStepsTouchedChange() {
        openPlan();
        assertThat(marginsMw(0)).containsExactly(150, 90, 170, 160, 170, 30, 20, 110);
        assertThat(marginsMw(1)).as("with the request").containsExactly(-10, 70);
        StepReserves untouched = solved(0);

        drag(1, 6, 4);
        assertThat(period("OLD")).isEqualTo(new Period(at(3), at(5)));
        assertThat(status("OLD")).isEqualTo(OutageStatus.REQUESTED);
        assertThat(text("#notice")).contains("OLD A2 was changed, so it is requested again");
        click("#approve-selected");
        decide(true, "");
        assertThat(marginsMw(0)).containsExactly(150, 90, 170, 60, 70, 130, 120, 110);
        assertThat(solved(0).margins()).isSameAs(untouched.margins());

        drag(1, 5, 6);
        drag(1, 3, 4);
        assertThat(period("OLD")).isEqualTo(new Period(at(4), at(6)));
        drag(1, 6, 1);
        assertThat(period("OLD")).as("an end stops short of the start").isEqualTo(new Period(at(4), at(5)));
        click("#undo");
        assessed();
        assertThat(marginsMw(1)).as("with the request").containsExactly(70, 30);
    }

    @Test
    void approvingADeficitAsksFirstAndOtherDatesMakeARequestAgain() {
        openPlan();
        click("#tab-assessment", "#approve");
        assertThat(decide(false, ""))
                .contains("Approve NEW A1?", "margin of R is −10 MW", "Without it, the margin is 90 MW");
        assertThat(status("NEW")).isEqualTo(OutageStatus.REQUESTED);
        assertThat(text("#outage-status")).contains("Requested");
        click("#approve");
        decide(true, "");
        assertThat(text("#decision-problem")).contains("Give a reason");
        decide(true, "A neighbour will help");
        assertThat(status("NEW")).isEqualTo(OutageStatus.APPROVED);
        click("#tab-history");
        assertThat(String.join(" ", lines("#history").get(0)))
                .contains("requested → approved", "A neighbour will help", "-10 MW");
        click("#tab-assessment");

        typeInto("#outage-until", "2027-01-18 06:00\n");
        assessed();
        assertThat(status("NEW")).isEqualTo(OutageStatus.REQUESTED);
        click("#approve");
        assertThat(decide(false, "")).contains("−70 MW", "It clashes with OLD A2: Worsens a deficit");
        click("#undo");
        assertThat(status("NEW")).as("one undo takes back both").isEqualTo(OutageStatus.APPROVED);
    }

    @Test
    void anAssessmentOfOtherDatesApprovesNothing() {
        openPlan();
        typeInto("#outage-from", "2027-01-18 02:00\n");
        click("#tab-assessment");
        assessed();
        click("#tab-risk");
        typeInto("#outage-from", "2027-01-18 01:00");
        click("#tab-gantt", "#approve-selected");
        assertThat(decide(false, "")).contains("margin of R is −10 MW");
        assertThat(period("NEW")).isEqualTo(new Period(at(1), at(3)));
    }

    /** Answers the question once its assessment is done, and gives its words. */
    private String decide(boolean goAhead, String reason) {
        until(() -> lookup("#go-ahead")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());
        onFx(() -> lookup("#decision-reason").queryTextInputControl().setText(reason));
        String asked = answer(goAhead);
        assessed();
        return asked;
    }

    private void choose(String item, String menu) {
        onFx(() -> lookup(menu).queryAs(MenuButton.class).getItems().stream()
                .filter(each -> item.equals(each.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    private OutageStatus status(String id) {
        return snapshot().study().orElseThrow().planning().outages().stream()
                .filter(outage -> outage.id().equals(id))
                .findFirst()
                .orElseThrow()
                .status();
    }

    @Test
    void keysAndFieldsMoveARequestAndItCountsOnceApproved() {
        openPlan();
        clickOn(point(0, 2)).push(KeyCode.SHIFT, KeyCode.RIGHT);
        assessed();
        assertThat(period("NEW")).isEqualTo(new Period(at(2), at(4)));

        typeInto("#outage-until", "2027-01-18 01:00\n");
        settle();
        assertThat(text("#notice")).contains("must come after the start");
        typeInto("#outage-until", "2027-01-18 03:00\n");
        assessed();
        assertThat(marginsMw(0)[2]).isEqualTo(170);

        click("#tab-assessment", "#approve");
        decide(true, "");
        assertThat(find("#approve", Node.class).isDisabled()).isTrue();
        click("#tab-gantt");
        assessed();
        assertThat(marginsMw(0)).startsWith(150, 90, 70, 160);
        reopen();
        assertThat(snapshot().study().orElseThrow().outages())
                .extracting(Outage::id)
                .containsExactly("NEW", "OLD");
    }

    @Test
    void aNewRequestIsAssessedAndPrinted() throws IOException {
        openPlan();
        click("#request-outage");
        pick("#equipment", "unit A3");
        typeInto("#request-hours", "one");
        typeInto("#request-preferred-day .text-field", "2027-01-18");
        typeInto("#request-preferred-time", "06:00");
        click("#confirm");
        assertThat(text("#request-problem")).contains("Hours of work", "one");
        typeInto("#request-hours", "1");
        click("#confirm", "#tab-assessment");
        assessed();
        assertThat(period("R1")).isEqualTo(new Period(at(6), at(7)));
        assertThat(text("#assessment-verdict"))
                .contains("With R1 A3", "−80 MW", "Without it, the lowest is 20 MW", "1 other outage");
        assertThat(lines("#clashes"))
                .containsExactly(List.of(
                        "OLD A2", "18 Jan 2027 05:00 to 18 Jan 07:00", "Approved", "Worsens a deficit", "−80", "100"));

        clickOn("#tab-gantt");
        settle();
        clickOn(point(0, 2));
        click("#tab-assessment");
        assessed();
        Path report = picker.answer(folder.resolve("report.html"));
        choose("report-assessment", "#assessment-report");
        assertThat(Files.readString(report))
                .contains("outage NEW A1", "−10 MW", "Ask &lt;b&gt;nicely")
                .contains("18 Jan 2027 01:00 to 18 Jan 03:00", "The risk has not been sampled")
                .doesNotContain("<b>", "print()");

        click("#sample-assessed");
        until(() -> !lookup("#stop-assessed-risk").query().isVisible());
        choose("print-assessment", "#assessment-report");
        assertThat(Files.readString(picker.browsed.get(0)))
                .contains("onload=\"print()\"", "the chance of a deficit is 100 %");
    }

    @Test
    void theFinderRanksWindowsAndMovesTheRequest() {
        openPlan();
        click("#tab-windows");
        assertThat(text("#finder-equipment")).contains("A1");
        typeInto("#finder-hours", "two");
        click("#find");
        assertThat(text("#notice")).contains("two");
        typeInto("#finder-hours", "2");
        click("#find");
        until(() -> lookup("#find").query().isVisible());
        settle();
        assertThat(lines("#windows"))
                .extracting(line -> line.get(0).substring(11) + " " + line.get(2))
                .containsExactly(
                        "02:00 60", "03:00 60", "00:00 −10", "01:00 −10", "04:00 −70", "05:00 −80", "06:00 −80");
        click("#take-window");
        assertThat(period("NEW")).isEqualTo(new Period(at(2), at(4)));
        assertThat(text("#find-verdict")).startsWith("The best window");
    }

    @Test
    void riskIsSampledWithAndWithoutTheRequest() throws IOException {
        openPlan();
        click("#tab-risk");
        typeInto("#risk-samples", "300");
        click("#sample");
        until(() -> lookup("#sample").query().isVisible());
        settle();
        assertThat(lines("#risk-indices").get(0)).startsWith("Before actions", "1 (0.988 to 1)");
        click("#tab-risk-parts");
        assertThat(lines("#risk-parts").get(0)).startsWith("2027-01");
        click("#tab-risk-days");
        // At the day's peak of 160 MW, and with A1 out, no state of the units is enough.
        assertThat(lines("#risk-days").get(0)).startsWith("18 Jan 2027", "100 (99 to 100)");
        // A sample in which no unit fails has the planned margins, and one in four is such.
        TimeFigure margins = (TimeFigure) figure("#risk-percentiles");
        assertThat(margins.trace("P95").at(at(0))).isCloseTo(-10, within(0.01));
        assertThat(margins.trace("P95 without").at(at(0))).isCloseTo(20, within(0.01));
        assertThat(text("#risk-speed")).contains("300 samples");

        Path report = picker.answer(folder.resolve("risk.html"));
        click("#report-risk");
        assertThat(Files.readString(report))
                .contains("with the outage NEW A1", "By hour of the day", "Broken down", "firm capacity");

        click("#tab-risk-causes");
        List<String> worst = lines("#risk-bad-samples").get(0);
        click("#open-sample");
        assertThat(snapshot().scenario()).isEqualTo("Sample " + worst.get(0));
        assertThat(snapshot().steps()).hasSize(24);
        assertThat(snapshot().sound().outages())
                .as("the two planned ones, and breakdowns")
                .hasSizeGreaterThan(2);
    }

    /** On the bar of a line of the queue. The study has eight hours. */
    private Point2D point(int lane, double hour) {
        return ask(() -> lookup(".gantt-cell").queryAll().stream()
                .map(TableCell.class::cast)
                .filter(cell -> cell.getIndex() == lane && cell.getTableRow().isVisible())
                .findFirst()
                .map(cell -> cell.localToScreen(cell.getWidth() * hour / 8, cell.getHeight() / 2))
                .orElseThrow());
    }

    private void drag(int lane, double fromHour, double toHour) {
        drag(point(lane, fromHour), MouseButton.PRIMARY).dropTo(point(lane, toHour));
        assessed();
    }

    private void assessed() {
        settle();
        until(() -> Screenshots.isAnswered(this));
        settle();
    }

    private Period period(String id) {
        return snapshot().study().orElseThrow().planning().outages().stream()
                .filter(outage -> outage.id().equals(id))
                .findFirst()
                .orElseThrow()
                .period();
    }

    private StepReserves solved(int step) {
        return snapshot().results().reserves().at(snapshot().steps().get(step)).orElseThrow();
    }

    private double[] marginsMw(int trace) {
        return Arrays.stream(((TimeFigure) figure("#outage-margins"))
                        .traces()
                        .get(trace)
                        .values())
                .filter(Double::isFinite)
                .map(Math::rint)
                .toArray();
    }

    private List<List<String>> lines(String query) {
        Formats formats = snapshot().formats();
        return ask(() -> lookup(query).queryAs(SheetPane.class).sheet()).lines().stream()
                .map(line -> IntStream.range(0, line.cells().size())
                        .mapToObj(column -> line.shown(column, formats))
                        .toList())
                .toList();
    }
}
