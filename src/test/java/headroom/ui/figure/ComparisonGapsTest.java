package headroom.ui.figure;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.StepOutcome;
import headroom.ui.widget.Tone;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonGapsTest {
    /** The first plan costs 10,000. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        9500  | 10903 | 9900  | WARNING | +903, which lies within the schedules' gaps to their lower bounds. Between the best possible schedules it could be anything from −100 to +1,403.
        9500  | 9700  | 9700  | WARNING | −300, which lies within the schedules' gaps to their lower bounds. Between the best possible schedules it could be anything from −300 to +200.
        9000  | 10903 | 10803 | INFO    | is +903. Between the best possible schedules it would lie between +803 and +1,903.
        9900  | 9700  | 5000  | INFO    | is −300. Between the best possible schedules it would lie between −5,000 and −200.
              | 10903 | 10903 | WARNING | has no lower bound
        10500 | 10903 | 10903 | WARNING | has no lower bound
        """)
    void aDifferenceIsSetAgainstBothGaps(
            @Nullable Double firstBound, double cost, double bound, Tone tone, String words) {
        StatusMessage said = ComparisonGaps.between(plan(10_000, firstBound, 1), "A", plan(cost, bound, 1), "B");
        assertThat(said.text()).contains("between B and A", words);
        assertThat(said.tone()).isEqualTo(tone);
    }

    @Test
    void twoProvenPlansNeedNoWordUnlessTheirPeriodsDiffer() {
        Schedule first = plan(100, 100.0, 1);
        assertThat(ComparisonGaps.between(first, "A", plan(200, 200.0, 1), "B")).isEqualTo(StatusMessage.NONE);
        assertThat(ComparisonGaps.between(first, "A", plan(200, 200.0, 2), "B").text())
                .contains("different periods");
    }

    private static Schedule plan(double cost, @Nullable Double bound, int hours) {
        PlanStep step =
                new PlanStep(Instant.EPOCH, Instant.EPOCH.plusSeconds(3600L * hours), Map.of(), Map.of(), Map.of());
        StepOutcome outcome = new StepOutcome(
                null,
                null,
                null,
                null,
                Map.of(),
                null,
                0,
                List.of(),
                Map.of(),
                Map.of(CostTerm.values()[0], cost),
                Map.of(),
                Map.of());
        return new Schedule(
                ScheduleStatus.FEASIBLE,
                List.of(step),
                new Assessment(List.of(outcome), List.of()),
                bound,
                0,
                "",
                List.of(),
                List.of());
    }
}
