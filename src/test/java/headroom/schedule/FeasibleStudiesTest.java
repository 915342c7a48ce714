package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.Schedule;
import headroom.result.Violation;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A study that has a valid plan gets one, whatever its costs. {@code -Dseeds=N} tries more of the small ones. */
class FeasibleStudiesTest {
    static LongStream seeds() {
        return LongStream.concat(firstSeeds(true, Long.getLong("seeds", 40)), firstSeeds(false, 8));
    }

    private static LongStream firstSeeds(boolean small, long count) {
        return LongStream.iterate(0, seed -> seed + 1)
                .filter(seed -> new FeasibleStudy(seed).isSmall() == small)
                .limit(count);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneRoundOfWorkGivesAValidPlanAndATrueBound(long seed) {
        FeasibleStudy study = new FeasibleStudy(seed);
        Assessment known = study.assess();
        assertThat(known.violations()).map(Violation::message).isEmpty();
        Schedule schedule = Ralph.valid(Ralph.request(study.sketch).withWork(1));
        assertThat(schedule.warnings()).map(Message::key).doesNotContain("solve.boundTooHigh", "solve.endedEarly");
        double leastCost = Math.min(known.cost(), schedule.assessment().cost());
        assertThat(List.of(
                        Objects.requireNonNullElse(schedule.bound(), leastCost),
                        EnumeratedScheduleTest.countBound(study.sketch)))
                .allSatisfy(
                        bound -> assertThat(bound).isLessThanOrEqualTo(leastCost + 1e-6 * (1 + Math.abs(leastCost))));
    }
}
