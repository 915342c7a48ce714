package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.milp.Budget;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.run.solve.Formulation;
import headroom.schedule.counts.CountBound;
import headroom.schedule.instance.Instance;
import headroom.study.step.Horizon;
import headroom.table.Sketch;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans and bounds against enumeration, on 200 studies that have a plan and those between them that have none. */
class EnumeratedScheduleTest {
    @Test
    void thePlanIsTheOptimumAndTheBoundIsBelowIt() {
        int bounded = 0;
        for (int seed = 0, feasible = 0; feasible < Integer.getInteger("studies", 200); seed++) {
            EnumeratedStudy study = new EnumeratedStudy(seed);
            double optimum = study.optimum();
            Schedule schedule = Ralph.solve(Ralph.request(study.sketch).withWork(Double.isFinite(optimum) ? 2 : 0));
            if (Double.isFinite(optimum)) {
                feasible++;
                assertThat(schedule.warnings())
                        .as("seed %d", seed)
                        .map(Message::key)
                        .isSubsetOf("check.earlySpill");
                assertThat(schedule.assessment().violations())
                        .as("seed %d", seed)
                        .isEmpty();
                assertThat(schedule.assessment().cost()).as("seed %d", seed).isBetween(optimum - 0.01, optimum + 0.5);
                assertThat(schedule.bound()).as("seed %d", seed).isLessThan(optimum + 0.01);
                assertThat(countBound(study.sketch)).as("seed %d", seed).isLessThan(optimum + 0.01);
                bounded += schedule.bound() > Math.max(0, optimum / 2) ? 1 : 0;
            } else {
                assertThat(schedule.warnings()).as("seed %d", seed).startsWith(Message.of("solve.impossible"));
            }
        }
        // A bound of 0 would pass the test above.
        assertThat(bounded).isGreaterThan(Integer.getInteger("studies", 200) / 4);
    }

    /** The bound that a study of any size gets. */
    static double countBound(Sketch sketch) {
        DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
        CountBound.prove(new Instance(Horizon.of(sketch.study()), false, List.of()), Budget.unlimited(), bounds);
        assertThat(bounds.getCount()).isPositive();
        return bounds.getMax();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void thePapersFormulationHoldsTheSameRules(int seed) {
        EnumeratedStudy study = new EnumeratedStudy(seed);
        double optimum = study.optimum();
        Schedule schedule = Ralph.solve(Ralph.request(study.sketch).withFormulation(Formulation.PAPER));
        assertThat(schedule.status() == ScheduleStatus.VIOLATED).isEqualTo(Double.isInfinite(optimum));
        assertThat(Double.isInfinite(optimum) || schedule.assessment().cost() > optimum - 0.01)
                .isTrue();
    }
}
