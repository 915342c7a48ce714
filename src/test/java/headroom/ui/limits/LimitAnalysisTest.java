package headroom.ui.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.expression.Term;
import headroom.run.explain.LinearRows;
import headroom.ui.limits.LimitAnalysis.CompileStage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LimitAnalysisTest {
    @Test
    void equationOneBecomesRowsThatCanBeCheckedByHand() {
        LinearRows rows = TrialExpression.EXAMPLES.get(1).analyse().rows();
        // From 0 to 3,000 MW the min lies between -1,000 and 6,000, so its big-M is 1,000 - (-1,000).
        assertThat(rows.lines())
                .extracting(LinearRows.RowText::text)
                .containsExactlyInAnyOrder(
                        "quantity ≤ max_1",
                        "max_1 + 2000*pick_2 ≤ min_3 + 2000",
                        "max_1 ≤ 5000*pick_2 + 1000",
                        "Pm + min_3 ≤ 6000",
                        "2*Pm + min_3 ≤ 7000",
                        "4*Pm + min_3 ≤ 11000",
                        "1000 ≤ max_1 ≤ 6000",
                        "pick_2 ∈ {0, 1}",
                        "-1000 ≤ min_3 ≤ 6000");
        assertThat(List.of(rows.rows(), rows.continuous(), rows.binaries())).containsExactly(6, 2, 1);
    }

    @Test
    void theCurveOfEquationOneHasJustItsCorners() {
        LimitCurve curve = LimitCurve.of(TrialExpression.EXAMPLES.get(1).analyse(), Term.bare("Pm"), 0);
        assertThat(curve.xs()).containsExactly(new double[] {0, 1000, 2000, 2500, 3000}, within(1e-6));
        assertThat(curve.limitsMw()).containsExactly(new double[] {6000, 5000, 3000, 1000, 1000}, within(1e-6));
    }

    @Test
    void aStepTooNarrowToSampleIsOnTheCurve() {
        LimitCurve curve = LimitCurve.of(
                new TrialExpression("max(min(-5000*x + 2500300, 300), 100)", Map.of()).analyse(), Term.bare("x"), 0);
        assertThat(curve.xs()).containsExactly(new double[] {0, 500, 500.04, 1000}, within(1e-6));
    }

    @Test
    void theActivePathRunsThroughASharedSubtree() {
        LimitAnalysis analysis =
                new TrialExpression("min(max(x, 600) + y, 2*max(x, 600), max(y, 900) + x)", Map.of()).analyse();
        assertThat(analysis.after(CompileStage.SHARED).all().stream()
                        .filter(LimitNode::active)
                        .map(LimitNode::title))
                .containsExactly("min", "y + #1", "#1 = max", "600");
        assertThat(analysis.after(CompileStage.PRUNED).binaries()).isEqualTo(3);
        assertThat(analysis.after(CompileStage.SHARED).binaries()).isEqualTo(2);
    }

    @Test
    void ofBranchesThatTieTheOneThatWasKeptIsLit() {
        LimitAnalysis analysis = new TrialExpression(
                        "min(x + 500, 500)", Map.of(Term.bare("x"), new TrialExpression.Variable(0, 9, 0)))
                .analyse();
        assertThat(analysis.before(CompileStage.PRUNED).all().stream()
                        .filter(LimitNode::active)
                        .map(LimitNode::title))
                .containsExactly("min", "500");
    }
}
