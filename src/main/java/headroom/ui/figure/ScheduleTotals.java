package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.figure.ScheduleSteps.sum;

import headroom.result.EarlySpill;
import headroom.run.explain.TermValues;
import headroom.study.Period;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.Zone;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The energy, water and prices of a whole schedule. */
public final class ScheduleTotals {
    private ScheduleTotals() {}

    public static Sheet sheet(Snapshot snapshot) {
        ScheduleSteps plan = new ScheduleSteps(snapshot);
        List<Line> lines = new ArrayList<>();
        of(List.of(plan.study)).forEach((name, total) -> lines.add(Line.of(name, total.applyAsDouble(plan))));
        List<Heading> headings = List.of(Heading.words("prices.figure", 3), Heading.number("prices.amount", 1));
        return new Sheet(text("supply.totals"), headings, lines, "").outdatedIf(plan.isOutdated());
    }

    /** By name, each total that any of some studies has the equipment for. */
    static Map<String, ToDoubleFunction<ScheduleSteps>> of(List<Study> studies) {
        Predicate<Function<Study, Map<String, ?>>> has =
                table -> studies.stream().anyMatch(study -> !table.apply(study).isEmpty());
        Map<String, ToDoubleFunction<ScheduleSteps>> totals = new LinkedHashMap<>();
        totals.put(text("supply.total.hydro"), mwh(PowerBalance::hydroMw));
        if (studies.stream()
                .flatMap(study -> study.resources().values().stream())
                .anyMatch(Resource::dispatch)) {
            totals.put(text("supply.total.dispatched"), mwh(PowerBalance::dispatchedMw));
        }
        if (has.test(Study::pumps)) {
            totals.put(text("supply.total.pumping"), mwh(PowerBalance::pumpingMw));
        }
        if (has.test(Study::batteries)) {
            totals.put(text("supply.total.charged"), mwh(PowerBalance::chargeMw));
            totals.put(text("supply.total.discharged"), mwh(PowerBalance::dischargeMw));
        }
        if (has.test(Study::spillways)) {
            totals.put(text("supply.total.spill"), plan -> plan.total(step -> spillHm3(plan, step)));
            totals.put(
                    text("supply.total.earlySpill"), plan -> sum(SpillSheets.spills(plan.snapshot), EarlySpill::hm3));
        }
        totals.put(text("supply.total.price"), ScheduleTotals::meanPricePerMwh);
        return totals;
    }

    private static ToDoubleFunction<ScheduleSteps> mwh(ToDoubleFunction<PowerBalance> mw) {
        return plan -> plan.total(
                step -> step.hours() * plan.balance(step).map(mw::applyAsDouble).orElse(0.0));
    }

    private static double spillHm3(ScheduleSteps plan, Period step) {
        return step.hm3PerM3s()
                * plan.at(step)
                        .map(found -> sum(found.step().spillM3s().values(), m3s -> m3s))
                        .orElse(0.0);
    }

    /** Over the load that has a price; NaN if none has. */
    private static double meanPricePerMwh(ScheduleSteps plan) {
        double paid = 0;
        double pricedMwh = 0;
        for (Period step : plan.study.steps()) {
            for (Zone zone : plan.study.zones().values()) {
                double price = plan.pricePerMwh(zone.id(), step);
                if (Double.isFinite(price)) {
                    double mwh = Math.max(0, TermValues.loadMw(plan.state(step), zone)) * step.hours();
                    paid += price * mwh;
                    pricedMwh += mwh;
                }
            }
        }
        return paid / pricedMwh;
    }
}
