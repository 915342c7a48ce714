package headroom.ui.outages;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.result.StepReserves;
import headroom.run.session.DecisionEntry;
import headroom.run.session.DecisionLog;
import headroom.season.SeasonGoal;
import headroom.store.sqlite.StudyFile;
import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.table.Row;
import headroom.table.Sketch;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import headroom.ui.figure.QueueEntry;
import headroom.ui.workspace.BackgroundSolve;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.ViewModelTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Three units of 100 MW against a reserve of 50 MW: the margin is 250 MW less the load, and 100 less for each unit out. */
class QueueViewModelsTest extends ViewModelTestBase {
    private OutagePlanner planner;
    private QueueViewModel queue;

    @BeforeEach
    void openQueue() {
        Sketch sketch = Sketch.cityWithPlant()
                .loads(60, 100, 160, 80, 90, 80, 120, 130, 140)
                .add("series", "time,demand", "@24,140")
                .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes")
                .add("outages", "id,equipment,kind,start,end,status", "OLD,A3,out,@6,@7,")
                .add(
                        "requests",
                        "id,equipment,hours,preferred,crew,reason,after",
                        "ONE,A1,2,@2,Nord,Réparer la vanne,",
                        "TWO,A2,1,@3,Sud,,",
                        "LATER,A2,1,,,,ONE");
        Path file = folder.resolve("queue.headroom");
        StudyFile.create(file, Layers.of(sketch.tables()));
        open(file);
        planner = new OutagePlanner(study, workspace.runs, workspace.navigator, notices, workspace.workers);
        queue = new QueueViewModel(planner, cursor, notices, workspace.workers.latestTask());
    }

    @Test
    void theFilterIgnoresAccentsAndTheCountSaysThatItHides() {
        queue.grouping.set(QueueFilter.QueueGrouping.CREW);
        assertThat(titles())
                .containsExactly("Nord (1)", "ONE A1", "Sud (1)", "TWO A2", "No crew (2)", "LATER A2", "OLD A3");
        assertThat(queue.count.get()).isEqualTo("Outages: 4");

        queue.grouping.set(QueueFilter.QueueGrouping.PLANT);
        queue.search.set("REPARER unit");
        assertThat(titles()).containsExactly("A (1)", "ONE A1");
        assertThat(queue.count.get()).isEqualTo("Showing 1 of 4");

        queue.clearFilter();
        queue.shown.set(QueueFilter.Shown.UNDATED);
        assertThat(titles()).containsExactly("A (1)", "LATER A2");
    }

    @Test
    void aBarNeverShowsTheMarginsOfAnotherPositionOrAnotherStudy() {
        assertThat(barVerdict(entry("ONE"))).contains("is 60 MW");
        StepReserves kept = planner.bar.solved().get(0);

        QueueEntry earlier = entry("ONE").startingAt(at(1));
        planner.bar.ask(study.snapshot(), Optional.of(earlier));
        assertThat(planner.bar.verdict(study.formats()).text()).doesNotContain("60 MW");
        assertThat(barVerdict(earlier)).contains("is −10 MW");
        assertThat(planner.bar.solved().get(1))
                .as("the hour that both cover is solved once")
                .isSameAs(kept);

        set("outages", 0, "start", "2027-01-18T01:00");
        settle();
        assertThat(barVerdict(earlier)).contains("is −110 MW");
    }

    @Test
    void aDropIsOneUndoStepAndALockedBarStays() {
        queue.hold(entry("ONE").over(new Period(at(3), at(6))));
        queue.drop();
        settle();
        assertThat(entry("ONE").periods()).containsExactly(new Period(at(3), at(6)));
        assertThat(queue.held.get()).isEmpty();
        study.undo();
        settle();
        assertThat(entry("ONE").periods()).containsExactly(new Period(at(2), at(4)));

        queue.selected.set(List.of(entry("ONE")));
        queue.lock();
        settle();
        assertThat(queue.hold(entry("ONE").startingAt(at(3)))).isFalse();
        assertThat(notices.current.get().orElseThrow().text()).contains("is locked");

        queue.delete();
        settle();
        assertThat(entry("LATER").request().orElseThrow().after()).isEmpty();
    }

