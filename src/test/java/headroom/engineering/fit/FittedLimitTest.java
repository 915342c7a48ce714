package headroom.engineering.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.engineering.draft.Trees;
import headroom.engineering.fit.Polyline.Corner;
import headroom.engineering.lookup.LookupLimitTest;
import headroom.expression.Expr;
import headroom.expression.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FittedLimitTest {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final double TOP_MW = 5000;

    /** A true limit over parameters from 0 to 1000. */
    enum Truth {
        LINE(1, 5, x -> 3000 - 1.5 * x[0]),
        KNEE(1, 9, x -> Math.max(1000, Math.min(4000, 7000 - 8 * x[0]))),
        ARC(1, 26, x -> 4 * Math.sqrt(1.1e6 - x[0] * x[0])),
        DECAY(1, 26, x -> 800 + 4000 * Math.exp(-x[0] / 250)),
        WAVE(1, 45, x -> 3000 + 900 * Math.sin(x[0] / 85)),
        IDLE_PARAMETER(2, 5, x -> 4000 - 2 * x[1]),
        SADDLE(2, 55, x -> 3000 + (x[0] - 500) * (x[1] - 500) / 250),
        DOME(3, 55, x -> 4500 - (1.5 * x[0] * x[0] + x[1] * x[2]) / 1000);

        final int axes;
        final int mostNodes;

        @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
        final ToDoubleFunction<double[]> mw;

        Truth(int axes, int mostNodes, ToDoubleFunction<double[]> mw) {
            this.axes = axes;
            this.mostNodes = mostNodes;
            this.mw = mw;
        }

        List<Simulation> simulate(int count, Random random) {
            return Stream.generate(() -> {
                        double[] x = random.doubles(axes, 0, 1000).toArray();
                        double transferMw = random.nextDouble(TOP_MW);
                        return new Simulation(0, x, transferMw, transferMw <= mw.applyAsDouble(x), List.of(name()));
                    })
                    .limit(count)
                    .toList();
        }
    }

    private static Simulations file(List<Simulation> points) {
        return new Simulations(
                NAMES.subList(0, points.get(0).values().length),
                List.of("contingency"),
                Map.of(List.of(), points),
                List.of());
    }

    static FittedLimit fit(List<Simulation> points) {
        return FittedLimit.fit(file(points), List.of());
    }

    /** Of the points with one outcome, by the limit as it is printed. */
    static double admitted(FittedLimit limit, List<Simulation> points, boolean stable) {
        Expr printed = Parser.parse(limit.expression().toString());
        return points.stream()
                .filter(point -> point.stable() == stable)
                .mapToInt(point -> point.transferMw() <= Trees.valueAt(printed, NAMES, point.values()) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static String doubts(FittedLimit limit) {
        return FitWarnings.of(limit, 0).toString();
    }

    private static Simulation point(int row, double value, double mw, boolean stable) {
        return new Simulation(row, new double[] {value}, mw, stable, List.of());
    }

    @ParameterizedTest
    @EnumSource(Truth.class)
    void aSmoothBoundaryGetsASmallLimitThatHoldsOnFreshPoints(Truth truth) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
            Random random = new Random(seed);
            List<Simulation> points = truth.simulate(1200, random);
            List<Simulation> fresh = truth.simulate(5000, random);

            FittedLimit limit = fit(points);

            assertThat(admitted(limit, points, false)).isZero();
            assertThat(admitted(limit, points, true)).isGreaterThan(0.9);
            assertThat(admitted(limit, fresh, false)).isLessThan(0.005);
            assertThat(admitted(limit, fresh, true)).isGreaterThan(0.88);
            assertThat(limit.expression().size()).as("%s", limit.expression()).isLessThanOrEqualTo(truth.mostNodes);
            FittedLimit lowered = limit.less(62.5);
            assertThat(fresh.subList(0, 20))
                    .allSatisfy(point -> assertThat(lowered.limitMwAt(point.values()))
                            .isCloseTo(limit.limitMwAt(point.values()) - 62.5, within(1e-6)));
        }
    }

    @Test
    void theLimitHoldsForEveryContingency() {
        Random random = new Random(1);
        List<Simulation> points = Stream.of(Truth.LINE, Truth.KNEE)
                .flatMap(truth -> truth.simulate(600, random).stream())
                .toList();

        FittedLimit limit = fit(points);

        for (double[] x : new double[][] {{50}, {400}, {680}, {950}}) {
            double trueMw = Math.min(Truth.LINE.mw.applyAsDouble(x), Truth.KNEE.mw.applyAsDouble(x));
            assertThat(limit.limitMwAt(x)).isBetween(trueMw - 350, trueMw);
        }
        assertThat(doubts(limit)).contains("another contingency");
    }

    @Test
    void noisyOutcomesAreNeverAdmittedAndALoneOneGetsANotch() {
        Random random = new Random(2);
        List<Simulation> noisy = Truth.ARC.simulate(600, random).stream()
                .map(one -> point(0, one.values()[0], one.transferMw() + 100 * random.nextGaussian(), one.stable()))
                .toList();
        List<Simulation> stray = new ArrayList<>(Truth.LINE.simulate(600, random));
        stray.replaceAll(one -> point(0, one.values()[0], one.transferMw(), one.stable()));
        stray.add(point(77, 500, 300, false));

        FittedLimit notched = fit(stray);

        assertThat(admitted(fit(noisy), noisy, false)).isZero();
        assertThat(admitted(notched, stray, false)).isZero();
        assertThat(admitted(notched, stray, true)).isGreaterThan(0.85);
        assertThat(doubts(notched)).contains("check rows 77");
    }

    @Test
    void oneOutcomeAloneGivesNoMoreThanIsKnown() {
        List<Simulation> points = Truth.LINE.simulate(800, new Random(3));

        FittedLimit stable = fit(points.stream().filter(Simulation::stable).toList());
        FittedLimit unstable =
                fit(points.stream().filter(point -> !point.stable()).toList());

        assertThat(admitted(stable, points, false)).isZero();
        assertThat(admitted(stable, points, true)).isGreaterThan(0.9);
        assertThat(doubts(stable)).contains("no simulation is unstable");
        assertThat(unstable.expression()).hasToString("0");
        assertThat(doubts(unstable)).contains("allows no transfer");
        assertThat(fit(List.of(point(2, 5, 700, true))).expression()).hasToString("700");
    }

    @Test
    void anUnsimulatedStretchIsWarnedOfAndProposedFirst() {
        List<Simulation> all = Truth.LINE.simulate(800, new Random(4));

        FittedLimit limit = fit(all.stream()
                .filter(point -> Math.abs(point.values()[0] - 600) > 200)
                .toList());
        Simulation next = NextCases.of(limit, 5).get(0);

        assertThat(doubts(fit(all))).contains("extrapolates outside").doesNotContain("around", "few");
        assertThat(doubts(fit(all.subList(0, 60)))).contains("few simulations (60)");
        assertThat(doubts(limit)).containsPattern("around a = (59|60)\\d.*nothing was simulated");
        assertThat(next.values()[0]).isBetween(500.0, 700.0);
        assertThat(next.transferMw()).isCloseTo(Truth.LINE.mw.applyAsDouble(next.values()), within(150.0));
    }

    @Test
    void aMovedCornerChangesEverySliceAlike() {
        Expr roof = Parser.parse("min(3000 - b, 4000 - 2*a - b)");
        List<Simulation> ends = Stream.of(0.0, 1000.0)
                .map(x -> new Simulation(0, new double[] {x, x}, 0, true, List.of()))
                .toList();
        EditedLimit limit = new EditedLimit(new FittedLimit(List.of(), List.of("a", "b"), ends, ends, List.of(), roof));
        Polyline before = limit.along(0, new double[] {0, 100});

        Polyline after = before.moved(1, new Corner(250, 2500)).moved(2, new Corner(0, 2200));
        EditedLimit moved = limit.redrawn(0, before, after);

        assertThat(before.corners())
                .containsExactly(new Corner(0, 2900), new Corner(500, 2900), new Corner(1000, 1900));
        assertThat(moved.along(0, new double[] {0, 100}).corners())
                .containsExactly(new Corner(0, 2900), new Corner(250, 2500), new Corner(1000, 2200));
        assertThat(moved.limit().limitMwAt(new double[] {625, 400})).isCloseTo(2350 - 300, within(1e-6));
        assertThat(moved.along(1, new double[] {250, 0}).corners())
                .containsExactly(new Corner(0, 2600), new Corner(1000, 1600));
    }

    @Test
    void eachFaultNamesItsRowAndColumn() {
        assertThatThrownBy(() ->
                        Simulations.read(LookupLimitTest.file("a,transfer_mw,stable", "1,2,yes", "x,2,maybe", "1,,")))
                .hasMessageContainingAll(
                        "row 3, column a: \"x\" is not a number",
                        "row 3, column stable: \"maybe\" is not one of: yes, no",
                        "row 4, column transfer_mw: this cell must not be empty",
                        "row 4, column stable: this cell must not be empty");
        assertThatThrownBy(() -> Simulations.read(LookupLimitTest.file("a,transfer_mw,stable", "1,2,no")))
                .hasMessageContaining("column stable: no simulation is stable");
    }
}
