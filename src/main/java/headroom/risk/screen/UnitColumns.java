package headroom.risk.screen;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.SmallLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The units of a compact model. A plant that some rule looks into has a count and an output for each class of like units.
 * All the others of a zone share one column, as if they could give any output between their least and their most. One thread.
 */
final class UnitColumns {
    private static final double TOLERANCE = 1e-6;

    /** The output is the count times the least of one unit, plus the column after the count. */
    private static final class UnitClass {
        final List<Integer> units = new ArrayList<>();
        final double lowMw;
        final double highMw;
        int count;

        UnitClass(double lowMw, double highMw) {
            this.lowMw = lowMw;
            this.highMw = highMw;
        }

        Linear mw() {
            return new Linear().add(count, lowMw).add(count + 1, 1);
        }
    }

    private final SampledHour at;
    private final GridIndex grid;
    private final BitSet detailed;
    private final List<List<UnitClass>> classes = new ArrayList<>();

    /** Of the first unit of each class. */
    private final @Nullable UnitClass[] classLedBy;

    private final int[] zoneColumn;
    private final int[] plantMw;
    private final int[] plantCount;

    /** Whether some plant's bounds leave it nothing to do. */
    boolean impossible;

    /** @param detailed the plants that have classes */
    UnitColumns(SampledHour at, BitSet detailed, List<Interval> columns) {
        this.at = at;
        this.detailed = detailed;
        grid = at.grid;
        classLedBy = new UnitClass[grid.units.size()];
        plantMw = new int[grid.plants.size()];
        plantCount = new int[plantMw.length];
        Interval[] zoneMw = new Interval[grid.zones.size()];
        Arrays.fill(zoneMw, Interval.of(0));
        for (int plant = 0; plant < plantMw.length; plant++) {
            classes.add(detailed.get(plant) ? classes(plant, columns) : List.of());
            if (!detailed.get(plant)) {
                zoneMw[grid.plantZone[plant]] = zoneMw[grid.plantZone[plant]].plus(reachMw(plant));
            }
        }
        zoneColumn =
                IntStream.range(columns.size(), columns.size() + zoneMw.length).toArray();
        columns.addAll(List.of(zoneMw));
    }

    /** @param supplyMw of each zone, to which the units are added */
    void addRows(SmallLp lp, Linear[] supplyMw) {
        for (int zone = 0; zone < supplyMw.length; zone++) {
            supplyMw[zone].add(zoneColumn[zone], 1);
        }
        for (int plant = detailed.nextSetBit(0); plant >= 0; plant = detailed.nextSetBit(plant + 1)) {
            Linear mw = new Linear();
            Linear count = new Linear();
            double least = 0;
            double most = 0;
            for (UnitClass each : classes.get(plant)) {
                lp.addRow(
                        new Linear().add(each.count, each.highMw - each.lowMw).add(each.count + 1, -1),
                        0,
                        Double.POSITIVE_INFINITY);
                mw.add(each.mw());
                count.add(each.count, 1);
                least += lp.low(each.count);
                most += lp.high(each.count);
            }
            Interval range = reachMw(plant);
            plantMw[plant] = lp.addRow(mw, range.low(), range.high());
            plantCount[plant] = lp.addRow(count, least, most);
            impossible |= !lp.narrow(plantCount[plant], at.fewestUnits[plant], at.hour.mostUnits[plant]);
            supplyMw[grid.plantZone[plant]].add(mw);
        }
    }

    int plantMw(int plant) {
        return plantMw[plant];
    }

    int plantCount(int plant) {
        return plantCount[plant];
    }

    /** Of units that make up whole classes, as those of any set in force do. */
    Linear mw(int[] units) {
        Linear mw = new Linear();
        for (int unit : units) {
            UnitClass led = classLedBy[unit];
            mw = led == null ? mw : mw.add(led.mw());
        }
        return mw;
    }

    boolean isCount(int variable) {
        return detailed.stream().anyMatch(plant -> plantCount[plant] == variable);
    }

    /** A count that must be made whole before units can give the solution; -1 if there is none. */
    int fractionalCount(SmallLp lp) {
        int ofClass = -1;
        for (int plant = detailed.nextSetBit(0); plant >= 0; plant = detailed.nextSetBit(plant + 1)) {
            if (grid.counted.get(plant) && fraction(lp, plantCount[plant]) > TOLERANCE) {
                return plantCount[plant];
            }
            if (ofClass < 0
                    && wholeCounts(lp, plant).length < classes.get(plant).size()) {
                Comparator<UnitClass> urgency = Comparator.comparing(
                                (UnitClass each) -> fewest(lp, each) > most(lp, each))
                        .thenComparingDouble(each -> fraction(lp, each.count));
                ofClass = Collections.max(classes.get(plant), urgency).count;
            }
        }
        return ofClass;
    }

