package headroom.schedule.instance;

import headroom.study.Plant;
import headroom.study.Unit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set of one plant's units that run together. Units are known by their place in the commitment order. */
public final class Configuration {
    public static final Configuration STOPPED = new Configuration(new BitSet());

    private final BitSet units;
    private final long[] words;

    private Configuration(BitSet units) {
        this.units = units;
        this.words = units.toLongArray();
    }

    public static Configuration of(Plant plant, Predicate<Unit> runs) {
        BitSet units = new BitSet();
        for (int i = 0; i < plant.units().size(); i++) {
            units.set(i, runs.test(plant.units().get(i)));
        }
        return new Configuration(units);
    }

    public boolean runs(int unit) {
        return units.get(unit);
    }

    public int count() {
        return units.cardinality();
    }

    public List<Unit> units(Plant plant) {
        return units.stream().mapToObj(plant.units()::get).toList();
    }

    public Configuration with(int unit, boolean runs) {
        BitSet changed = (BitSet) units.clone();
        changed.set(unit, runs);
        return new Configuration(changed);
    }

    /** With all of {@code must}, and nothing outside {@code may}. */
    Configuration between(Configuration must, Configuration may) {
        BitSet changed = (BitSet) units.clone();
        changed.or(must.units);
        changed.and(may.units);
        return changed.equals(units) ? this : new Configuration(changed);
    }

    /** The total weight of the units that run in just one of the two. */
    public double distance(Configuration other, double[] weights) {
        double sum = 0;
        for (int w = 0; w < Math.max(words.length, other.words.length); w++) {
            long differing = (w < words.length ? words[w] : 0) ^ (w < other.words.length ? other.words[w] : 0);
            for (; differing != 0; differing &= differing - 1) {
                sum += weights[w * Long.SIZE + Long.numberOfTrailingZeros(differing)];
            }
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Configuration that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return units.toString();
    }
}
