package headroom.engineering.fit;

import static java.util.Objects.requireNonNull;

import headroom.engineering.draft.Trees;
import headroom.engineering.fit.ScaledPoints.Scale;
import headroom.expression.Expr;
import headroom.expression.Expr.Op;
import headroom.expression.Interval;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One topology's limit, beside the simulations that it must respect. Any thread.
 *
 * @param expression in the file's parameters
 * @param attainable the stable points that no other contingency or repeat overrules
 * @param notched the lone unstable points that it dips under
 */
public record FittedLimit(
        List<String> topology,
        List<String> parameters,
        List<Simulation> points,
        List<Simulation> attainable,
        List<Simulation> notched,
        Expr expression) {

    /** The share of stable points that a notch must win. */
    private static final double NOTCH_COST = 0.01;

    /** It admits no unstable point, and has no margin yet. The same points always give the same limit. */
    public static FittedLimit fit(Simulations all, List<String> topology) {
        List<Simulation> points = requireNonNull(all.byTopology().get(topology));
        Scale scale = Scale.of(points);
        List<Simulation> evidence = new ArrayList<>(PointSelection.withinEveryScenario(points, scale));
        List<Simulation> stable = evidence.stream().filter(Simulation::stable).toList();
        if (stable.isEmpty()) {
            Expr nothing =
                    Expr.constant(Math.min(0, Math.floor(scale.transferMw().low()) - 1));
            return new FittedLimit(topology, all.parameters(), points, stable, List.of(), nothing);
        }
        if (stable.size() == evidence.size()) {
            evidence.addAll(PointSelection.ceilings(stable, scale));
        }
        int repeats = PointSelection.byScenario(stable).size();
        Function<List<Simulation>, Expr> fitter = some -> BoundaryOffset.limit(
                new BoundarySearch(scale.cloud(some)).find(), scale, all.parameters(), some, repeats);
        FittedLimit plain =
                new FittedLimit(topology, all.parameters(), points, stable, List.of(), fitter.apply(evidence));
        LocalReductions notches = new LocalReductions(all.parameters(), evidence, scale);
        List<Simulation> lone = plain.keptShare() < FitWarnings.PROMISED_SHARE ? notches.lonePoints() : List.of();
        if (!lone.isEmpty() && evidence.removeAll(lone) && PointSelection.hasBothOutcomes(evidence)) {
            FittedLimit above = plain.with(fitter.apply(evidence));
            Predicate<Simulation> close = point -> above.excessMw(point) < notches.clearanceMw();
            List<Simulation> under = lone.stream().filter(close).toList();
            FittedLimit notched = new FittedLimit(
                    topology, all.parameters(), points, stable, under, notches.cutInto(above.expression, under));
            if (notched.keptShare() > plain.keptShare() + NOTCH_COST * under.size()) {
                return notched.capped(scale);
            }
        }
        return plain.capped(scale);
    }

    private double keptShare() {
        long kept = attainable.stream().filter(point -> excessMw(point) <= 0).count();
        return (double) kept / attainable.size();
    }

    /** If it would rise above every transfer that was simulated, it stops at the highest stable one. */
    private FittedLimit capped(Scale scale) {
        boolean overshoots = Stream.concat(
                        scale.probes(512).stream(), points.stream().map(Simulation::values))
                .anyMatch(values -> limitMwAt(values) > scale.transferMw().high());
        if (!overshoots) {
            return this;
        }
        Expr top = Expr.constant(
                attainable.stream().mapToDouble(Simulation::transferMw).max().orElseThrow());
        return with(expression.isConstant() ? top : Trees.join(Op.MIN, List.of(expression, top)));
    }

    /** A security margin as it is typed. A negative one would admit unstable points. */
    public static double marginMw(String text) {
        double mw = Cells.number(text);
        if (mw < 0) {
            throw new UserException("study.negative", text.strip());
        }
        return mw;
    }

    public FittedLimit less(double marginMw) {
        return with(BoundaryOffset.lowered(expression, marginMw));
    }

    FittedLimit with(Expr other) {
        return new FittedLimit(topology, parameters, points, attainable, notched, other);
    }

    /** The values of each parameter that were simulated. */
    public List<Interval> ranges() {
        return Scale.of(points).ranges();
    }

    public double limitMwAt(double[] values) {
        return Trees.valueAt(expression, parameters, values);
    }

    /** How far a point is over the limit; negative under it. */
    public double excessMw(Simulation point) {
        return point.transferMw() - limitMwAt(point.values());
    }

    /** The unstable points that are on the limit or under it. Only moving a corner can make any. */
    public List<Simulation> admittedUnstable() {
        Predicate<Simulation> admitted = point -> !point.stable() && excessMw(point) <= 0;
        return points.stream().filter(admitted).toList();
    }

    public long keptCount() {
        Predicate<Simulation> kept = point -> point.stable() && excessMw(point) <= 0;
        return points.stream().filter(kept).count();
    }

    /** What it keeps and what it admits. */
    public Message summary() {
        long stable = points.stream().filter(Simulation::stable).count();
        return Message.of("fit.summary", keptCount(), stable, admittedUnstable().size(), points.size() - stable);
    }
}
