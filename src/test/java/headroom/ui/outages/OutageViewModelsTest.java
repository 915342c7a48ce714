package headroom.ui.outages;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.run.files.Sample;
import headroom.store.sqlite.StudyFile;
import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.study.Period;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import headroom.ui.figure.Sheet;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.ViewModelTestBase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Three units of 100 MW against a reserve of 50 MW: the margin is 250 MW less the load, and 100 less for each unit out. */
class OutageViewModelsTest extends ViewModelTestBase {
    private OutagePlanner planner;

    @BeforeEach
    void openPlan() {
        Sketch sketch = Sketch.cityWithPlant()
                .loads(60, 100, 160, 80, 90, 80, 120, 130, 140)
                .add("series", "time,demand", "@24,140")
                .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes")
                .add(
                        "outages",
                        "id,equipment,kind,start,end,status",
                        "NEW,A1,out,@1,@3,requested",
                        "OLD,A2,out,@5,@7,");
        Path file = folder.resolve("plan.headroom");
        StudyFile.create(file, Layers.of(sketch.tables()));
        open(file);
        planner = new OutagePlanner(study, workspace.runs, workspace.navigator, notices, workspace.workers);
    }

    @Test
    void aTypedPeriodMovesTheOutageThatWasShownEvenIfAnotherIsChosenFirst() {
        OutagesViewModel model = new OutagesViewModel(planner, notices);
        model.refresh();
        model.period.until.text.set("2027-01-18 00:30");
        assertThat(model.period.until.error.getValue()).contains("must come after the start");
        model.period.until.text.set("2027-01-18 04:00");
        model.outage.select(planner.entries().get(1));
        model.refresh();
        settle();
        assertThat(outages()).extracting(Outage::period).containsExactly(hours(1, 4), hours(5, 7));
        assertThat(model.period.read()).isEqualTo(hours(5, 7));
    }

    @Test
    void movingAnApprovedBarMakesItARequestAndSolvesTheMarginsAgain() {
        QueueViewModel queue = new QueueViewModel(planner, cursor, notices, workspace.workers.latestTask());
        QueueChartsViewModel model = new QueueChartsViewModel(queue, notices, workspace.workers.latestTask());
        model.refresh(study.snapshot());
        assertThat(model.canSolve.get()).isTrue();
        model.solve();
        settle();
        assertThat(marginMw(5)).isCloseTo(30, within(0.01));

        queue.hold(planner.entries().get(1).over(hours(3, 5)));
        queue.drop();
        settle();
        model.refresh(study.snapshot());
        finish(model.bar.solve);
        model.refresh(study.snapshot());
        settle();

        assertThat(outages().get(1).status()).isEqualTo(OutageStatus.REQUESTED);
        assertThat(marginMw(5)).isCloseTo(130, within(0.01));
    }

    @Test
    void theBestWindowAvoidsThePeakAndTheOtherOutage() {
        FinderViewModel model = new FinderViewModel(planner, cursor, notices, workspace.workers.latestTask());
        solve(model);
        // From 02:00 to 04:00 the load is at most 90 MW.
        assertThat(model.status.get().text()).contains("for A1", "60 MW");
        model.take();
        settle();
        model.refresh(study.snapshot());
        assertThat(outages().get(0).period()).isEqualTo(hours(2, 4));
        assertThat(model.status.get().tone()).as("the search stays current").isEqualTo(Tone.QUIET);

        set("outages", 1, "end", "2027-01-18T06:00");
        settle();
        model.refresh(study.snapshot());
        assertThat(model.status.get().tone()).isEqualTo(Tone.OUTDATED);
    }

    @Test
    void aWindowCanBeSoughtForAPumpOrABattery() {
        open(Sample.PUMPED_STORAGE);
        OutagePlanner own = new OutagePlanner(study, workspace.runs, workspace.navigator, notices, workspace.workers);
        FinderViewModel model = new FinderViewModel(own, cursor, notices, workspace.workers.latestTask());

        model.refresh(study.snapshot());

        assertThat(model.equipment.items.get()).contains("PEAK_PUMP", "BATTERY");
    }

    @Test
    void riskIsSampledOverTheChosenOutage() {
        RiskViewModel model = new RiskViewModel(planner, cursor, notices, workspace.exports);
        model.samples.text.set("20");
        solve(model);
        assertThat(model.period.read()).isEqualTo(hours(1, 3));
        // No unit fails by chance, so every sample has the deficit at the peak of 160 MW.
        Sheet.Line day = model.figures.get().orElseThrow().days().lines().get(0);
        assertThat(day.shown(1, study.snapshot().formats())).startsWith("100 (");
    }

    private void solve(SolveFormViewModel<?> model) {
        model.fill();
        model.start();
        finish(model.solve);
        model.refresh(study.snapshot());
        settle();
    }

    private void finish(BackgroundSolve<?> solve) {
        pump(() -> solve.state().done().isEmpty());
        settle();
    }

    private List<Outage> outages() {
        return study.snapshot().sound().planning().outages();
    }

    private double marginMw(int step) {
        return study.snapshot()
                .results()
                .reserves()
                .marginMw(study.snapshot().steps().get(step), "R");
    }

    private static Period hours(int from, int until) {
        return new Period(at(from), at(until));
    }
}
