package headroom.risk.screen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Chooses the units of a repaired dispatch, and moves their output. One thread. */
final class Commitment {
    private final SampledHour at;
    private final GridIndex grid;
    private final IndexedDispatch dispatch;

    /** Of each running unit: its range, on its side of any forbidden zone. */
    private final double[] lowMw;

    private final double[] highMw;
    private final double[] sumLowMw;
    private final double[] sumHighMw;

    /** Those that nothing depends on come first. */
    private final int[][] plantsOfZone;

    private final int[][] resourcesOfZone;

    Commitment(SampledHour at, IndexedDispatch dispatch) {
        this.at = at;
        this.dispatch = dispatch;
        grid = at.grid;
        lowMw = new double[grid.units.size()];
        highMw = new double[lowMw.length];
        sumLowMw = new double[grid.plants.size()];
        sumHighMw = new double[sumLowMw.length];
        plantsOfZone = new int[grid.zones.size()][];
        Arrays.setAll(
                plantsOfZone,
                zone -> IntStream.range(0, sumLowMw.length)
                        .filter(plant -> grid.plantZone[plant] == zone)
                        .boxed()
                        .sorted(Comparator.comparing(grid.watched::get))
                        .mapToInt(Integer::intValue)
                        .toArray());
        resourcesOfZone = new int[grid.zones.size()][];
        Arrays.setAll(
                resourcesOfZone,
                zone -> IntStream.range(lowMw.length, grid.sourceCount)
                        .filter(source -> grid.sourceZone[source] == zone)
                        .toArray());
    }

    /** Runs the units of a known dispatch, with others in place of those that are out, and as near its outputs as they can. */
    void follow(IndexedDispatch known) {
        for (int plant = 0; plant < sumLowMw.length; plant++) {
            int first = grid.firstUnit[plant];
            int end = grid.firstUnit[plant + 1];
            dispatch.running[plant] = 0;
            dispatch.plantMw[plant] = 0;
            sumLowMw[plant] = 0;
            sumHighMw[plant] = 0;
            for (int unit = first; unit < end; unit++) {
                dispatch.runs[unit] = false;
                dispatch.mw[unit] = 0;
                if (at.mustRun(unit) || (known.runs[unit] && canStart(plant, unit))) {
                    start(plant, unit, known.mw[unit]);
                }
            }
            double fewest = Math.max(known.running[plant], at.fewestUnits[plant]);
            for (int unit = first;
                    unit < end && (dispatch.running[plant] < fewest || sumHighMw[plant] < at.plantLowMw[plant]);
                    unit++) {
                if (canStart(plant, unit)) {
                    start(plant, unit, known.plantMw[plant] / Math.max(1, known.running[plant]));
                }
            }
            shift(plant, 0);
        }
        for (int source = lowMw.length; source < grid.sourceCount; source++) {
            dispatch.mw[source] = Math.max(at.lowMw(source), Math.min(at.highMw(source), known.mw[source]));
        }
    }

    /** Starts idle units in a zone until they could give so many MW more. Returns what they give now. */
    double startMore(int zone, double wantedMw, boolean evenCounted) {
        double addedMw = 0;
        double reachMw = 0;
        for (int plant : plantsOfZone[zone]) {
            if ((grid.counted.get(plant) && !evenCounted) || dispatch.plantMw[plant] >= at.hour.plantHighMw[plant]) {
                continue;
            }
            for (int unit = grid.firstUnit[plant]; unit < grid.firstUnit[plant + 1] && reachMw < wantedMw; unit++) {
                if (canStart(plant, unit)) {
                    start(plant, unit, 0);
                    reachMw += highMw[unit];
                    addedMw += dispatch.mw[unit] + shift(plant, 0);
                }
            }
        }
        return addedMw;
    }

