package headroom.ui.workspace;

import static headroom.table.Studies.batch;
import static headroom.table.Studies.insert;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.run.export.TableExports;
import headroom.run.files.Sample;
import headroom.run.solve.RunLog;
import headroom.study.FixedUnits;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.table.edit.Batch;
import headroom.table.edit.Edit;
import headroom.ui.chart.MapFigure;
import headroom.ui.chart.Trace;
import headroom.ui.figure.GridPoint;
import headroom.ui.figure.ReserveFigures;
import headroom.ui.figure.ScheduleSteps;
import headroom.ui.figure.Sheet;
import headroom.ui.figure.StatusMessages;
import headroom.ui.figure.ZoneMap;
import headroom.ui.part.PeriodEdits;
import headroom.ui.report.Reports;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Run.RunKind;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the workspace, and the figures that are made from them, with no window. */
class WorkspaceTest extends ViewModelTestBase {
    private List<Period> steps;

    @BeforeEach
    void openSample() {
        open(Sample.THREE_ZONES);
        steps = study.snapshot().steps();
    }

    @Test
    void anOpenEditorIsCommittedBeforeARunAndUndoOutdatesIt() {
        keepSteps(2);
        AtomicBoolean typed = new AtomicBoolean(true);
        workspace.study.addEditorHook(() -> {
            if (typed.getAndSet(false)) {
                set("series", 0, "demand", "5000");
            }
        });
        run(RunKind.RESERVES);
        assertThat(reserves().marginMw(steps.get(0), "10NS")).isCloseTo(700, within(0.01));
        assertThat(StatusMessages.reserves(workspace.study.snapshot(), 0).tone())
                .isEqualTo(Tone.QUIET);

        workspace.study.undo();
        until(workspace::isIdle);
        assertThat(reserves().outdated()).containsExactly(steps.get(0));
        assertThat(StatusMessages.reserves(workspace.study.snapshot(), 0).tone())
                .isEqualTo(Tone.OUTDATED);
        assertThat(report()).contains("Lowest margins at SOUTH (outdated)", "1 of the 2 ");
    }

    @ParameterizedTest
    @CsvSource({"CHECK_GUIDELINE, true", "REPAIR_GUIDELINE, true", "SCHEDULE, false"})
    void editingTheGuidelineOutdatesWhatFollowedIt(RunKind kind, boolean outdated) {
        keepSteps(1);
        Plant plant = workspace.study.snapshot().study().orElseThrow().plants().values().stream()
                .filter(Plant::controllable)
                .findFirst()
                .orElseThrow();
        long key = workspace.study.newKey();
        Formats formats = workspace.study.snapshot().formats();
        workspace.study.apply(batch(insert(
                "guideline",
                key,
                "plant",
                plant.id(),
                "start",
                formats.iso(steps.get(0).start()),
                "end",
                formats.iso(steps.get(0).end()))));
        run(kind);
        assertThat(workspace.study.snapshot().results().schedule()).isPresent();
        assertThat(workspace.study.snapshot().results().scheduleOutdated()).isFalse();

        workspace.study.apply(batch(
                new Edit.SetCell("guideline", key, "units", plant.units().get(0).id())));
        until(workspace::isIdle);
        assertThat(workspace.study.snapshot().results().scheduleOutdated()).isEqualTo(outdated);
        workspace.study.undo();
        until(workspace::isIdle);
        assertThat(workspace.study.snapshot().results().scheduleOutdated()).isFalse();
    }

    @Test
    void aComparisonOfPlansThatWereStoppedEarlySaysSoInItsReport() {
        keepSteps(1);
        run(RunKind.SCHEDULE);
        Schedule found = workspace.study.snapshot().results().schedule().orElseThrow();
        Schedule early = new Schedule(
                ScheduleStatus.FEASIBLE,
                found.plan(),
                found.assessment(),
                found.assessment().cost() - 250,
                1,
                found.inputHash(),
                List.of(),
                List.of());
        workspace.study.change((file, scenario) -> {
            file.createScenario("Early", scenario);
            file.storeSchedule(RunLog.of("Early", early, ""), early);
        });
        AtomicReference<List<Snapshot>> both = new AtomicReference<>();
        workspace.study.read(List.of(workspace.study.snapshot().scenario(), "Early"), both::set);
        until(workspace::isIdle);
        assertThat(new String(Reports.comparison(both.get()), StandardCharsets.UTF_8))
                .contains("between Early and Base is 0, which lies within the schedules", "Gap to the lower bound");
    }

