package headroom.check;

import headroom.expression.Interval;
import headroom.expression.Term;
import headroom.result.LimitReading;
import headroom.result.Loss;
import headroom.result.Violation.Rule;
import headroom.study.Conditional;
import headroom.study.Contingency;
import headroom.study.Limit;
import headroom.study.Link;
import headroom.study.Study;
import headroom.study.TopologyConstraint;
import headroom.study.step.LimitsInForce;
import headroom.study.step.StepState;
import headroom.table.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Checks the balances, links, limits and topology constraints of one operating point. */
final class GridCheck {
    private GridCheck() {}

    /** @param exposedMw what a unit counts for in a topology constraint */
    static List<LimitReading> run(
            StepState state,
            LimitsInForce rules,
            OperatingPoint point,
            ToDoubleFunction<String> exposedMw,
            Findings findings) {
        balance(state, point, findings);
        Study study = state.study();
        List<Link> acLinks =
                study.links().values().stream().filter(link -> !link.dc()).toList();
        Circulation.over(acLinks, point::flowMw).forEach(findings::circulates);
        study.zones().forEach((id, zone) -> {
            double loadMw = Math.max(0, ActionsTaken.loadMw(state, zone));
            findings.atMost(Rule.INTERRUPTION, id, ActionsTaken.interruptedMw(state, id, point), loadMw);
        });
        List<LimitReading> readings = new ArrayList<>();
        for (Limit limit : rules.limits()) {
            double limitMw = point.evaluate(limit.expression())
                    + (limit.upper() ? 1 : -1) * ActionsTaken.easedMw(state, limit.id());
            readings.add(reading(
                    limit, point.evaluate(limit.quantity()), limitMw, limit.upper(), LimitUnit.perMw(limit, point)));
        }
        for (TopologyConstraint constraint : rules.topology()) {
            double limitMw = point.evaluate(constraint.limit()) + ActionsTaken.easedMw(state, constraint.id());
            double setMw = constraint.units().stream().mapToDouble(exposedMw).sum();
            readings.add(reading(constraint, setMw, limitMw, true, 1));
        }
        for (LimitReading reading : readings) {
            Rule rule = reading.table().equals("limits") ? Rule.LIMIT : Rule.TOPOLOGY;
            double quantityMw = reading.quantityMw() / reading.perMw();
            double limitMw = reading.limitMw() / reading.perMw();
            if (reading.upper()) {
                findings.atMost(rule, reading.id(), quantityMw, limitMw);
            } else {
                findings.atLeast(rule, reading.id(), quantityMw, limitMw);
            }
        }
        return readings;
    }

    /** Every contingency's loss, largest first, followed by two that lose nothing. */
    static List<Loss> losses(LimitsInForce rules, ToDoubleFunction<String> exposedMw, ToDoubleFunction<Term> point) {
        List<Loss> losses = new ArrayList<>();
        for (Contingency event : rules.contingencies()) {
            double importMw = event.imports().stream()
                    .mapToDouble(point)
                    .map(mw -> Math.max(0, mw))
                    .sum();
            losses.add(new Loss(
                    event.id(), event.units().stream().mapToDouble(exposedMw).sum() + importMw));
        }
        losses.sort(Comparator.comparingDouble(Loss::mw).reversed());
        losses.addAll(List.of(Loss.NONE, Loss.NONE));
        return losses;
    }

    private static LimitReading reading(
            Conditional row, double quantityMw, double limitMw, boolean upper, double perMw) {
        Place place = row.condition().place();
        return new LimitReading(place.table(), row.id(), place.rowKey(), quantityMw, limitMw, upper, perMw);
    }

    private static void balance(StepState state, OperatingPoint point, Findings findings) {
        Study study = state.study();
        Map<String, Double> surplus = new LinkedHashMap<>();
        study.zones()
                .forEach((id, zone) -> surplus.put(id, state.of(zone.fixedMw()) - ActionsTaken.loadMw(state, zone)));
        surplus.merge(study.settings().loadCentre(), -point.extraLoadMw(), Double::sum);
        study.plants().forEach((id, plant) -> surplus.merge(plant.zone(), point.mw(id), Double::sum));
        study.resources().forEach((id, resource) -> surplus.merge(resource.zone(), point.mw(id), Double::sum));
        study.pumps().forEach((id, pump) -> surplus.merge(pump.zone(), point.mw(id), Double::sum));
        study.batteries().forEach((id, battery) -> surplus.merge(battery.zone(), point.mw(id), Double::sum));
        for (Link link : study.links().values()) {
            findings.within(Rule.LINK, link.id(), point.flowMw(link), state.flowMw(link));
            surplus.merge(link.from(), -point.flowMw(link), Double::sum);
            surplus.merge(link.to(), point.deliveredMw(link), Double::sum);
        }
        surplus.forEach((zone, mw) -> findings.within(Rule.BALANCE, zone, mw, Interval.of(0)));
    }
}