    @Test
    void dailyWorkIsNudgedBackOverAWeekend() {
        set("requests", 0, "pattern", "daily");
        set("requests", 0, "hours", "12");
        settle();
        TimelineScale year = new TimelineScale(
                new Period(at(0), at(8760)), 700, study.formats().zone());

        // The study starts on a Monday.
        assertThat(year.nudged(entry("ONE"), TimelineScale.Grip.WHOLE, -1).periods())
                .containsExactly(new Period(at(-64), at(-56)), new Period(at(8), at(12)));
    }

    @Test
    void requestsThatAreHarmlessAloneAreJudgedTogetherAndApprovedAsOneEdit() {
        DecisionViewModel decision = decision(RequestStatus.APPROVED, "ONE", "TWO", "LATER");

        // At 03:00 the load is 90 MW, and each alone leaves 60.
        assertThat(decision.verdict.get().text()).contains("these 2 together", "−40 MW");
        assertThat(decision.about).contains("stay as they are: LATER A2");
        assertThat(decision.confirm()).as("with no reason").isFalse();
        decision.reason.set("Imports are booked");
        assertThat(decision.confirm()).isTrue();
        settle();
        assertThat(statuses()).containsExactly(RequestStatus.APPROVED, RequestStatus.APPROVED, RequestStatus.REQUESTED);
        assertThat(DecisionLog.entries(study.tables()))
                .extracting(DecisionEntry::reason)
                .containsExactly("Imports are booked", "Imports are booked");

        study.undo();
        settle();
        assertThat(statuses()).containsOnly(RequestStatus.REQUESTED);
    }

    @Test
    void aDecisionIsNotMadeOnAnAssessmentFromBeforeAnEdit() {
        DecisionViewModel decision = decision(RequestStatus.APPROVED, "TWO");
        assertThat(decision.verdict.get().text()).contains("60 MW");
        set("requests", 1, "preferred", "2027-01-18T01:00");
        settle();

        assertThat(decision.confirm()).isFalse();
        finish(decision.assessment);
        decision.refresh();
        assertThat(decision.warnings.get()).contains("−10 MW");
    }

    @Test
    void workStartsAndEndsAtTheTimesThatAreGiven() {
        set("requests", 0, "status", "approved");
        settle();
        for (RequestStatus status : List.of(RequestStatus.STARTED, RequestStatus.ENDED)) {
            DecisionViewModel decision = decision(status, "ONE");
            decision.actual.set(status == RequestStatus.STARTED ? "2027-01-18 02:30" : "2027-01-18 05:00");
            assertThat(decision.confirm()).isTrue();
            settle();
        }
        assertThat(entry("ONE").periods()).containsExactly(new Period(at(2.5), at(5)));
    }

    @Test
    void aPlacedSeasonCountsInItsScenarioAndAcceptingCopiesOnlyItsDates() {
        SeasonViewModel season = planner.season;
        season.aim.set(SeasonGoal.Aim.FEWEST_MOVES);
        season.place();
        pump(() -> !season.scenario.get().isEmpty());
        season.refresh(study.snapshot());
        assertThat(season.status.get().text())
                .contains("Placed: 3 of 3", "Moved from their preferred start: 1", "Season 1")
                .doesNotContain("Before");
        assertThat(entry("LATER").hasDates()).as("in the base").isFalse();

        season.show();
        settle();
        season.refresh(study.snapshot());
        assertThat(season.trialNote.get().text()).contains("tries a season");
        assertThat(study.snapshot().sound().outages()).hasSize(4);
        List<Period> placed = entry("LATER").periods();

        season.accept();
        settle();
        assertThat(study.snapshot().scenario()).isEqualTo(Scenario.BASE);
        assertThat(entry("LATER").periods()).isEqualTo(placed).isNotEmpty();
        assertThat(study.snapshot().sound().outages()).extracting(Outage::id).containsExactly("OLD");
    }