    @Test
    void aStudyWithNoReservesIsNotReportedSafe() {
        keepSteps(1);
        workspace.study.apply(new Batch(
                Message.of("study.plain", ""),
                workspace.study.snapshot().tables().get("reserves").rows().stream()
                        .<Edit>map(row -> new Edit.DeleteRow("reserves", row.key()))
                        .toList()));
        run(RunKind.RESERVES);
        assertThat(report()).doesNotContain("No deficit").contains("This study defines no reserves.");
    }

    @Test
    void aReportSaysWhenMarginsRestOnAnOutdatedSchedule() {
        keepSteps(1);
        run(RunKind.SCHEDULE, RunKind.PLAN_RESERVES);
        assertThat(report()).doesNotContain("The schedule itself is outdated");

        set("series", 0, "demand", "3000");
        run(RunKind.PLAN_RESERVES);
        assertThat(workspace.study.snapshot().results().planReserves().outdated())
                .isEmpty();
        assertThat(report()).contains("The schedule itself is outdated");
    }

    @Test
    void marginsThatCouldNotBeStoredAreStoredByALaterRun() {
        keepSteps(2);
        until(workspace::isIdle);
        File file = workspace.study.path().toFile();
        assertThat(file.setWritable(false, false)).isTrue();
        for (int attempt = 0; attempt < 2; attempt++) {
            workspace.runs.start(RunKind.RESERVES);
            pump(workspace::isIdle);
            assertThat(workspace.study.snapshot().provenance().unstored()).isTrue();
        }

        assertThat(file.setWritable(true)).isTrue();
        run(RunKind.RESERVES);
        assertThat(workspace.study.snapshot().provenance().unstored()).isFalse();
        closeStudy();
        openSample();
        assertThat(reserves().solved()).hasSize(2);
    }

    @Test
    void aStepWithNoDispatchIsAGapAndNeverSafe() {
        keepSteps(1);
        set("limits", 0, "expression", "-100");
        run(RunKind.RESERVES);
        ReserveFigures figures = new ReserveFigures(workspace.study.snapshot(), false);
        assertThat(figures.margin("10S").traces()).noneMatch(Trace::hasValues);
        assertThat(figures.heatMap().lane("10S").cells())
                .hasSize(1)
                .allMatch(cell -> cell.label().equals("×"));
        assertThat(StatusMessages.reserves(workspace.study.snapshot(), 0).text())
                .contains("no dispatch")
                .doesNotContain("No deficit");
    }

    @Test
    void closingDuringARunKeepsItsBestPlan() {
        workspace.runs.limitWork(Integer.MAX_VALUE);
        workspace.runs.start(RunKind.SCHEDULE, RunKind.RESERVES);
        until(() -> workspace.study.snapshot().results().schedule().isPresent());
        closeStudy();
        openSample();
        assertThat(workspace.study.snapshot().results().schedule().orElseThrow().plan())
                .hasSize(24);
        assertThat(workspace.study.snapshot().results().scheduleOutdated()).isFalse();
    }

    @Test
    void aPlansSpinningReserveCountsItsRunningUnitsAlone() {
        keepSteps(2);
        run(RunKind.SCHEDULE, RunKind.RESERVES, RunKind.PLAN_RESERVES);
        Results results = workspace.study.snapshot().results();
        Period night = steps.get(1);
        assertThat(results.planReserves()
                        .figures(night, "10S")
                        .orElseThrow()
                        .dispatch()
                        .unitMw()
                        .keySet())
                .isEqualTo(results.plannedAt(night.start())
                        .orElseThrow()
                        .step()
                        .running()
                        .keySet());
        assertThat(results.planReserves().marginMw(night, "10S"))
                .isLessThan(results.reserves().marginMw(night, "10S"));
    }

