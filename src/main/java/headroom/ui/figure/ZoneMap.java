package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.workspace.Formats.mw;

import headroom.study.Link;
import headroom.study.Study;
import headroom.study.Zone;
import headroom.study.step.StepState;
import headroom.ui.chart.MapFigure;
import headroom.ui.workspace.Formats;
import java.util.Objects;
import java.util.Optional;

/** The map of a step. */
public final class ZoneMap {
    private ZoneMap() {}

    /** @param point absent where there is no result: the map then has loads alone */
    public static MapFigure of(StepState step, Optional<GridPoint> point, Formats formats) {
        StepState state = point.map(GridPoint::state).orElse(step);
        Study study = state.study();
        var areas = study.zones().values().stream().map(zone -> area(state, zone, point));
        var lines = study.links().values().stream().map(link -> line(state, link, point));
        boolean outdated = point.filter(GridPoint::outdated).isPresent();
        return new MapFigure(
                text("overview.map", formats.step(step.period(), state.hour())),
                areas.toList(),
                lines.toList(),
                outdated);
    }

    private static MapFigure.Area area(StepState state, Zone zone, Optional<GridPoint> point) {
        Study study = state.study();
        PowerBalance balance = PowerBalance.of(state, point, zone.id()::equals);
        double extraMw = point.filter(found -> zone.id().equals(study.settings().loadCentre()))
                .map(GridPoint::extraLoadMw)
                .orElse(0.0);
        String otherMw = mw(balance.otherMw() + balance.dispatchedMw());
        String detail = text(
                        "overview.zone",
                        zone.id(),
                        mw(balance.hydroMw()),
                        otherMw,
                        mw(balance.loadMw()),
                        mw(balance.exportMw()))
                + unlessZero("overview.discharging", balance.dischargeMw())
                + unlessZero("overview.charging", balance.chargeMw())
                + unlessZero("overview.pumping", balance.pumpingMw())
                + unlessZero("overview.extraLoad", extraMw);
        double x = Objects.requireNonNullElse(zone.x(), Double.NaN);
        double y = Objects.requireNonNullElse(zone.y(), Double.NaN);
        return new MapFigure.Area(zone.id(), x, y, balance.supplyMw(), balance.demandMw() + extraMw, detail);
    }

    private static String unlessZero(String key, double mw) {
        return mw == 0 ? "" : "\n" + text(key, mw(mw));
    }

    private static MapFigure.MapLink line(StepState state, Link link, Optional<GridPoint> point) {
        double flowMw = point.map(found -> found.flowMw(link)).orElse(Double.NaN);
        Optional<GridPoint.LinkLimit> limit = point.map(found -> found.limit(link));
        double limitMw =
                limit.map(GridPoint.LinkLimit::mw).orElse(state.flowMw(link).high());
        String setBy = limit.flatMap(GridPoint.LinkLimit::setBy)
                .map(reading -> text("overview.setBy", reading.id()))
                .orElse(text("overview.ownBound"));
        String detail = text("overview.link", link.id(), link.from(), link.to(), mw(flowMw), mw(limitMw), setBy);
        boolean out = state.isOut(link.id());
        return new MapFigure.MapLink(link.id(), link.from(), link.to(), link.dc(), out, flowMw, limitMw, detail);
    }
}
