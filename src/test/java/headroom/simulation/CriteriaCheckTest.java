package headroom.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.StabilityCriteria;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriteriaCheckTest {
    private static final StabilityCriteria CRITERIA =
            new StabilityCriteria("all", 0.5, 0.1, 120, 0.8, 1.2, 0.1, 49, 51, 0);
    private static final DisturbanceEvent FAULT = new DisturbanceEvent(true, "B2", 0.1, 0.15, 1e-4);

    private final SwingCurves curves = new SwingCurves(
            new double[] {0, 0.1, 0.2, 0.3, 0.4, 0.5},
            new HashMap<>(Map.of(
                    "G1_1", new double[] {0, 100, 200, 300, 400, 500}, "G2_B", new double[] {30, 130, 320, 330, 400, 500
                    })),
            new HashMap<>(Map.of("G1_1", flat(50), "G2_B", flat(50))),
            new HashMap<>(Map.of("B1", flat(1), "B3", flat(1))));

    private static double[] flat(double value) {
        return DoubleStream.generate(() -> value).limit(6).toArray();
    }

    private String verdict(DisturbanceEvent... events) {
        RunVerdict verdict = CriteriaCheck.of(SmallGrid.input(CRITERIA, events), curves.whileFinite());
        return verdict.outcome().word() + ": " + verdict.reason().inEnglish();
    }

    private static void set(Map<String, double[]> values, String id, int time, double value) {
        Objects.requireNonNull(values.get(id))[time] = value;
    }

    @Test
    void anglesAreJudgedAgainstEachOtherUntilAMachineTrips() {
        assertThat(verdict(FAULT)).isEqualTo("stable: the rotors are at most 120° apart");
        set(curves.anglesDeg(), "G2_B", 4, 279);
        assertThat(verdict(FAULT)).isEqualTo("unstable: G1_1 leads G2_B by more than 120° at 0.40 s");
        set(curves.frequenciesHz(), "G2_B", 3, 55);
        assertThat(verdict(SmallGrid.trip("G2_B"))).startsWith("stable");
    }

    @Test
    void voltageIsJudgedAfterRecoveryAndOnlyWhereItIsStillSupplied() {
        set(curves.voltagesPu(), "B3", 2, 0.1);
        assertThat(verdict(FAULT)).startsWith("stable");
        set(curves.voltagesPu(), "B3", 3, 0.79);
        assertThat(verdict(FAULT)).isEqualTo("unstable: B3 is at 0.790 pu at 0.30 s");
        assertThat(verdict(FAULT, SmallGrid.trip("L23"))).startsWith("stable");
        set(curves.voltagesPu(), "B1", 5, 1.21);
        assertThat(verdict(FAULT, SmallGrid.trip("L23"))).startsWith("unstable: B1");
    }

    @ParameterizedTest
    @CsvSource({"48.9, unstable", "49, stable", "51, stable", "51.1, unstable"})
    void frequencyIsJudgedThroughout(double hz, String outcome) {
        set(curves.frequenciesHz(), "G1_1", 1, hz);
        assertThat(verdict(FAULT)).startsWith(outcome);
    }

    @Test
    void curvesThatBreakOffAreUnstableOnlyIfTheyShowIt() {
        set(curves.voltagesPu(), "B1", 4, Double.NaN);
        assertThat(verdict(FAULT)).startsWith("failed: the curves end at 0.3 s");
        set(curves.anglesDeg(), "G2_B", 3, 500);
        assertThat(verdict(FAULT)).startsWith("unstable");
    }

    @Test
    void curvesThatLeaveSomethingOutAreNeverStable() {
        curves.seconds()[3] = 0.4;
        curves.seconds()[2] = 0.1;
        assertThat(verdict(FAULT)).startsWith("failed: the curves have nothing from 0.1 to 0.4 s");
        set(curves.voltagesPu(), "B1", 0, 1.05);
        assertThat(verdict(FAULT)).startsWith("failed: the simulator starts B1 at 1.050");
        curves.voltagesPu().clear();
        assertThat(verdict(FAULT)).isEqualTo("failed: the curves have no voltage to judge");
        curves.frequenciesHz().remove("G2_B");
        assertThat(verdict(FAULT)).isEqualTo("failed: the curves lack the frequency of G2_B");
        curves.anglesDeg().remove("G1_1");
        assertThat(verdict(FAULT)).isEqualTo("failed: the curves lack the angle of G1_1");
    }
}
