package headroom.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.milp.Budget;
import headroom.result.Violation;
import headroom.schedule.bound.CostBound;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.study.step.Horizon;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no costs, the lower bound is on how far the rules must be broken. Three units give 300 MW at most. */
class BreachBoundTest {
    @ParameterizedTest
    @CsvSource({"300, 0", "330, 30"})
    void itIsTheLoadThatCannotBeServed(double loadMw, double shortMw) {
        Instance costless =
                new Instance(Horizon.of(Ralph.city(60, 80, loadMw).study()), false, List.of()).withoutCosts();
        DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
        CostBound.prove(costless, Draft.initial(costless), Budget.unlimited(), bounds);
        assertThat(bounds.getMax() / costless.breachPrice / Violation.Rule.BALANCE.weight())
                .isCloseTo(shortMw, within(1e-3));
    }
}
