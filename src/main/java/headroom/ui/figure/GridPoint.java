package headroom.ui.figure;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Simplifier;
import headroom.expression.Term;
import headroom.result.LimitReading;
import headroom.result.Margin;
import headroom.result.Schedule;
import headroom.run.explain.TermValues;
import headroom.run.solve.ReserveRequest;
import headroom.study.Conditional;
import headroom.study.Formula;
import headroom.study.Limit;
import headroom.study.Link;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.TopologyConstraint;
import headroom.study.step.StepState;
import headroom.ui.workspace.ReserveResults;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The grid at one step of a result.
 *
 * @param reserve whose dispatch it is; empty for the schedule's
 */
public record GridPoint(
        StepState state,
        String reserve,
        boolean againstPlan,
        ToDoubleFunction<Term> terms,
        List<LimitReading> limits,
        double extraLoadMw,
        boolean outdated) {
    /** How far a link's flow may go in the way that it runs, all else staying as it is, and the limit that says so. */
    public record LinkLimit(double mw, Optional<LimitReading> setBy) {}

    public static Optional<GridPoint> ofSchedule(Snapshot snapshot, StepState state) {
        boolean outdated = snapshot.results().scheduleOutdated();
        return snapshot.results().plannedAt(state.period().start()).map(planned -> {
            ToDoubleFunction<Term> terms = TermValues.at(state, planned.step(), planned.outcome());
            return new GridPoint(state, "", false, terms, planned.outcome().limits(), 0, outdated);
        });
    }

    public static Optional<GridPoint> ofReserve(Snapshot snapshot, Period step, String id, boolean againstPlan) {
        Reserve reserve = snapshot.sound().reserves().get(id);
        if (reserve == null) {
            return Optional.empty();
        }
        ReserveResults results = snapshot.results().reserves(againstPlan);
        boolean outdated = results.isOutdated(step);
        return results.figures(step, id).map(figures -> {
            StepState state = request(snapshot, againstPlan).state(step).atHour(results.worstHour(step, id));
            ToDoubleFunction<Term> terms = TermValues.at(state, reserve, figures);
            double extraMw = figures.dispatch().extraLoadMw();
            return new GridPoint(
                    state.forReserve(reserve), id, againstPlan, terms, figures.limits(), extraMw, outdated);
        });
    }

    public static ReserveRequest request(Snapshot snapshot, boolean againstPlan) {
        Optional<Schedule> basis = snapshot.results().schedule().filter(found -> againstPlan);
        return ReserveRequest.of(snapshot.sound())
                .withPlan(basis.map(Schedule::plan).orElse(List.of()));
    }

    public double flowMw(Link link) {
        return terms.applyAsDouble(new Term("flow", link.id()));
    }

    public double mw(String plantOrResource) {
        return terms.applyAsDouble(new Term("P", plantOrResource));
    }

    public Target target(LimitReading reading) {
        return new Target.LimitRow(reading.table(), reading.rowKey(), reserve, againstPlan);
    }

    public LinkLimit limit(Link link) {
        double flowMw = flowMw(link);
        double way = flowMw < Margin.DEFICIT_MW ? -1 : 1;
        Interval range = state.flowMw(link);
        LinkLimit least = new LinkLimit(way > 0 ? range.high() : -range.low(), Optional.empty());
        for (LimitReading reading : limits) {
            double use = row(reading)
                    .map(limit -> way * (reading.upper() ? 1 : -1) * slope(limit.quantity(), link) / reading.perMw())
                    .orElse(0.0);
            if (use > 1e-6 && way * flowMw + reading.slackMw() / use < least.mw()) {
                least = new LinkLimit(way * flowMw + reading.slackMw() / use, Optional.of(reading));
            }
        }
        return least;
    }

    /** Negative while the flow is. */
    double signedLimitMw(Link link) {
        return flowMw(link) < Margin.DEFICIT_MW
                ? -limit(link).mw()
                : limit(link).mw();
    }

    /** The links that carry all that their own bounds allow. */
    public List<Link> fullLinks() {
        return state.study().links().values().stream().filter(this::isFull).toList();
    }

    private boolean isFull(Link link) {
        double flowMw = flowMw(link);
        Interval range = state.flowMw(link);
        return Math.abs(flowMw) > 0.05 && Math.min(range.high() - flowMw, flowMw - range.low()) <= 0.05;
    }

    /** A limit's tree with each min and max replaced by the branch that gives it its value here. */
    public Optional<Expr> activeBranch(LimitReading reading) {
        return row(reading)
                .map(Limit::expression)
                .or(() -> state.study().topology().stream()
                        .filter(row -> isRead(row, reading, "topology"))
                        .findFirst()
                        .map(TopologyConstraint::limit))
                .map(formula -> Simplifier.simplify(active(formula.tree())));
    }

    private Expr active(Expr node) {
        if (node.op().isExtremum()) {
            return active(node.child(node.activeChild(terms)));
        }
        return node.children().isEmpty()
                ? node
                : node.withChildren(node.children().stream().map(this::active).toList());
    }

    private Optional<Limit> row(LimitReading reading) {
        return state.study().limits().stream()
                .filter(row -> isRead(row, reading, "limits"))
                .findFirst();
    }

    private static boolean isRead(Conditional row, LimitReading reading, String table) {
        return reading.table().equals(table) && row.condition().place().rowKey() == reading.rowKey();
    }

    /** The change in a quantity for one more MW on a link. */
    private double slope(Formula quantity, Link link) {
        double keep = 1 - state.of(link.loss());
        double delivered = flowMw(link) < Margin.DEFICIT_MW ? 1 / keep : keep;
        Map<Term, Double> more =
                new HashMap<>(Map.of(new Term("flow", link.id()), 1.0, new Term("delivered", link.id()), delivered));
        if (link.dc()) {
            more.putAll(Map.of(new Term("dc_in", link.from()), 1.0, new Term("dc_out", link.to()), delivered));
        }
        return quantity.tree().evaluate(term -> terms.applyAsDouble(term) + more.getOrDefault(term, 0.0))
                - quantity.tree().evaluate(terms);
    }
}