    @Test
    void lockingPinsWhatThePlanRuns() {
        run(RunKind.SCHEDULE);
        ScheduleSteps plan = new ScheduleSteps(workspace.study.snapshot());
        Plant upper = plan.study.plant("UPPER");
        edit(edits -> edits.lock(upper, hours(2, 9), plan));
        ScheduleSteps locked = new ScheduleSteps(workspace.study.snapshot());
        for (int step = 1; step < 10; step++) {
            assertThat(locked.state(steps.get(step)).fixedUnits("UPPER").map(FixedUnits::units))
                    .isEqualTo(step < 2 || step > 8 ? Optional.empty() : plan.running(upper, steps.get(step)));
        }
    }

    @Test
    void theMapHoldsALinkToTheLimitOfThePresentFlows() {
        keepSteps(1);
        run(RunKind.RESERVES);
        GridPoint point = GridPoint.ofReserve(workspace.study.snapshot(), steps.get(0), "10S", false)
                .orElseThrow();
        MapFigure map = ZoneMap.of(
                point.state(), Optional.of(point), workspace.study.snapshot().formats());
        double eastMw = map.links().get(1).flowMw();
        assertThat(map.links().get(0).limitMw())
                .isCloseTo(Math.min(6000 - eastMw, Math.min(7000 - 2 * eastMw, 11000 - 4 * eastMw)), within(0.01));
        assertThat(map.links().get(1).limitMw()).isEqualTo(2500);
        assertThat(map.zones().stream()
                        .mapToDouble(zone -> zone.generationMw() - zone.loadMw())
                        .sum())
                .isCloseTo(0, within(0.01));
    }

    @Test
    void aPinInsideAnotherSplitsIt() {
        edit(edits -> edits.override("UPPER", hours(2, 10), List.of("UPPER_1")));
        edit(edits -> edits.override("UPPER", hours(4, 6), List.of()));
        edit(edits -> edits.clearOverrides("UPPER", hours(5, 8)));
        assertThat(workspace.study.snapshot().study().orElseThrow().overrides().stream()
                        .map(pin -> Map.entry(pin.period(), pin.units())))
                .containsExactlyInAnyOrder(
                        Map.entry(hours(2, 4), List.of("UPPER_1")),
                        Map.entry(hours(4, 5), List.of()),
                        Map.entry(hours(8, 10), List.of("UPPER_1")));
    }

    @Test
    void figuresKeepTheirMeaningInTextAndCsv() {
        assertThat(Stream.of(-0.02, -0.004, 1234.6, Double.NaN).map(Formats::mw))
                .containsExactly("−0.02 MW", "0 MW", "1,235 MW", "–");
        assertThat(workspace.study.snapshot().formats().time(Instant.parse("2027-11-07T06:00:00Z")))
                .isEqualTo("Sun 7 Nov 01:00 -05:00");
        Sheet sheet = new Sheet("", List.of(), List.of(Sheet.Line.of("=1+1", -2.5, Double.NaN, "a,b")), "");
        List<List<String>> rows = sheet.table(workspace.study.snapshot().formats());
        assertThat(new String(TableExports.csv(rows.subList(1, 2)), StandardCharsets.UTF_8))
                .isEqualTo("\uFEFF'=1+1,-2.5,,\"a,b\"\n");
    }

    private String report() {
        return new String(Reports.run(workspace.study.snapshot()), StandardCharsets.UTF_8);
    }

    private ReserveResults reserves() {
        return workspace.study.snapshot().results().reserves();
    }

    private Period hours(int from, int until) {
        return new Period(steps.get(from).start(), steps.get(until).start());
    }

    private void edit(Consumer<PeriodEdits> gather) {
        PeriodEdits.apply(workspace.study, Message.of("plan.lockLabel"), gather);
        until(workspace::isIdle);
    }

    private void until(BooleanSupplier done) {
        pump(done);
        assertThat(workspace.notices.current.get()).isEmpty();
    }

    @Override
    protected void settle() {
        until(workspace::isIdle);
    }
}
