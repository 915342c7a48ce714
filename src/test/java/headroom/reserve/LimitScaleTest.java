package headroom.reserve;

import static headroom.reserve.Alfred.assertInfeasible;
import static headroom.reserve.Alfred.assertMargin;
import static headroom.reserve.Alfred.assertRestoration;

import headroom.result.Restoration.RestorationStatus;
import headroom.table.Sketch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit means the same in any unit. */
class LimitScaleTest {
    /** K stands for the factor. */
    private static Sketch limited(String factor, String quantity, String sense, String expression) {
        return Alfred.remote("ac,0,-1000,1000")
                .limit("CAP", quantity.replace("K", factor), sense, expression.replace("K", factor));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-30", "1e-9", "1e-4", "1e9", "1e25"})
    void aLimitHoldsHoweverItIsWritten(String factor) {
        assertMargin(limited(factor, "flow(L)*K", "<=", "50*K"), -50);
        assertMargin(limited(factor, "-flow(L)/K", ">=", "-50/K"), -50);
        assertMargin(limited(factor, "0", "<=", "K*(50 - flow(L))"), -50);
        assertMargin(limited(factor, "K*flow(L)/load(CITY)", "<=", "K/2"), -50);
        assertMargin(limited(factor, "K*flow(L)", "<=", "K*max(50, min(400 - 2*P(A), 60*N(A)))"), 400 / 3.0 - 100);
        assertMargin(limited(factor, "flow(L)", "<=", "max(K*50, K*(210 - 2*P(A)))/K"), -30);
        assertMargin(limited(factor, "K*N(A)", "<=", "K*2"), 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-9", "1e-4"})
    void aTinyBranchHoldsBesideAnOrdinaryOne(String factor) {
        assertMargin(limited(factor, "0", "<=", "min(K*(50 - flow(L)), 250 - P(A))"), -50);
        assertMargin(limited(factor, "0", "<=", "min(K*(250 - flow(L)), 50 - P(A))"), -50);
        assertMargin(limited(factor, "K*flow(L)", "<=", "50 - P(A) + K*50"), -50);
        assertMargin(limited(factor, "flow(L) + K*P(A)", "<=", "50 + K*50"), -50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-12", "1e12"})
    void aLimitThatCannotHoldIsNamedInMw(String factor) {
        assertInfeasible(limited(factor, "K*flow(L)", ">=", "K*320"), "CAP is broken by 20 MW");
        assertInfeasible(limited(factor, "K*load(CITY)", "<=", "K*99"), "CAP");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-9", "1", "1e9"})
    void anActionEasesALimitInItsOwnUnit(String factor) {
        Sketch sketch = limited(factor, "K*flow(L)", "<=", "K*50")
                .add("actions", "id,priority", "LITTLE,1", "ENOUGH,3", "LIFT,5")
                .add(
                        "effects",
                        "action,effect,target,amount",
                        "LITTLE,limit,CAP,49*" + factor,
                        "ENOUGH,limit,CAP,50*" + factor,
                        "LIFT,limit,CAP,1e12*" + factor);
        assertRestoration(sketch, RestorationStatus.RESTORED, "ENOUGH");
        assertRestoration(sketch.outage("out", "ENOUGH"), RestorationStatus.RESTORED, "LIFT");
    }
}
