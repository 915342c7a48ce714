package headroom.risk.screen;

/**
 * Fits a known dispatch to another hour and other breakdowns. It only searches: nothing rests on its result until that has
 * been checked. One thread.
 */
final class DispatchRepair {
    private static final int MOST_MOVES = 12;
    private static final int MOST_CAPS = 3;
    private static final double CLEARANCE_MW = 1e-4;

    /** More than any zone can give. */
    private static final double AMPLE_MW = 1e6;

    private final SampledHour at;
    private final LimitCheck limits;
    private final IndexedDispatch dispatch;
    private final IndexedDispatch saved;
    private final Commitment units;
    private final RouteToCentre[] routes;
    private final double[] surplusMw;

    DispatchRepair(SampledHour at, LimitCheck limits, IndexedDispatch dispatch) {
        this.at = at;
        this.limits = limits;
        this.dispatch = dispatch;
        saved = new IndexedDispatch(at.grid);
        units = new Commitment(at, dispatch);
        routes = RouteToCentre.all(at.grid).toArray(RouteToCentre[]::new);
        surplusMw = new double[at.grid.zones.size()];
    }

    /** Keeps a share of the known flows, and gives all that the load centre can. Returns whether every zone balances. */
    boolean follow(IndexedDispatch known, double flowShare) {
        units.follow(known);
        for (int link = 0; link < dispatch.flowMw.length; link++) {
            dispatch.flowMw[link] =
                    Math.max(at.linkLowMw(link), Math.min(at.linkHighMw(link), flowShare * known.flowMw[link]));
        }
        if (direction() > 0) {
            units.startMore(at.grid.centre, AMPLE_MW, false);
        }
        units.shiftZone(at.grid.centre, direction() * AMPLE_MW, false);
        boolean balanced = balance();
        for (int round = 0; round < MOST_CAPS && capUnits(); round++) {
            balanced = balance();
        }
        return balanced;
    }

    /** Moves power along one route at a time: first until the limits hold, and then towards a margin. */
    void improve(double goalMw) {
        for (int move = 0; move < MOST_MOVES; move++) {
            limits.read(dispatch);
            double breach = limits.breach(dispatch);
            double lackMw = goalMw - limits.marginMw(dispatch);
            boolean moved = breach > 0 ? relieve(breach) : lackMw > 0 && gain(lackMw);
            if (!moved) {
                return;
            }
        }
    }

    /** A zone makes up its own imbalance if it can, and otherwise passes it on to the centre. */
    private boolean balance() {
        at.surplusMw(dispatch, surplusMw);
        dispatch.extraLoadMw = surplusMw[at.grid.centre];
        surplusMw[at.grid.centre] = 0;
        for (int zone = 0; zone < surplusMw.length; zone++) {
            if (surplusMw[zone] != 0) {
                surplusMw[zone] += units.shiftZone(zone, -surplusMw[zone], false);
                makeUp(zone, false);
                surplusMw[zone] += units.shiftZone(zone, -surplusMw[zone], true);
                makeUp(zone, true);
            }
        }
        for (RouteToCentre route : routes) {
            if (Math.abs(surplusMw[route.zone]) > 1e-9) {
                double mw = route.roomMw(at, dispatch, surplusMw[route.zone]);
                route.send(at, dispatch, mw);
                surplusMw[route.zone] -= mw;
            }
        }
        for (double mw : surplusMw) {
            if (Math.abs(mw) > 1e-8) {
                return false;
            }
        }
        return true;
    }

    private void makeUp(int zone, boolean anyPlant) {
        if (surplusMw[zone] < -CLEARANCE_MW) {
            surplusMw[zone] += units.startMore(zone, -surplusMw[zone], anyPlant);
            surplusMw[zone] += units.shiftZone(zone, -surplusMw[zone], anyPlant);
        }
    }

    /** Returns whether any topology constraint was broken. */
    private boolean capUnits() {
        boolean capped = false;
        limits.read(dispatch);
        for (IndexedRules.Bound bound : at.rows().bounds) {
            double excessMw = bound.units.length == 0 ? 0 : limits.breach(dispatch, bound);
            if (excessMw > 0) {
                units.cap(bound.units, excessMw + CLEARANCE_MW);
                capped = true;
            }
        }
        return capped;
    }

    /** Makes the move that leaves the least breach. */
    private boolean relieve(double breach) {
        saved.copyMw(dispatch);
        for (double mw = breach + CLEARANCE_MW; mw < 100 * (breach + 1); mw = 4 * mw + 1) {
            double least = breach * (1 - 1e-3);
            RouteToCentre best = null;
            double bestMw = 0;
            for (int turn = 0; turn < 2 * routes.length && least > 0; turn++) {
                RouteToCentre route = routes[turn % routes.length];
                double signedMw = (turn < routes.length ? -1.1 : 1.1) * direction() * mw;
                if (move(route, signedMw)) {
                    double left = limits.breach(dispatch);
                    best = left < least ? route : best;
                    bestMw = left < least ? signedMw : bestMw;
                    least = Math.min(least, left);
                    dispatch.copyMw(saved);
                }
            }
            if (best != null) {
                return move(best, bestMw);
            }
        }
        return false;
    }

    /** Makes each move that adds to the margin and breaks no limit. */
    private boolean gain(double lackMw) {
        double startMw = limits.marginMw(dispatch);
        double marginMw = startMw;
        for (RouteToCentre route : routes) {
            double mw = 1.1 * (startMw + lackMw - marginMw);
            saved.copyMw(dispatch);
            for (int tries = 0; tries < 3 && mw > 0 && move(route, direction() * mw); tries++) {
                if (limits.breach(dispatch) == 0 && limits.marginMw(dispatch) > marginMw) {
                    marginMw = limits.marginMw(dispatch);
                    break;
                }
                dispatch.copyMw(saved);
                mw /= 4;
            }
        }
        return marginMw > startMw + lackMw / MOST_MOVES;
    }

    /** Changes a zone's supply, and its flow to the centre alike. Returns whether anything moved. */
    private boolean move(RouteToCentre route, double mw) {
        double roomMw = route.roomMw(at, dispatch, mw);
        double movedMw = Math.abs(roomMw) < 1e-6 ? 0 : units.shiftZone(route.zone, roomMw, true);
        if (movedMw != 0) {
            route.send(at, dispatch, movedMw);
            limits.read(dispatch);
        }
        return movedMw != 0;
    }

    private int direction() {
        return at.grid.reserves.get(at.reserve).up() ? 1 : -1;
    }
}
