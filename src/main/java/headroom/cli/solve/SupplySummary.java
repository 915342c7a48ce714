package headroom.cli.solve;

import headroom.cli.console.Terminal;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.study.Period;
import headroom.study.Pump;
import headroom.study.Resource;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tells what a plan does with dispatched resources, pumps and batteries, and at what marginal costs. */
final class SupplySummary {
    private record ZonePrice(String zone, Instant time, double perMwh) {}

    private SupplySummary() {}

    /** It says nothing of equipment that the study lacks. */
    static void print(Terminal terminal, Study study, Schedule schedule) {
        boolean dispatches = study.resources().values().stream().anyMatch(Resource::dispatch);
        if (dispatches) {
            terminal.print(
                    "cli.dispatched", mwh(schedule, PlanStep::resourceMw, 1), mwh(schedule, PlanStep::resourceMw, -1));
        }
        if (!study.pumps().isEmpty()) {
            terminal.print("cli.pumped", mwh(schedule, step -> pumpMw(study, step), 1));
        }
        if (!study.batteries().isEmpty()) {
            terminal.print(
                    "cli.batteries", mwh(schedule, PlanStep::batteryMw, 1), mwh(schedule, PlanStep::batteryMw, -1));
        }
        // With no price on energy, a marginal cost tells only of set points and efficiency.
        if (dispatches || study.reservoirs().values().stream().anyMatch(reservoir -> reservoir.waterValue() != 0)) {
            prices(terminal, study, schedule);
        }
    }

    private static void prices(Terminal terminal, Study study, Schedule schedule) {
        List<ZonePrice> prices = new ArrayList<>();
        for (int t = 0; t < schedule.prices().size(); t++) {
            Instant time = schedule.plan().get(t).start();
            // Rounded, so that the solver's noise does not choose among equals.
            new TreeMap<>(schedule.prices().get(t).perMwh())
                    .forEach((zone, perMwh) -> prices.add(new ZonePrice(zone, time, Math.round(100 * perMwh) / 100.0)));
        }
        if (!prices.isEmpty()) {
            ZonePrice lowest = Collections.min(prices, Comparator.comparingDouble(ZonePrice::perMwh));
            ZonePrice highest = Collections.max(prices, Comparator.comparingDouble(ZonePrice::perMwh));
            terminal.print("cli.prices", lowest.perMwh, highest.perMwh, highest.zone, study.format(highest.time));
        }
    }

    private static Map<String, Double> pumpMw(Study study, PlanStep step) {
        return study.pumps().values().stream()
                .collect(Collectors.toMap(
                        Pump::id, pump -> pump.mwPerM3s() * step.pumpM3s().getOrDefault(pump.id(), 0.0)));
    }

    /** @param sign 1 to add up the positive figures, and -1 the negative ones */
    private static double mwh(Schedule schedule, Function<PlanStep, Map<String, Double>> mw, int sign) {
        return schedule.plan().stream()
                .mapToDouble(step -> new Period(step.start(), step.end()).hours()
                        * mw.apply(step).values().stream()
                                .mapToDouble(each -> Math.max(0, sign * each))
                                .sum())
                .sum();
    }
}