    /** Fills in each unit's output. Returns a zone whose shared column its units cannot give; -1 if there is none. */
    int fill(SmallLp lp, IndexedDispatch dispatch) {
        Arrays.fill(dispatch.runs, false);
        for (int plant = detailed.nextSetBit(0); plant >= 0; plant = detailed.nextSetBit(plant + 1)) {
            int[] counts = wholeCounts(lp, plant);
            for (int index = 0; index < counts.length; index++) {
                UnitClass each = classes.get(plant).get(index);
                for (int unit : each.units.subList(0, counts[index])) {
                    dispatch.runs[unit] = true;
                    dispatch.mw[unit] = lp.value(each.mw()) / counts[index];
                }
            }
        }
        for (int zone : IntStream.range(0, zoneColumn.length).toArray()) {
            int[] plants = IntStream.range(0, plantMw.length)
                    .filter(plant -> grid.plantZone[plant] == zone && !detailed.get(plant))
                    .toArray();
            if (!new SharedOutput(at, plants, dispatch).give(lp.value(zoneColumn[zone]))) {
                return zone;
            }
        }
        return -1;
    }

    /** For each class, with the same outputs and, where it matters, the same total. Empty if there are none. */
    private int[] wholeCounts(SmallLp lp, int plant) {
        List<UnitClass> own = classes.get(plant);
        double total = Math.rint(lp.value(plantCount[plant]));
        double least = grid.counted.get(plant) ? total : at.fewestUnits[plant];
        double most = grid.counted.get(plant) ? total : at.hour.mostUnits[plant];
        int[] counts = new int[own.size()];
        int sum = 0;
        for (int index = 0; index < counts.length; index++) {
            counts[index] = fewest(lp, own.get(index));
            sum += counts[index];
        }
        for (int index = 0; index < counts.length; index++) {
            int room = most(lp, own.get(index)) - counts[index];
            if (room < 0) {
                return new int[0];
            }
            int more = (int) Math.max(0, Math.min(room, least - sum));
            counts[index] += more;
            sum += more;
        }
        return sum >= least && sum <= most ? counts : new int[0];
    }

    private int fewest(SmallLp lp, UnitClass each) {
        double mw = lp.value(each.count) * each.lowMw + lp.value(each.count + 1);
        int needed = mw <= TOLERANCE ? 0 : (int) Math.ceil(mw / each.highMw - TOLERANCE);
        return at.mustRun(each.units.get(0)) ? each.units.size() : Math.min(each.units.size(), needed);
    }

    private static int most(SmallLp lp, UnitClass each) {
        double mw = lp.value(each.count) * each.lowMw + lp.value(each.count + 1);
        return each.lowMw <= 0
                ? each.units.size()
                : (int) Math.min(each.units.size(), Math.floor(mw / each.lowMw + TOLERANCE));
    }

    private static double fraction(SmallLp lp, int variable) {
        return Math.abs(lp.value(variable) - Math.rint(lp.value(variable)));
    }

    private Interval reachMw(int plant) {
        double leastMw = 0;
        double mostMw = 0;
        for (int unit = grid.firstUnit[plant]; unit < grid.firstUnit[plant + 1]; unit++) {
            leastMw += at.mustRun(unit) ? at.lowMw(unit) : 0;
            mostMw += at.mayRun(unit) ? at.highMw(unit) : 0;
            impossible |= at.mustRun(unit) && at.lowMw(unit) > at.highMw(unit);
        }
        leastMw = Math.max(leastMw, at.plantLowMw[plant]);
        mostMw = Math.min(mostMw, at.hour.plantHighMw[plant]);
        impossible |= leastMw > mostMw;
        return new Interval(leastMw, mostMw);
    }

    private List<UnitClass> classes(int plant, List<Interval> columns) {
        List<UnitClass> own = new ArrayList<>();
        for (int unit = grid.firstUnit[plant]; unit < grid.firstUnit[plant + 1]; unit++) {
            if (at.mayRun(unit)) {
                classFor(unit, own).units.add(unit);
            }
        }
        for (UnitClass each : own) {
            int size = each.units.size();
            each.count = columns.size();
            columns.add(new Interval(at.mustRun(each.units.get(0)) ? size : 0, size));
            columns.add(new Interval(0, size * Math.max(0, each.highMw - each.lowMw)));
        }
        return own;
    }

    private UnitClass classFor(int unit, List<UnitClass> own) {
        int[] sets = at.rows().setsOfUnit;
        for (UnitClass each : own) {
            int first = each.units.get(0);
            if (each.lowMw == at.lowMw(unit)
                    && each.highMw == at.highMw(unit)
                    && sets[first] == sets[unit]
                    && at.mustRun(first) == at.mustRun(unit)) {
                return each;
            }
        }
        UnitClass fresh = new UnitClass(at.lowMw(unit), at.highMw(unit));
        classLedBy[unit] = fresh;
        own.add(fresh);
        return fresh;
    }
}