    /** Changes a zone's supply by as much of some MW as its running units and resources can. Returns the change. */
    double shiftZone(int zone, double mw, boolean evenWatched) {
        double leftMw = mw;
        for (int source : resourcesOfZone[zone]) {
            double toMw = Math.max(at.lowMw(source), Math.min(at.highMw(source), dispatch.mw[source] + leftMw));
            if (grid.interruptible[source]) {
                toMw = Math.min(toMw, Math.max(at.lowMw(source), at.hour.loadMw[zone]));
            }
            leftMw -= toMw - dispatch.mw[source];
            dispatch.mw[source] = toMw;
        }
        int[] plants = plantsOfZone[zone];
        for (int turn = 0; turn < plants.length && Math.abs(leftMw) > 1e-9; turn++) {
            int plant = plants[mw > 0 ? turn : plants.length - 1 - turn];
            leftMw -= evenWatched || !grid.watched.get(plant) ? shift(plant, leftMw) : 0;
        }
        return mw - leftMw;
    }

    /** Lowers some units by so many MW in all, and keeps them from rising again. */
    void cap(int[] units, double excessMw) {
        double roomMw = 0;
        for (int unit : units) {
            roomMw += dispatch.runs[unit] ? dispatch.mw[unit] - lowMw[unit] : 0;
        }
        for (int unit : units) {
            if (dispatch.runs[unit] && roomMw > 0) {
                int plant = at.plantOfUnit[unit];
                double cutMw = (dispatch.mw[unit] - lowMw[unit]) * Math.min(1, excessMw / roomMw);
                dispatch.mw[unit] -= cutMw;
                dispatch.plantMw[plant] -= cutMw;
                sumHighMw[plant] -= highMw[unit] - dispatch.mw[unit];
                highMw[unit] = dispatch.mw[unit];
            }
        }
    }

    /** Each running unit moves by the same share of its room. The plant ends within its bounds, if it can. */
    private double shift(int plant, double mw) {
        double nowMw = dispatch.plantMw[plant];
        double toMw = Math.max(at.plantLowMw[plant], Math.min(at.hour.plantHighMw[plant], nowMw + mw));
        toMw = Math.max(sumLowMw[plant], Math.min(sumHighMw[plant], toMw));
        if (Math.abs(toMw - nowMw) < 1e-9) {
            return 0;
        }
        double[] towardsMw = toMw > nowMw ? highMw : lowMw;
        double share = (toMw - nowMw) / ((toMw > nowMw ? sumHighMw : sumLowMw)[plant] - nowMw);
        for (int unit = grid.firstUnit[plant]; unit < grid.firstUnit[plant + 1]; unit++) {
            if (dispatch.runs[unit]) {
                dispatch.mw[unit] += share * (towardsMw[unit] - dispatch.mw[unit]);
            }
        }
        dispatch.plantMw[plant] = toMw;
        return toMw - nowMw;
    }

    private boolean canStart(int plant, int unit) {
        return !dispatch.runs[unit]
                && at.mayRun(unit)
                && dispatch.running[plant] < at.hour.mostUnits[plant]
                && sumLowMw[plant] + at.ranges.lowMw[unit] <= at.hour.plantHighMw[plant];
    }

    private void start(int plant, int unit, double wantedMw) {
        double low = at.ranges.lowMw[unit];
        double high = at.ranges.highMw[unit];
        double[] ends = grid.forbiddenMw[unit];
        for (int end = 0; end < ends.length; end += 2) {
            boolean above = ends[end] < low || (wantedMw > (ends[end] + ends[end + 1]) / 2 && ends[end + 1] <= high);
            low = above ? Math.max(low, ends[end + 1]) : low;
            high = above ? high : Math.min(high, ends[end]);
        }
        lowMw[unit] = low;
        highMw[unit] = high;
        sumLowMw[plant] += low;
        sumHighMw[plant] += high;
        dispatch.runs[unit] = true;
        dispatch.mw[unit] = wantedMw < low ? low : wantedMw > high ? high : wantedMw;
        dispatch.running[plant]++;
        dispatch.plantMw[plant] += dispatch.mw[unit];
    }
}
