package headroom.risk;

import static java.util.Objects.requireNonNull;

import headroom.risk.RiskDriver.DriverKind;
import headroom.risk.SampleOutcome.ShortHour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Adds up the short hours by what was broken down, what was binding, the weather and the time. One thread. */
final class DriverTally {
    private static final int MOST_HOURS = 50;

    private static final class Total {
        double hours;
        double mwh;
    }

    private final SampleSpace space;
    private final Map<DriverKind, Map<String, Total>> totals = new EnumMap<>(DriverKind.class);
    private final Map<Integer, Total> byHour = new TreeMap<>();
    private double allHours;

    DriverTally(SampleSpace space) {
        this.space = space;
    }

    void add(String weatherYear, List<ShortHour> shortHours) {
        for (ShortHour each : shortHours) {
            double hours = space.hours.get(each.hour()).hours();
            double mwh = hours * each.before().largestMw();
            allHours += hours;
            Consumer<Total> charge = total -> {
                total.hours += hours;
                total.mwh += mwh;
            };
            each.failed().forEach(id -> charge.accept(total(DriverKind.BREAKDOWN, id)));
            each.binding().forEach(id -> charge.accept(total(DriverKind.LIMIT, id)));
            charge.accept(byHour.computeIfAbsent(each.hour(), any -> new Total()));
            if (space.years.size() > 1) {
                charge.accept(total(DriverKind.WEATHER, weatherYear));
            }
        }
    }

    /** By kind, and then by how far the share exceeds the usual one. A unit that is often out by mere chance thus comes late. */
    List<RiskDriver> drivers(int samples) {
        List<RiskDriver> drivers = new ArrayList<>();
        totals.forEach((kind, byId) -> byId.forEach((id, total) -> drivers.add(driver(kind, id, total, samples))));
        Comparator<RiskDriver> order = Comparator.comparing(RiskDriver::kind)
                .thenComparingDouble(each -> (Double.isNaN(each.usualShare()) ? 0 : each.usualShare()) - each.share())
                .thenComparingDouble(each -> -each.eueMwh());
        drivers.sort(order);
        byHour.entrySet().stream()
                .map(each -> driver(
                        DriverKind.HOUR,
                        space.study.format(space.hours.get(each.getKey()).start()),
                        each.getValue(),
                        samples))
                .sorted(order)
                .limit(MOST_HOURS)
                .forEach(drivers::add);
        return drivers;
    }

    private RiskDriver driver(DriverKind kind, String id, Total total, int samples) {
        double usual = switch (kind) {
            case BREAKDOWN -> requireNonNull(space.reliability.get(id)).forcedOutageRate();
            case WEATHER -> 1.0 / space.years.size();
            case LIMIT, HOUR -> Double.NaN;
        };
        return new RiskDriver(kind, id, total.hours / samples, total.mwh / samples, total.hours / allHours, usual);
    }

    private Total total(DriverKind kind, String id) {
        return totals.computeIfAbsent(kind, any -> new TreeMap<>()).computeIfAbsent(id, any -> new Total());
    }
}
