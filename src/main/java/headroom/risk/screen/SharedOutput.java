package headroom.risk.screen;

/** Finds units of some plants that give a total output between them, starting each in turn that fits. One thread. */
final class SharedOutput {
    private static final double TOLERANCE_MW = 1e-6;

    private final SampledHour at;
    private final int[] plants;
    private final IndexedDispatch dispatch;

    /** Of each plant's running units. */
    private final double[] lowMw;

    private final double[] highMw;
    private double leastMw;
    private double mostMw;

    SharedOutput(SampledHour at, int[] plants, IndexedDispatch dispatch) {
        this.at = at;
        this.plants = plants;
        this.dispatch = dispatch;
        lowMw = new double[at.grid.plants.size()];
        highMw = new double[lowMw.length];
        for (int plant : plants) {
            leastMw += least(plant);
        }
    }

    /** Returns whether it found such units. Other units might still do. */
    boolean give(double totalMw) {
        forEachUnit((plant, unit) -> at.mustRun(unit));
        forEachUnit((plant, unit) -> highMw[plant] < at.plantLowMw[plant] && fits(plant, unit, totalMw));
        forEachUnit((plant, unit) -> mostMw < totalMw - TOLERANCE_MW
                && highMw[plant] < at.hour.plantHighMw[plant]
                && fits(plant, unit, totalMw));
        boolean found = leastMw <= totalMw + TOLERANCE_MW && mostMw >= totalMw - TOLERANCE_MW;
        for (int plant : plants) {
            found &= least(plant) <= most(plant) + TOLERANCE_MW;
            double plantMw = between(least(plant), most(plant), totalMw, leastMw, mostMw);
            for (int unit = at.grid.firstUnit[plant]; unit < at.grid.firstUnit[plant + 1]; unit++) {
                dispatch.mw[unit] = between(at.lowMw(unit), at.highMw(unit), plantMw, lowMw[plant], highMw[plant]);
            }
        }
        return found;
    }

    private interface StartTest {
        boolean starts(int plant, int unit);
    }

    private void forEachUnit(StartTest test) {
        for (int plant : plants) {
            for (int unit = at.grid.firstUnit[plant]; unit < at.grid.firstUnit[plant + 1]; unit++) {
                if (!dispatch.runs[unit] && at.mayRun(unit) && test.starts(plant, unit)) {
                    dispatch.runs[unit] = true;
                    leastMw -= least(plant);
                    mostMw -= most(plant);
                    lowMw[plant] += at.lowMw(unit);
                    highMw[plant] += at.highMw(unit);
                    leastMw += least(plant);
                    mostMw += most(plant);
                }
            }
        }
    }

    private boolean fits(int plant, int unit, double totalMw) {
        double withItMw = lowMw[plant] + at.lowMw(unit);
        return withItMw <= at.hour.plantHighMw[plant]
                && leastMw + Math.max(0, withItMw - least(plant)) <= totalMw + TOLERANCE_MW;
    }

    private double least(int plant) {
        return Math.max(lowMw[plant], at.plantLowMw[plant]);
    }

    private double most(int plant) {
        return Math.min(highMw[plant], at.hour.plantHighMw[plant]);
    }

    /** As far along its range as a total is along its own. */
    private static double between(double low, double high, double total, double totalLow, double totalHigh) {
        return totalHigh <= totalLow ? low : low + (high - low) * (total - totalLow) / (totalHigh - totalLow);
    }
}
