package headroom.schedule;

import static headroom.schedule.Ralph.city;
import static headroom.schedule.Ralph.request;
import static headroom.schedule.Ralph.running;
import static headroom.schedule.Ralph.solve;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.Violation;
import headroom.run.solve.Formulation;
import headroom.run.solve.Job;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.ScheduleRequest.Guidance;
import headroom.run.solve.Solver;
import headroom.table.Sketch;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleRunTest {
    /** The cost of a plan for three-zones that holds every rule, so no bound may be above it. */
    private static final double KNOWN_COST = 5626.7;

    private static Sketch guided() {
        return city(60, 80, 160, 80).add("guideline", "plant,start,end,units", "A,@0,@3,A3");
    }

    @Test
    void aPinThatLeavesThePeakShortIsNamed() {
        Sketch sketch = Sketch.threeZones()
                .replace("steps", "start,minutes,count", "@17,60,3")
                .add("overrides", "plant,start,end,units", "UPPER,@18,@19,UPPER_1 UPPER_2");
        Schedule schedule = solve(request(sketch).withWork(2));
        assertThat(schedule.status()).isEqualTo(ScheduleStatus.VIOLATED);
        assertThat(schedule.assessment().violations())
                .allMatch(each -> each.time().equals(Sketch.at(18)))
                .filteredOn(each -> each.rule() == Violation.Rule.BALANCE)
                .singleElement()
                .satisfies(shortfall -> {
                    assertThat(shortfall.subject()).isEqualTo("SOUTH");
                    // 5750 MW less 1000 from UPPER, 800 from LOWER, 80 from TOWN and 2300 to 2400 from COAST.
                    assertThat(shortfall.size()).isBetween(1460.0, 1580.0);
                    assertThat(shortfall.involved().toString()).contains("An override makes UPPER run UPPER_1 UPPER_2");
                });
    }

    @Test
    void aStoppedRunKeepsItsBestPlanAndClaimsNoMore() {
        CompletableFuture<Job<Schedule>> job = new CompletableFuture<>();
        List<Schedule> shown = new CopyOnWriteArrayList<>();
        try (Solver solver = new Solver(1)) {
            job.complete(solver.schedule(request(Sketch.threeZones()).withWork(Integer.MAX_VALUE), better -> {
                shown.add(better);
                job.join().stop();
            }));
            Schedule kept = job.join().await();
            assertThat(kept.plan())
                    .hasSize(24)
                    .isEqualTo(shown.get(shown.size() - 1).plan());
            assertThat(Objects.requireNonNullElse(kept.bound(), 0.0)).isLessThan(KNOWN_COST);
            assertThat(kept.status() == ScheduleStatus.OPTIMAL
                            && kept.assessment().cost() > 1.001 * KNOWN_COST)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TUNED", "PAPER"})
    void aRunStoppedBeforeAnyPlanHasNone(Formulation formulation) {
        CompletableFuture<Job<Schedule>> job = new CompletableFuture<>();
        CompletableFuture<Boolean> busy = new CompletableFuture<>();
        try (Solver solver = new Solver(1)) {
            // The one solver thread is held until the schedule has been stopped.
            solver.reserves(ReserveRequest.of(city(60, 80).study()), step -> {
                busy.complete(true);
                job.join();
            });
            busy.join();
            Job<Schedule> stopped =
                    solver.schedule(request(Sketch.threeZones()).withFormulation(formulation), better -> {});
            stopped.stop();
            job.complete(stopped);
            assertThat(stopped.await().status()).isEqualTo(ScheduleStatus.NONE);
            assertThat(stopped.await().plan()).isEmpty();
        }
    }

    @Test
    void theSameWorkGivesTheSamePlanOnAnyNumberOfThreads() {
        ScheduleRequest request = request(Sketch.threeZones().replace("steps", "start,minutes,count", "@0,60,10"))
                .withWork(3);
        try (Solver three = new Solver(3)) {
            assertThat(three.schedule(request, better -> {}).await().plan())
                    .isEqualTo(valid(request).plan());
        }
    }

    @Test
    void aGuidelineIsCheckedAsItStands() {
        Schedule schedule = solve(request(guided()).withGuidance(Guidance.CHECK));
        assertThat(running(schedule)).containsExactly("A3", "A3", "A3");
        assertThat(schedule.assessment().violations())
                .map(each -> each.message().text())
                .containsExactly("Zone CITY is 60 MW short");
    }

    @Test
    void aGuidelineIsRepairedWhereItMustBe() {
        Schedule schedule = valid(request(guided()).withGuidance(Guidance.REPAIR));
        assertThat(schedule.departures()).singleElement().satisfies(departure -> {
            assertThat(departure.time()).isEqualTo(Sketch.at(1));
            assertThat(departure.plannedUnits()).hasSize(2).contains("A3");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"CHECK", "REPAIR"})
    void anOverrideBeatsTheGuideline(Guidance guidance) {
        assertThat(running(valid(request(guided().override("A", "A1 A2")).withGuidance(guidance))))
                .containsOnly("A1 A2");
    }

    @Test
    void thePapersFormulationNamesWhatBreaksToo() {
        Schedule schedule = solve(request(city(60, 80, 330)).withFormulation(Formulation.PAPER));
        assertThat(schedule.status()).isEqualTo(ScheduleStatus.VIOLATED);
        assertThat(schedule.assessment().violations())
                .map(each -> each.message().text())
                .containsExactly("Zone CITY is 30 MW short");
    }
}
