package headroom.ui.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.network.SmallGrid;
import headroom.run.solve.SecurePlan;
import headroom.store.sqlite.StudyFile;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import headroom.ui.chart.NetworkFigure.BranchLook;
import headroom.ui.chart.NetworkFigure.BusLook;
import headroom.ui.chart.NetworkFigure.DrawnBranch;
import headroom.ui.figure.Sheet;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Two like plants feed a city over a triangle of like lines, with loads of 200, 280 and 180 MW. Each plant's line carries
 * half of the load, and all of it once the other is lost. Only the first plant's line has a rating, of 250 MVA.
 */
class NetworkViewModelsTest extends ViewModelTestBase {
    private static final String RATED = "B1_B3_1";
    private static final String OTHER = "B2_B3_1";

    private NetworkViewModel model;

    @Test
    void choosingAFindingShowsItsFlowsBeforeAndAfter() throws IOException {
        show(triangle());
        assertThat(model.findings.status.get().text()).contains("no step is known to be secure");
        assertThat(strip()).containsExactly("Not judged", "Not judged", "Not judged");
        assertThat(branch(RATED).mw()).isCloseTo(100, within(0.5));

        analyse();
        assertThat(strip()).containsExactly("Secure", "Insecure", "Secure");
        assertThat(model.findings.status.get().text()).startsWith("Insecure steps: 1 of 3.");
        model.findings.selected.set(0);
        refresh();
        assertThat(cursor.step()).isEqualTo(1);
        assertThat(shown().figure().title()).isEqualTo("18 Jan 01:00 · Forecast · After the loss of " + OTHER);
        assertThat(branch(RATED).look()).isEqualTo(BranchLook.OVERLOADED);
        assertThat(branch(OTHER).look()).isEqualTo(BranchLook.LOST);
        List<Sheet.Line> lines = shown().sheet().lines();
        assertThat(lines.get(0).cells()).contains(OTHER, "Lost");
        assertThat(lines.get(1).cells().subList(1, 5).stream().map(cell -> Math.round((Double) cell)))
                .containsExactly(140L, 280L, 56L, 112L);

        model.diagram.showsBefore.set(true);
        refresh();
        assertThat(branch(RATED).look()).isEqualTo(BranchLook.LIGHT);

        Path out = picker.answer(folder.resolve("out"));
        model.findings.export();
        settle();
        assertThat(Files.readAllLines(out.resolve("findings.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("2027-01-18T01:00-05:00,B2_B3_1,B1_B3_1,overload,280.");
    }

    @Test
    void emergencyRatingsHaveAnAnalysisOfTheirOwn() {
        show(triangle());
        analyse();
        model.emergency.select(true);
        refresh();
        assertThat(strip()).containsOnly("Not judged");
        analyse();
        assertThat(model.findings.status.get().tone()).isEqualTo(Tone.QUIET);
        model.findings.allSteps.set(false);
        model.emergency.select(false);
        refresh();
        assertThat(strip()).containsExactly("Secure", "Insecure", "Secure");
        assertThat(analysis().findings()).isEmpty();

        cursor.moveTo(1);
        model.emergency.select(true);
        model.diagram.contingency.set(OTHER);
        refresh();
        assertThat(branch(RATED).loading()).isCloseTo(280 / 375.0, within(0.002));
    }

    @Test
    void noStepIsSecureUnlessItWasJudgedSinceTheLastEdit() {
        show(triangle());
        model.findings.analyseStep();
        finish();
        assertThat(strip()).containsExactly("Secure", "Not judged", "Not judged");
        assertThat(model.findings.status.get().tone()).isEqualTo(Tone.WARNING);

        set("series", 0, "demand", "270");
        refresh();
        assertThat(strip()).containsOnly("Not judged");
        assertThat(model.findings.status.get().tone()).isEqualTo(Tone.OUTDATED);
        assertThat(analysis().canExport()).isFalse();
        assertThat(branch(RATED).mw()).isCloseTo(135, within(0.5));
        analyse();
        assertThat(strip()).containsExactly("Insecure", "Insecure", "Secure");
    }

    /** A line of 0.4 per unit brings at most 1 / (2 × 0.4) per unit, or 125 MW, to a bus whose voltage is not held. */
    @Test
    void aCaseWithNoSolutionHasNoFlowsAndIsNotSecure() {
        show(new SmallGrid()
                .generator(1, 300, 400, 999)
                .load(2, 300, 0)
                .line(1, 2, 0.4, 900)
                .sketch(folder));
        analyse();
        assertThat(strip()).containsExactly("No solution");
        assertThat(branch("B1_B2_1").look()).isEqualTo(BranchLook.NO_FLOW);
        assertThat(model.diagram.status.get().tone()).isEqualTo(Tone.DANGER);
    }

    @Test
    void whatIsOutOrCutOffIsMarked() {
        show(SmallGrid.triangle(100, 100, 250)
                .line(3, 4, 0.02, 0)
                .line(4, 5, 0.02, 0)
                .load(5, 10, 0)
                .dcLine(1, 2, 20)
                .sketch(folder)
                .outage("out", "B3_B4_1"));
        assertThat(branch("B3_B4_1").look()).isEqualTo(BranchLook.OUT);
        assertThat(branch("B4_B5_1").look()).isEqualTo(BranchLook.CUT_OFF);
        assertThat(shown().figure().buses())
                .filteredOn(bus -> bus.look() == BusLook.DEAD)
                .extracting(bus -> bus.place().id())
                .containsExactlyInAnyOrder("B4", "B5");
        assertThat(shown().figure().branches()).extracting(DrawnBranch::label).contains("DC 20 MW");

        model.diagram.contingency.set("B3_B4_1");
        refresh();
        assertThat(model.diagram.status.get().text()).contains("B3_B4_1 is not a contingency at this step");
    }

    @Test
    void aLargeNetworkIsDrawnAboutTheChosenElement() {
        SmallGrid chain = new SmallGrid().generator(1, 1, 400, 999).load(130, 1, 0);
        IntStream.range(1, 130).forEach(bus -> chain.line(bus, bus + 1, 0.001, 100));
        show(chain.sketch(folder));
        model.diagram.element.set("B60_B61_1");
        refresh();
        assertThat(shown().figure().buses()).hasSize(22);
        assertThat(shown().figure().buses())
                .filteredOn(bus -> bus.look() == BusLook.CONTINUING)
                .extracting(bus -> bus.place().id())
                .containsExactlyInAnyOrder("B50", "B71");
    }

    @Test
    void aDerivedLimitIsOneEditAndTheNewScheduleHoldsIt() {
        show(lopsided());
        run(RunKind.SCHEDULE);
        analyse();
        model.findings.selected.set(0);
        refresh();
        assertThat(shown().figure().title()).contains("Schedule", "B1_B2_1");
        model.limit.derive();
        settle();
        assertThat(model.limit.offer.get().orElseThrow().inequality()).contains("P(PLANT_1)", "≤");

        model.limit.addAndSchedule();
        finish();
        assertThat(study.tables().get("limits").rows()).hasSize(1);
        model.diagram.contingency.set("B1_B2_1");
        refresh();
        assertThat(branch(RATED).mw()).isBetween(240.0, 250.0);
        assertThat(strip()).containsExactly("Secure");

        study.undo();
        refresh();
        assertThat(study.tables().get("limits").rows()).isEmpty();
        analyse();
        assertThat(strip()).as("the schedule is outdated").containsExactly("Not judged");
    }

    @Test
    void aSecureScheduleChangesNothingUntilItIsKept() {
        show(lopsided());
        model.runs.secure();
        finish();
        assertThat(model.securing.status.get().tone()).isEqualTo(Tone.QUIET);
        SecurePlan plan =
                model.runs.securing.state().answer().orElseThrow().value().plan();
        assertThat(plan.costBefore()).isLessThan(plan.schedule().assessment().cost());
        assertThat(study.tables().get("limits").rows()).isEmpty();
        assertThat(study.snapshot().results().schedule()).isEmpty();

        model.runs.accept();
        finish();
        assertThat(model.securing.open.get()).isFalse();
        assertThat(study.tables().get("limits").rows())
                .hasSameSizeAs(plan.limits())
                .isNotEmpty();
        assertThat(study.snapshot().results().scheduleOutdated()).isFalse();
        assertThat(model.dispatch.get()).isEqualTo(DispatchChoice.SCHEDULE);
        assertThat(strip()).containsExactly("Secure");

        model.runs.secure();
        finish();
        set("units", 0, "opt_mw", "290");
        refresh();
        assertThat(model.securing.canAccept.get()).isFalse();
        model.runs.accept();
        pump(workspace::isIdle);
        assertThat(notices.current.get().orElseThrow().text()).contains("nothing was added");
    }

    /** With its margin used, both plants give all of their 400 MW. */
    @Test
    void aReservesDispatchIsNamedAndAnalysed() {
        show(triangle().replace("reserves", "id,direction,yield,requirement,restore", "R,up,max,0,yes"));
        run(RunKind.RESERVES);
        refresh();
        model.dispatch.select(model.dispatch.items.get().get(1));
        analyse();
        assertThat(shown().figure().title()).contains("Reserve R");
        assertThat(branch(RATED).mw()).isCloseTo(400, within(1.0));
        assertThat(strip()).hasSize(3).doesNotContain("Secure", "Not judged");
    }

    private Sketch triangle() {
        return SmallGrid.triangle(100, 100, 250)
                .sketch(folder)
                .replace("steps", "start,minutes,count", "@0,60,3")
                .add("series", "time,demand", "@0,200", "@1,280", "@2,180")
                .set("zones", ".*", "load_mw", "demand");
    }

    /** The cheapest schedule has the first plant give all 300 MW, which take the rated line once that from 1 to 2 is lost. */
    private Sketch lopsided() {
        return SmallGrid.triangle(300, 0, 250)
                .line(2, 3, 0.02, 0)
                .sketch(folder)
                .setting("yield_cost", 1)
                .set("units", "G1_1", "opt_mw", "300")
                .set("units", "G2_1", "opt_mw,min_mw", "1,1")
                .outage("forced_on", "G1_1", "G2_1");
    }

    private void show(Sketch sketch) {
        Path file = folder.resolve("grid.headroom");
        StudyFile.create(file, Layers.of(sketch.tables()));
        open(file);
        workspace.runs.limitWork(0);
        NetworkRuns runs = new NetworkRuns(study, workspace.runs, workspace.workers);
        model = new NetworkViewModel(runs, cursor, workspace.exports, workspace.workers);
        refresh();
    }

    private void refresh() {
        settle();
        model.refresh(study.snapshot());
        settle();
    }

    private void analyse() {
        model.runs.analyseAll();
        finish();
    }

    private void finish() {
        settle();
        pump(() -> model.runs.analysis.state().done().isEmpty()
                && model.runs.securing.state().done().isEmpty());
        refresh();
    }

    private DiagramViewModel.ShownCase shown() {
        return model.diagram.shown.get().orElseThrow();
    }

    private FindingsViewModel.ShownAnalysis analysis() {
        return model.findings.shown.get().orElseThrow();
    }

    private DrawnBranch branch(String id) {
        return shown().figure().branches().stream()
                .filter(branch -> branch.place().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private List<String> strip() {
        return analysis().strip().lane("security").cells().stream()
                .map(cell -> cell.detail().lines().findFirst().orElseThrow())
                .toList();
    }
}
