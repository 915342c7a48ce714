package headroom.run.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.check.ScheduleCheck;
import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.StepOutcome;
import headroom.result.UnitOutput;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.study.Battery;
import headroom.study.InitialState;
import headroom.study.Period;
import headroom.study.Pump;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.Horizon;
import headroom.table.PumpedStoragePlan;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import headroom.table.edit.TableRewrite;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyAdvanceTest {
    private static final Instant START = Instant.parse("2027-01-18T05:00:00Z");
    private static final int STEPS_A_DAY = 6;

    /** Three zones in 4-hour steps with a daily swing, minimum times, and a river that takes up to 30 hours. */
    private static Tables week(int steps) {
        Tables tables = TableRewrite.eachRow(
                Studies.threeZones(),
                "steps",
                row -> row.with("minutes", "240").with("count", Integer.toString(steps)));
        int[] demand = {3800, 4300, 4900, 4700, 5100, 4200};
        tables = TableRewrite.withCells(
                tables,
                "series",
                IntStream.range(0, 9 * STEPS_A_DAY)
                        .mapToObj(i -> Map.of(
                                "time",
                                START.plus(Duration.ofHours(4L * i)).toString(),
                                "demand",
                                Integer.toString(demand[i % STEPS_A_DAY] + 10 * (i / STEPS_A_DAY))))
                        .toList());
        tables = TableRewrite.eachRow(
                tables,
                "units",
                row -> row.get("plant").equals("COAST")
                        ? row.with("min_up_minutes", "720").with("min_down_minutes", "480")
                        : row);
        return TableRewrite.eachRow(tables, "rivers", row -> row.with("hydrograph", "1:0 7:0.8 30:1"));
    }

    private static Study read(Tables tables) {
        return StudyReader.read(tables).orThrow();
    }

    @Test
    void aWeekRolledADayAtATimePassesTheValidatorAsOnePlan() {
        Tables tables = week(STEPS_A_DAY + 3);
        List<PlanStep> kept = new ArrayList<>();
        List<StepOutcome> outcomes = new ArrayList<>();
        List<PlanStep> last = List.of();
        try (Solver solver = new Solver(2)) {
            for (int day = 0; day < 7; day++) {
                Schedule schedule = solver.schedule(
                                ScheduleRequest.of(read(tables))
                                        .withStartFrom(last)
                                        .withWork(2),
                                better -> {})
                        .await();
                last = schedule.plan();
                kept.addAll(last.subList(0, STEPS_A_DAY));
                outcomes.addAll(schedule.assessment().steps().subList(0, STEPS_A_DAY));
                tables = StudyAdvance.advance(tables, last, Duration.ofHours(24));
            }
        }
        Assessment whole = ScheduleCheck.run(Horizon.of(read(week(7 * STEPS_A_DAY))), kept);
        Assessment days = new Assessment(outcomes, List.of());

        assertThat(whole.violations()).isEmpty();
        assertThat(whole.cost(CostTerm.MANEUVER)).isPositive();
        for (CostTerm term : List.of(CostTerm.MANEUVER, CostTerm.CHANGE, CostTerm.SETPOINT, CostTerm.YIELD)) {
            assertThat(days.cost(term)).as(term.name()).isCloseTo(whole.cost(term), within(1e-3));
        }
        for (int t = 0; t < kept.size(); t++) {
            assertThat(outcomes.get(t).reservoirs().get("HEAD_POND").hm3())
                    .isCloseTo(
                            whole.steps().get(t).reservoirs().get("HEAD_POND").hm3(), within(1e-6));
        }
    }

    @Test
    void unitsKeepTheTimeThatTheyHaveSpentInTheirState() {
        Tables tables = TableRewrite.eachRow(week(3), "units", row -> row.with("initial_minutes", "100"));
        List<Period> steps = read(tables).steps();
        List<PlanStep> plan = List.of(
                planned(steps.get(0), Map.of("UPPER_1", new UnitOutput(450, 490))),
                planned(steps.get(1), Map.of("UPPER_1", new UnitOutput(440, 480), "COAST_2", new UnitOutput(0, 0))));

        Study later = read(StudyAdvance.advance(tables, plan, Duration.ofHours(8)));

        assertThat(later.steps().get(0).start()).isEqualTo(START.plus(Duration.ofHours(8)));
        assertThat(later.steps()).hasSize(3);
        assertThat(later.unit("UPPER_1").initial()).isEqualTo(new InitialState.UnitState(true, 440, 580));
        assertThat(later.unit("UPPER_2").initial()).isEqualTo(new InitialState.UnitState(false, 0, 480));
        assertThat(later.unit("COAST_2").initial()).isEqualTo(new InitialState.UnitState(true, 0, 240));
        assertThat(later.rivers().get("GORGE").pastFlows())
                .extracting(InitialState.PastFlow::m3s)
                .containsExactly(490.0, 480.0);
    }

    @Test
    void aTimeInsideAStepOrBeyondThePlanIsRefused() {
        Tables tables = week(3);
        List<PlanStep> plan = List.of(planned(read(tables).steps().get(0), Map.of()));

        assertThatThrownBy(() -> StudyAdvance.advance(tables, plan, Duration.ofHours(3)))
                .hasMessageContaining("No step of the study ends at 2027-01-18T03:00-05:00");
        assertThatThrownBy(() -> StudyAdvance.advance(tables, plan, Duration.ofHours(8)))
                .hasMessageContaining("The plan does not have");
    }

    @Test
    void aTinyRiseInDemandLeavesThePlanAsItWas() {
        Tables tables = Studies.threeZones();
        Tables busier = TableRewrite.eachRow(
                tables, "zones", row -> row.get("id").equals("SOUTH") ? row.with("load_mw", "1.001*demand") : row);
        try (Solver solver = new Solver(2)) {
            Schedule first = solver.schedule(
                            ScheduleRequest.of(read(tables))
                                    .withSteps(read(tables).steps().subList(0, 7))
                                    .withWork(3),
                            better -> {})
                    .await();
            Schedule second = solver.schedule(
                            ScheduleRequest.of(read(busier))
                                    .withSteps(read(tables).steps().subList(0, 7))
                                    .withStartFrom(first.plan())
                                    .withWork(3),
                            better -> {})
                    .await();

            assertThat(second.assessment().violations()).isEmpty();
            assertThat(second.plan().stream()
                            .map(step -> step.running().keySet())
                            .toList())
                    .isEqualTo(first.plan().stream()
                            .map(step -> step.running().keySet())
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 200.2, 40, 20, 40", "2, 200, 0, 20, 120", "3, 199.9, 0, 0, 150"})
    void theRestOfAPlanIsValidFromWhereItHasGotTo(
            int hours, double lakeM, double pumpM3s, double mwh, double riverM3s, @TempDir Path folder)
            throws IOException {
        Tables tables = Studies.pumpedStorage();
        List<PlanStep> plan =
                PlanFiles.read(PumpedStoragePlan.writeIn(folder), read(tables), Scenario.BASE, warning -> {});
        Study later = read(StudyAdvance.advance(tables, plan, Duration.ofHours(hours)));
        Horizon rest = Horizon.of(later, later.steps().subList(0, plan.size() - hours));

        assertThat(rest.initial().levelM(later.reservoir("LAKE"))).isCloseTo(lakeM, within(1e-9));
        assertThat(later.pumps().values()).map(Pump::initialM3s).containsExactly(pumpM3s);
        assertThat(later.batteries().values()).map(Battery::initialMwh).containsExactly(mwh);
        assertThat(later.rivers().values())
                .map(river -> rest.initial().enteringM3s(river, later.span().start()))
                .containsExactly(riverM3s, 0.0);

        Assessment after = ScheduleCheck.run(rest, plan.subList(hours, plan.size()));
        List<StepOutcome> before =
                ScheduleCheck.run(Horizon.of(read(tables)), plan).steps().subList(0, hours);
        assertThat(after.violations()).isEmpty();
        assertThat(new Assessment(before, List.of()).cost() + after.cost())
                .isCloseTo(PumpedStoragePlan.COST, within(1e-6));
    }

    @Test
    void aLevelFollowsItsCurvePastABendAndAChargeStaysWithinItsBattery() {
        Tables tables = TableRewrite.eachRow(
                Studies.pumpedStorage(),
                "reservoirs",
                row -> row.get("id").equals("LAKE")
                        ? row.with("level_m", "195.5").with("inflow_m3s", "0")
                        : row);
        Period step = read(tables).steps().get(0);
        PlanStep planned = new PlanStep(
                step.start(),
                step.end(),
                Map.of("DAM_1", new UnitOutput(100, 100)),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of("BATTERY", -20.05),
                PlanStep.Stored.UNKNOWN);
        Tables later = StudyAdvance.advance(tables, List.of(planned), Duration.ofHours(1));
        // Of 0.36 hm³, half lies above the bend at 195 m, and half below it, where a metre holds 0.2 hm³.
        assertThat(Double.valueOf(
                        Studies.column(later, "reservoirs", "initial_level_m").get(0)))
                .isCloseTo(194.1, within(1e-9));
        assertThat(Studies.column(later, "batteries", "initial_mwh")).containsExactly("20");
    }

    private static PlanStep planned(Period period, Map<String, UnitOutput> running) {
        return new PlanStep(period.start(), period.end(), running, Map.of(), Map.of());
    }
}
