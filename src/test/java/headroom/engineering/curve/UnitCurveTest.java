package headroom.engineering.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.message.UserException;
import headroom.run.files.EngineerFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitCurveTest {
    /** MW for each m³/s at an efficiency of 1 and a head of 100 m: 997 × 9.81 × 100 / 10⁶. */
    private static final double K = 0.978057;

    private static final String HEADER = "flow_m3s,efficiency\n";
    private static final OptionalDouble ANY = OptionalDouble.empty();

    @TempDir
    static Path folder;

    private static List<EfficiencyCurve> read(String text) {
        try {
            return EngineerFiles.curves(Files.writeString(folder.resolve("c.csv"), text))
                    .curves();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static UnitCurve curve(String rows) {
        return UnitCurve.of(read(HEADER + rows.replace(' ', '\n')).get(0), 100, ANY, ANY);
    }

    @Test
    void verticesAndTheLargestErrorAreThoseWorkedByHand() {
        UnitCurve unit =
                UnitCurve.of(read(HEADER + "50,0.8\n100,0.9\n150,0.85").get(0), 100, ANY, OptionalDouble.of(120));
        Vertices vertices = unit.vertices();
        assertThat(vertices.cornersM3s()).containsExactly(50.0, 100.0, 120.0);
        assertThat(new double[] {
                    vertices.min().mw(), vertices.opt().mw(), vertices.max().mw(), vertices.stabMw()
                })
                .containsExactly(new double[] {40 * K, 90 * K, 120 * 0.88 * K, 127.5 * K}, within(1e-9));
        // Halfway from min to opt the line gives 65 K, and the curve 75 × 0.85 K.
        assertThat(unit.largestError().m3s()).isCloseTo(75, within(1e-9));
        assertThat(unit.largestError().mw()).isCloseTo(1.25 * K, within(1e-9));
    }

    @Test
    void theMaximumIsWherePowerPeaksEvenBetweenPoints() {
        // Past 100 m³/s, Qη = Q(1.5 − 0.006 Q), which peaks at 125.
        assertThat(curve("50,0.8 100,0.9 150,0.6").vertices().max().mw()).isCloseTo(125 * 0.75 * K, within(1e-9));
    }

    @Test
    void theLargestErrorIsThatOfAFineScan() {
        for (int seed = 0; seed < 50; seed++) {
            UnitCurve unit = random(new Random(seed));
            Vertices lines = unit.vertices();
            double scanned = IntStream.rangeClosed(0, 20_000)
                    .mapToDouble(i -> unit.minM3s() + (unit.maxM3s() - unit.minM3s()) * i / 20_000)
                    .map(m3s -> Math.abs(lines.mw(m3s) - unit.mw(m3s)))
                    .max()
                    .orElseThrow();
            assertThat(Math.abs(unit.largestError().mw())).isBetween(scanned - 1e-9, scanned + 2e-3);
        }
    }

    @Test
    void likeUnitsRunAtTheirBestPointAndTheRestStop() {
        List<UnitCurve> plant = Collections.nCopies(4, curve("50,0.8 100,0.9 150,0.85"));
        assertThat(flows(plant, 180 * K)).containsExactly(new double[] {100, 100, 0, 0}, within(1e-3));
        assertThat(flows(plant, 2 * 110 * 0.89 * K)).containsExactly(new double[] {110, 110, 0, 0}, within(0.01));
        assertThat(flows(plant, 4 * 127.5 * K)).containsExactly(new double[] {150, 150, 150, 150}, within(1e-3));
        assertThatThrownBy(() -> flows(plant, 10)).hasMessageContaining("No set of the units can give 10 MW");
        assertThatThrownBy(() -> flows(plant, 500))
                .hasMessageContaining("more than the units can give. Their maximum is 498.809 MW");
    }

    @Test
    void noSplitFoundByBruteForceTakesLessWater() {
        int compared = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 40); seed++) {
            Random random = new Random(seed);
            List<UnitCurve> plant = List.of(random(random), random(random), random(random));
            double loss = seed % 2 * 2e-7;
            DoubleUnaryOperator ratio = m3s -> 1 - loss * m3s * m3s;
            double targetMw = random.nextDouble()
                    * plant.stream().mapToDouble(unit -> unit.mw(unit.maxM3s())).sum();
            double least = bruteForceM3s(plant, ratio, targetMw);
            if (Double.isFinite(least)) {
                List<WaterSplit.Share> shares = WaterSplit.of(plant, ratio, targetMw);
                double m3s = shares.stream().mapToDouble(WaterSplit.Share::m3s).sum();
                double ratedMw = 0;
                for (int u = 0; u < 3; u++) {
                    double own = shares.get(u).m3s();
                    assertThat(own == 0
                                    || (own >= plant.get(u).minM3s()
                                            && own <= plant.get(u).maxM3s()))
                            .isTrue();
                    ratedMw += own == 0 ? 0 : plant.get(u).mw(own);
                }
                assertThat(ratio.applyAsDouble(m3s) * ratedMw).isCloseTo(targetMw, within(1e-5));
                assertThat(m3s).as("seed %d", seed).isLessThan(least * (1 + 1e-4));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(25);
    }

    @Test
    void perCentsDecimalCommasAndAnyOrderGiveTheSameCurve() {
        assertThat(read("Runner test\nEfficiency;Flow m3s\n90,0 %;100\n80 %;50,000\n")
                        .get(0)
                        .at(75))
                .isCloseTo(0.85, within(1e-12));
        assertThat(read("unit," + HEADER + "A,1,0.5\nB,1,0.6\nA,2,0.7\nB,2,0.8"))
                .map(EfficiencyCurve::unit)
                .containsExactly("A", "B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "50,0.8 100,high|c.csv, row 3, column efficiency",
                "50,0.8 -100,0.9|c.csv, row 3, column flow_m3s",
                "50,0.8 100,|row 3, column efficiency: this cell must not be empty",
                "50,0.8 100,1.2 150,0.9|row 3, column efficiency: 1.2 is not an efficiency from 0 to 1",
                "50,80 100,0.9 150,90|row 3, column efficiency: 0.9 is not an efficiency in per cent",
                "50,0.8 50,0.9|row 3, column flow_m3s: the curve has 50 m³/s twice",
                "50,0.8|two points",
                "50,0.8 60,0.3 150,0.9|row 3, column efficiency: power does not rise"
            })
    void aBadFileIsRefusedWithItsPlace(String rows, String message) {
        assertThatThrownBy(() -> curve(rows)).isInstanceOf(UserException.class).hasMessageContaining(message);
    }

    private static double[] flows(List<UnitCurve> plant, double mw) {
        return WaterSplit.of(plant, m3s -> 1, mw).stream()
                .mapToDouble(WaterSplit.Share::m3s)
                .toArray();
    }

    /** Efficiency wanders up and down, so that the curve is not concave. */
    private static UnitCurve random(Random random) {
        double size = 20 + 40 * random.nextDouble();
        return curve(IntStream.rangeClosed(2, 5)
                .mapToObj(i -> i * size + "," + (0.84 + 0.07 * random.nextDouble()))
                .collect(Collectors.joining(" ")));
    }

    /** Two units stopped or on a grid, and the third solved for; each takes its turn as the third. */
    private static double bruteForceM3s(List<UnitCurve> plant, DoubleUnaryOperator ratio, double targetMw) {
        int steps = 45;
        double least = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < 3 * (steps + 2) * (steps + 2); turn++) {
            double mw = 0;
            double m3s = 0;
            for (int k = 1, code = turn / 3; k <= 2; k++, code /= steps + 2) {
                UnitCurve unit = plant.get((turn + k) % 3);
                int level = code % (steps + 2);
                double own = level > steps ? 0 : unit.minM3s() + (unit.maxM3s() - unit.minM3s()) * level / steps;
                m3s += own;
                mw += unit.mw(own);
            }
            UnitCurve last = plant.get(turn % 3);
            double own = last.minM3s();
            for (int i = 0; i < 25; i++) {
                own += (targetMw / ratio.applyAsDouble(m3s + own) - mw - last.mw(own)) / K;
                own = Math.max(last.minM3s(), Math.min(last.maxM3s(), own));
            }
            if (Math.abs(ratio.applyAsDouble(m3s + own) * (mw + last.mw(own)) - targetMw) < 1e-3) {
                least = Math.min(least, m3s + own);
            }
        }
        return least;
    }
}
