package headroom.risk.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A chain of links from a zone to the load centre. Any thread. */
final class RouteToCentre {
    private static final int MOST_FOR_A_ZONE = 4;

    final int zone;
    private final int[] links;

    /** Whether the route enters each link at its {@code from} end. */
    private final boolean[] forward;

    private RouteToCentre(int zone, int[] links, boolean[] forward) {
        this.zone = zone;
        this.links = links;
        this.forward = forward;
    }

    /** The shortest few of each zone, shortest first. The centre's own has no link. */
    static List<RouteToCentre> all(GridIndex grid) {
        List<RouteToCentre> routes =
                new ArrayList<>(List.of(new RouteToCentre(grid.centre, new int[0], new boolean[0])));
        int[] found = new int[grid.zones.size()];
        for (int next = 0; next < routes.size(); next++) {
            RouteToCentre rest = routes.get(next);
            for (int link = 0; link < grid.linkFrom.length; link++) {
                boolean forward = grid.linkTo[link] == rest.zone;
                int zone = forward ? grid.linkFrom[link] : grid.linkTo[link];
                if ((forward || grid.linkFrom[link] == rest.zone)
                        && found[zone] < MOST_FOR_A_ZONE
                        && !rest.visits(grid, zone)) {
                    found[zone]++;
                    routes.add(rest.after(zone, link, forward));
                }
            }
        }
        return routes;
    }

    /** As much of some MW as the links have room for. Negative MW go to the zone. */
    double roomMw(SampledHour at, IndexedDispatch dispatch, double mw) {
        double mostMw = Math.abs(mw);
        double gain = 1;
        for (int leg = 0; leg < links.length; leg++) {
            int link = links[leg];
            double flowMw = dispatch.flowMw[link];
            boolean rises = forward[leg] == (mw > 0);
            double slope = flowMw > 0 || (flowMw == 0 && rises) ? at.hour.linkKeep[link] : 1 / at.hour.linkKeep[link];
            gain /= forward[leg] ? 1 : slope;
            mostMw = Math.min(mostMw, (rises ? at.linkHighMw(link) - flowMw : flowMw - at.linkLowMw(link)) / gain);
            gain *= forward[leg] ? slope : 1;
        }
        return Math.copySign(Math.max(0, mostMw), mw);
    }

    /** Takes MW out of the zone, and adds what arrives to the extra load. */
    void send(SampledHour at, IndexedDispatch dispatch, double mw) {
        double carriedMw = mw;
        for (int leg = 0; leg < links.length; leg++) {
            int link = links[leg];
            double flowMw = dispatch.flowMw[link];
            if (forward[leg]) {
                dispatch.flowMw[link] += carriedMw;
                carriedMw = at.deliveredMw(link, dispatch.flowMw[link]) - at.deliveredMw(link, flowMw);
            } else {
                double deliveredMw = at.deliveredMw(link, flowMw) - carriedMw;
                dispatch.flowMw[link] =
                        deliveredMw >= 0 ? deliveredMw / at.hour.linkKeep[link] : deliveredMw * at.hour.linkKeep[link];
                carriedMw = flowMw - dispatch.flowMw[link];
            }
        }
        dispatch.extraLoadMw += carriedMw;
    }

    private boolean visits(GridIndex grid, int other) {
        return other == zone
                || Arrays.stream(links).anyMatch(link -> grid.linkFrom[link] == other || grid.linkTo[link] == other);
    }

    private RouteToCentre after(int start, int link, boolean fromItsStart) {
        boolean[] directions = new boolean[links.length + 1];
        directions[0] = fromItsStart;
        System.arraycopy(forward, 0, directions, 1, forward.length);
        return new RouteToCentre(
                start,
                IntStream.concat(IntStream.of(link), Arrays.stream(links)).toArray(),
                directions);
    }
}
