package headroom.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/**
 * What a simulator calculated. Nobody changes the arrays, which all have the same length.
 *
 * @param anglesDeg of each machine's rotor, by the generator's id
 * @param frequenciesHz each machine's speed
 * @param voltagesPu by the bus's id
 */
public record SwingCurves(
        double[] seconds,
        Map<String, double[]> anglesDeg,
        Map<String, double[]> frequenciesHz,
        Map<String, double[]> voltagesPu)
        implements Serializable {
    public static final SwingCurves NONE = new SwingCurves(new double[0], Map.of(), Map.of(), Map.of());

    private static final int KEPT_CURVES = 10;
    private static final int KEPT_TIMES = 500;

    /** Up to the first time at which a value is not a number. */
    public SwingCurves whileFinite() {
        List<double[]> all = Stream.of(Map.of("", seconds), anglesDeg, frequenciesHz, voltagesPu)
                .flatMap(curves -> curves.values().stream())
                .toList();
        return at(IntStream.range(0, seconds.length)
                .takeWhile(time -> all.stream().allMatch(curve -> Double.isFinite(curve[time])))
                .toArray());
    }

    /** Small enough to store and to draw: the curves that go highest and lowest, at fewer times. */
    public SwingCurves thinned() {
        double gapSeconds = seconds.length == 0 ? 0 : seconds[seconds.length - 1] / KEPT_TIMES;
        int[] times = IntStream.range(0, seconds.length)
                .filter(time -> time == 0
                        || time == seconds.length - 1
                        || Math.floor(seconds[time] / gapSeconds) > Math.floor(seconds[time - 1] / gapSeconds))
                .toArray();
        return new SwingCurves(seconds, extremes(relativeAngles()), extremes(frequenciesHz), extremes(voltagesPu))
                .at(times);
    }

    /** From the machines' mean, since all angles drift together while the frequency is off its nominal value. */
    private Map<String, double[]> relativeAngles() {
        double[] mean = new double[seconds.length];
        Arrays.setAll(
                mean,
                time -> anglesDeg.values().stream()
                        .mapToDouble(curve -> curve[time])
                        .average()
                        .orElse(0));
        return each(anglesDeg, curve -> MathArrays.ebeSubtract(curve, mean));
    }

    private SwingCurves at(int[] times) {
        UnaryOperator<double[]> pick =
                curve -> IntStream.of(times).mapToDouble(time -> curve[time]).toArray();
        return new SwingCurves(
                pick.apply(seconds), each(anglesDeg, pick), each(frequenciesHz, pick), each(voltagesPu, pick));
    }

    private static Map<String, double[]> each(Map<String, double[]> curves, UnaryOperator<double[]> change) {
        Map<String, double[]> changed = new TreeMap<>();
        curves.forEach((id, curve) -> changed.put(id, change.apply(curve)));
        return changed;
    }

    private static Map<String, double[]> extremes(Map<String, double[]> curves) {
        if (curves.size() <= KEPT_CURVES) {
            return curves;
        }
        Map<String, double[]> kept = new TreeMap<>();
        for (int sign : new int[] {1, -1}) {
            curves.entrySet().stream()
                    .map(curve -> Map.entry(
                            DoubleStream.of(curve.getValue())
                                    .map(value -> sign * value)
                                    .min()
                                    .orElse(0),
                            curve))
                    .sorted(Map.Entry.comparingByKey())
                    .limit(KEPT_CURVES / 2)
                    .forEach(ranked -> kept.put(
                            ranked.getValue().getKey(), ranked.getValue().getValue()));
        }
        return kept;
    }
}
