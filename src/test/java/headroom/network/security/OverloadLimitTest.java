package headroom.network.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Expr;
import headroom.expression.Parser;
import headroom.network.SmallGrid;
import headroom.result.Finding;
import headroom.run.solve.NetworkRequest;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.SecurePlan;
import headroom.run.solve.Solver;
import headroom.study.Limit;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Sketch;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverloadLimitTest {
    @TempDir
    Path folder;

    /** The first plant is best at 300 MW and the second at 0, so the cheapest plan has the first carry the whole load. */
    private Sketch triangle(double ratingMva) {
        return SmallGrid.triangle(300, 0, ratingMva)
                .line(2, 3, 0.02, 0)
                .sketch(folder)
                .setting("yield_cost", 1)
                .set("units", "G1_1", "opt_mw", "300")
                .set("units", "G2_1", "opt_mw,min_mw", "1,1")
                .outage("forced_on", "G1_1", "G2_1");
    }

    private static SecurePlan secure(Sketch sketch, int rounds) {
        Study study = sketch.study();
        try (Solver solver = new Solver(1)) {
            return solver.secure(
                            sketch.tables(),
                            ScheduleRequest.of(study).withWork(0),
                            NetworkRequest.of(study),
                            rounds,
                            note -> {})
                    .await();
        }
    }

    @Test
    void theFactorsAreThoseOfTheNetworkAfterTheLoss() {
        Sketch sketch = triangle(150);
        Study study = sketch.study();
        StepCase step = NetworkRequest.of(study).stepCase(study.steps().get(0));
        OverloadLimit limit =
                LimitDerivation.derive(step, new Finding("B2_B3_2", "B1_B3_1", Finding.FindingKind.OVERLOAD, 200, 150));
        Expr quantity = Parser.parse(limit.quantity());
        assertThat(quantity.evaluate(term -> term.name().equals("PLANT_1") ? 1 : 0))
                .isCloseTo(2 / 3.0, within(0.002));
        assertThat(quantity.evaluate(term -> term.name().equals("PLANT_2") ? 1 : 0))
                .isCloseTo(1 / 3.0, within(0.002));
        assertThat(Parser.parse(limit.expression()).evaluate(term -> 0)).isCloseTo(0.99 * 150, within(0.4));
        Study limited = StudyReader.read(
                        OverloadLimit.batch(sketch.tables(), List.of(limit, limit), new AtomicLong(50)::incrementAndGet)
                                .applyTo(sketch.tables()))
                .orThrow();
        assertThat(limited.limits())
                .extracting(Limit::id)
                .containsExactly("RATING_B1_B3_1_AFTER_B2_B3_2", "RATING_B1_B3_1_AFTER_B2_B3_2_2");
    }

    /** Without the line from 1 to 2, the first plant's whole output takes the rated line. */
    @Test
    void planningAgainMovesJustEnoughToTheOtherPlant() {
        SecurePlan plan = secure(triangle(220), 5);
        assertThat(plan.isSecure()).as(plan.left().toString()).isTrue();
        assertThat(plan.rounds()).isEqualTo(2);
        assertThat(plan.schedule().plan().get(0).mw("G1_1")).isCloseTo(0.99 * 220, within(0.5));
        assertThat(secure(triangle(220), 1).left())
                .extracting(left -> left.reason().key())
                .containsOnly("security.outOfRounds");
    }

    @Test
    void aLimitThatNoPlanHoldsIsNamedAndLeftOut() {
        SecurePlan plan = secure(triangle(220).set("plants", "PLANT_1", "min_mw", "250"), 5);
        assertThat(plan.isSecure()).isFalse();
        assertThat(plan.limits()).isEmpty();
        assertThat(plan.left())
                .singleElement()
                .extracting(left -> left.reason().text())
                .asString()
                .contains("MW over");
    }

    @Test
    void aLineThatOnlyFeedsALoadHasNoLever() {
        Study study = SmallGrid.triangle(200, 100, 0)
                .load(4, 50, 0)
                .line(3, 4, 0.02, 40)
                .sketch(folder)
                .study();
        StepCase step = NetworkRequest.of(study).stepCase(study.steps().get(0));
        Finding overload = step.findings("", step.flowAfter("")).get(0);
        assertThatThrownBy(() -> LimitDerivation.derive(step, overload)).hasMessageContaining("no dispatch removes");
    }

    @Test
    void aLimitThatIsDerivedUnderAnOutageHoldsOnlyThen() {
        SecurePlan plan = secure(
                triangle(310)
                        .set("zones", ".*", "load_mw", "300")
                        .replace("steps", "start,minutes,count", "@0,60,2")
                        .add("series", "time,rating", "@0,310", "@1,220")
                        .set("lines", "B1_B3_1", "normal_mva", "rating")
                        .set("lines", "B2_B3_1", "contingency", "no")
                        .outage("out", "B2_B3_2", 1, 2),
                5);
        assertThat(plan.limits()).extracting(OverloadLimit::when).containsOnly(List.of("B2_B3_2"));
        assertThat(plan.schedule().plan())
                .extracting(step -> Math.round(step.mw("G1_1")))
                .containsExactly(299L, 218L);
    }
}
