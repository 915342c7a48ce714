package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.workspace.Formats.mw;

import headroom.run.explain.TermValues;
import headroom.study.Link;
import headroom.study.Study;
import headroom.study.Zone;
import headroom.study.step.StepState;
import headroom.ui.chart.MapFigure;
import headroom.ui.workspace.Formats;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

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
                text("overview.map", formats.step(step.period())), areas.toList(), lines.toList(), outdated);
    }

    private static MapFigure.Area area(StepState state, Zone zone, Optional<GridPoint> point) {
        Study study = state.study();
        double hydroMw = point.map(found -> study.plants().values().stream()
                        .filter(plant -> plant.zone().equals(zone.id()))
                        .mapToDouble(plant -> found.mw(plant.id()))
                        .sum())
                .orElse(Double.NaN);
        double[] resourcesMw = study.resources().values().stream()
                .filter(resource -> resource.zone().equals(zone.id()))
                .mapToDouble(resource ->
                        point.map(found -> found.mw(resource.id())).orElse(TermValues.scheduledMw(state, resource)))
                .toArray();
        double otherMw = state.of(zone.fixedMw())
                + DoubleStream.of(resourcesMw).filter(mw -> mw > 0).sum();
        double exportMw = -DoubleStream.of(resourcesMw).filter(mw -> mw < 0).sum();
        double extraMw = point.filter(found -> zone.id().equals(study.settings().loadCentre()))
                .map(GridPoint::extraLoadMw)
                .orElse(0.0);
        double loadMw = TermValues.loadMw(state, zone);
        String detail = text("overview.zone", zone.id(), mw(hydroMw), mw(otherMw), mw(loadMw), mw(exportMw))
                + (extraMw == 0 ? "" : "\n" + text("overview.extraLoad", mw(extraMw)));
        double x = Objects.requireNonNullElse(zone.x(), Double.NaN);
        double y = Objects.requireNonNullElse(zone.y(), Double.NaN);
        return new MapFigure.Area(zone.id(), x, y, hydroMw + otherMw, loadMw + exportMw + extraMw, detail);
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
