package headroom.risk.screen;

import java.util.Arrays;
import java.util.BitSet;

/** The bounds of one reserve's dispatch in one hour, with the sample's breakdowns. It is filled again for each hour. One thread. */
final class SampledHour {
    final GridIndex grid;
    final int[] plantOfUnit;
    final boolean[] out;
    final double[] plantLowMw;
    final double[] fewestUnits;
    HourRanges hour;
    IndexedRules rules;
    ReserveRanges ranges;
    int reserve;

    /** The elements that are out, and were not planned to be. */
    private final int[] lost;

    private int lostCount;

    SampledHour(GridIndex grid, HourRanges hour, IndexedRules rules) {
        this.grid = grid;
        this.hour = hour;
        this.rules = rules;
        ranges = hour.reserves[0];
        out = new boolean[grid.elements.size()];
        lost = new int[out.length];
        plantLowMw = new double[grid.plants.size()];
        fewestUnits = new double[grid.plants.size()];
        plantOfUnit = new int[grid.units.size()];
        for (int plant = 0; plant < plantLowMw.length; plant++) {
            Arrays.fill(plantOfUnit, grid.firstUnit[plant], grid.firstUnit[plant + 1], plant);
        }
    }

    void moveTo(HourRanges next, IndexedRules inForce, int[] failed) {
        hour = next;
        rules = inForce;
        Arrays.fill(out, false);
        for (int element = hour.out.nextSetBit(0); element >= 0; element = hour.out.nextSetBit(element + 1)) {
            out[element] = true;
        }
        lostCount = 0;
        lose(failed);
        lose(rules.out);
    }

    /** A plant's minimums give way as far as its breakdowns force. */
    void select(int next) {
        reserve = next;
        ranges = hour.reserves[next];
        System.arraycopy(hour.plantLowMw, 0, plantLowMw, 0, plantLowMw.length);
        System.arraycopy(hour.fewestUnits, 0, fewestUnits, 0, fewestUnits.length);
        for (int at = 0; at < lostCount; at++) {
            if (lost[at] < plantOfUnit.length) {
                lowerMinimums(plantOfUnit[lost[at]]);
            }
        }
    }

    /** False where an interruption that cannot be called off has failed, since the others may then have to give more. */
    boolean isKnown() {
        for (int at = 0; at < lostCount; at++) {
            if (lost[at] < grid.sourceCount && grid.interruptible[lost[at]] && ranges.lowMw[lost[at]] != 0) {
                return false;
            }
        }
        return true;
    }

    /** The plants whose units some rule tells apart, or counts. */
    BitSet detailedPlants() {
        BitSet detailed = new BitSet();
        detailed.or(grid.counted);
        detailed.or(grid.watched);
        for (int unit = 0; unit < plantOfUnit.length; unit++) {
            int plant = plantOfUnit[unit];
            if (rows().setsOfUnit[unit] != 0
                    || fewestUnits[plant] > 0
                    || hour.mostUnits[plant] <= unit - grid.firstUnit[plant]) {
                detailed.set(plant);
            }
        }
        return detailed;
    }

    IndexedRules.ReserveRules rows() {
        return rules.reserves[reserve];
    }

    boolean mayRun(int unit) {
        return !out[unit] && ranges.duty[unit] != ReserveRanges.BARRED;
    }

    boolean mustRun(int unit) {
        return !out[unit] && ranges.duty[unit] == ReserveRanges.MUST_RUN;
    }

    double lowMw(int source) {
        return out[source] ? 0 : ranges.lowMw[source];
    }

    double highMw(int source) {
        return out[source] ? 0 : ranges.highMw[source];
    }

    double linkLowMw(int link) {
        return out[grid.sourceCount + link] ? 0 : hour.linkLowMw[link];
    }

    double linkHighMw(int link) {
        return out[grid.sourceCount + link] ? 0 : hour.linkHighMw[link];
    }

    double deliveredMw(int link, double flowMw) {
        return flowMw >= 0 ? flowMw * hour.linkKeep[link] : flowMw / hour.linkKeep[link];
    }

    /** Fills in each zone's supply less its load, the extra load aside. */
    void surplusMw(IndexedDispatch dispatch, double[] byZone) {
        for (int zone = 0; zone < byZone.length; zone++) {
            byZone[zone] = -hour.netLoadMw[zone];
        }
        for (int plant = 0; plant < plantLowMw.length; plant++) {
            byZone[grid.plantZone[plant]] += dispatch.plantMw[plant];
        }
        for (int source = plantOfUnit.length; source < grid.sourceCount; source++) {
            byZone[grid.sourceZone[source]] += dispatch.mw[source];
        }
        for (int link = 0; link < dispatch.flowMw.length; link++) {
            byZone[grid.linkFrom[link]] -= dispatch.flowMw[link];
            byZone[grid.linkTo[link]] += deliveredMw(link, dispatch.flowMw[link]);
        }
    }

    private void lose(int[] elements) {
        for (int element : elements) {
            if (!out[element]) {
                out[element] = true;
                lost[lostCount++] = element;
            }
        }
    }

    private void lowerMinimums(int plant) {
        int inService = 0;
        double plannedMw = 0;
        double leftMw = 0;
        for (int unit = grid.firstUnit[plant]; unit < grid.firstUnit[plant + 1]; unit++) {
            boolean usable =
                    ranges.duty[unit] != ReserveRanges.BARRED && ranges.lowMw[unit] <= ranges.highMw[unit] + 1e-9;
            plannedMw += usable ? ranges.highMw[unit] : 0;
            leftMw += usable && !out[unit] ? ranges.highMw[unit] : 0;
            inService += out[unit] ? 0 : 1;
        }
        double minMw = hour.plantLowMw[plant];
        plantLowMw[plant] = inService == 0 ? 0 : minMw <= plannedMw ? Math.min(minMw, leftMw) : minMw;
        fewestUnits[plant] = Math.min(hour.fewestUnits[plant], inService);
    }
}
