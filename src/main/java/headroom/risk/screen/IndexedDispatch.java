package headroom.risk.screen;

import headroom.result.Dispatch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A dispatch in arrays that follow a {@link GridIndex}. Its pumps are stopped. One thread may change it. */
public final class IndexedDispatch {
    final boolean[] runs;

    /** Of each source. */
    final double[] mw;

    final double[] plantMw;
    final int[] running;
    final double[] flowMw;
    double extraLoadMw;

    IndexedDispatch(GridIndex grid) {
        runs = new boolean[grid.units.size()];
        mw = new double[grid.sourceCount];
        plantMw = new double[grid.plants.size()];
        running = new int[grid.plants.size()];
        flowMw = new double[grid.links.size()];
    }

    public IndexedDispatch(GridIndex grid, Dispatch dispatch) {
        this(grid);
        for (int plant = 0; plant < plantMw.length; plant++) {
            for (int unit = grid.firstUnit[plant]; unit < grid.firstUnit[plant + 1]; unit++) {
                runs[unit] = dispatch.unitMw().containsKey(grid.id(unit));
                mw[unit] = dispatch.unitMw().getOrDefault(grid.id(unit), 0.0);
                plantMw[plant] += mw[unit];
                running[plant] += runs[unit] ? 1 : 0;
            }
        }
        for (int source = runs.length; source < mw.length; source++) {
            mw[source] = dispatch.resourceMw().getOrDefault(grid.id(source), 0.0);
        }
        Arrays.setAll(
                flowMw,
                link -> dispatch.flowMw().getOrDefault(grid.links.get(link).id(), 0.0));
        extraLoadMw = dispatch.extraLoadMw();
    }

    /** As the validator takes it. */
    Dispatch named(GridIndex grid) {
        Map<String, Double> unitMw = new HashMap<>();
        Map<String, Double> resourceMw = new HashMap<>();
        Map<String, Double> linkMw = new HashMap<>();
        for (int source = 0; source < mw.length; source++) {
            if (source >= runs.length || runs[source]) {
                (source < runs.length ? unitMw : resourceMw).put(grid.id(source), mw[source]);
            }
        }
        for (int link = 0; link < flowMw.length; link++) {
            linkMw.put(grid.links.get(link).id(), flowMw[link]);
        }
        return new Dispatch(unitMw, resourceMw, linkMw, extraLoadMw);
    }

    /** Takes the outputs and flows of another that runs the same units. */
    void copyMw(IndexedDispatch other) {
        System.arraycopy(other.mw, 0, mw, 0, mw.length);
        System.arraycopy(other.plantMw, 0, plantMw, 0, plantMw.length);
        System.arraycopy(other.flowMw, 0, flowMw, 0, flowMw.length);
        extraLoadMw = other.extraLoadMw;
    }
}