    @Test
    void aDeficitUnderAnApprovedOutageIsToldWithItsRecall() {
        set("outages", 0, "start", "2027-01-18T01:00");
        settle();
        ReviewViewModel review = new ReviewViewModel(study, workspace.runs, notices, workspace.workers, () -> at(0));
        run(RunKind.RESERVES);
        review.refresh(study.snapshot());
        assertThat(review.alert.get().text()).contains("falls to −10 MW");
        finish(review.solve);
        review.refresh(study.snapshot());
        assertThat(review.alert.get().text()).contains("−10 MW", "putting off OLD A3 cures it");

        study.undo();
        run(RunKind.RESERVES);
        review.refresh(study.snapshot());
        assertThat(review.alert.get().text()).isEmpty();
    }

    @Test
    void theRiskOfARequestCountsAllItsEquipment() {
        set("requests", 0, "equipment", "A1 A2");
        settle();
        AssessmentViewModel model = new AssessmentViewModel(planner, workspace.exports);
        model.sampleRisk();
        finish(planner.risk);
        model.refresh();

        // No unit fails by chance. One unit out leaves 60 MW, and two leave −40.
        assertThat(model.riskStatus.get().text()).contains("deficit is 100 %", "against 0 % without");
    }

    @Test
    void timesInAReasonAreWordedForTheWindow() {
        assertThat(study.formats()
                        .readable(Message.of("season.atBest", study.formats().iso(at(8)))))
                .endsWith("start, 18 Jan 2027 08:00");
    }

    @Test
    void theFormRefusesACircleAndChangesOnlyWhatWasTyped() {
        RequestFormViewModel form =
                new RequestFormViewModel(planner, entry("ONE").request());
        Row before = study.tables().get("requests").rows().get(0);
        form.cell("after").set("LATER");
        form.save(() -> {});
        settle();
        assertThat(form.problem.get().text()).contains("After requests", "circle");

        form.cell("after").set("");
        form.cell("ticket").set("T-7");
        form.save(() -> {});
        settle();
        assertThat(study.tables().get("requests").rows().get(0).cells())
                .isEqualTo(before.with("ticket", "T-7").cells());
    }

    @Test
    void thePrintedPlanListsWhatTheFilterShowsAndOwnsUpToUnsolvedMargins() throws IOException {
        queue.search.set("nord");
        new PlanExports(queue, workspace.exports).open();
        settle();

        assertThat(Files.readString(picker.browsed.get(0)))
                .contains("lists 1 of", "ONE A1", "Réparer la vanne", "8 of these 8 steps are unsolved")
                .doesNotContain("TWO A2");
    }

    private DecisionViewModel decision(RequestStatus status, String... ids) {
        DecisionViewModel decision =
                new DecisionViewModel(planner, Stream.of(ids).map(this::entry).toList(), status, workspace.workers);
        decision.refresh();
        finish(decision.assessment);
        decision.refresh();
        return decision;
    }

    private String barVerdict(QueueEntry entry) {
        planner.bar.ask(study.snapshot(), Optional.of(entry));
        finish(planner.bar.solve);
        return planner.bar.verdict(study.formats()).text();
    }

    private List<String> titles() {
        queue.refresh(study.snapshot());
        settle();
        return queue.lines.get().stream().map(QueueFilter.QueueLine::title).toList();
    }

    private List<RequestStatus> statuses() {
        return study.snapshot().sound().planning().requests().stream()
                .map(OutageRequest::status)
                .toList();
    }

    private QueueEntry entry(String id) {
        return new QueueEntry(OutageWork.named(study.snapshot().sound(), id));
    }

    private void finish(BackgroundSolve<?> solve) {
        pump(() -> solve.state().done().isEmpty());
        settle();
    }
}
