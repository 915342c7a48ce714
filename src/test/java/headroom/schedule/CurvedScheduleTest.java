package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Schedule;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;

/** Plans and bounds in true power, against dynamic programming. {@code -Dseeds=N} tries more studies. */
class CurvedScheduleTest {
    @Test
    void thePlanIsNearTheOptimumAndTheBoundIsBelowIt() {
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int seed = 0; seed < Integer.getInteger("seeds", 40); seed++) {
            CurvedStudy study = new CurvedStudy(seed);
            double optimum = study.optimum();
            Schedule schedule = Ralph.valid(Ralph.request(study.sketch).withWork(2));

            assertThat(schedule.assessment().cost()).as("seed %d", seed).isLessThan(1.005 * optimum);
            assertThat(schedule.bound()).as("seed %d", seed).isLessThan(optimum + 0.01);
            gaps.accept(1 - schedule.bound() / optimum);
        }
        // Any low figure would pass the test above.
        assertThat(gaps.getAverage()).isLessThan(0.03);
    }
}
