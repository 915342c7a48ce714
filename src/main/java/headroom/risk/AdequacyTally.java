package headroom.risk;

import headroom.risk.Adequacy.AdequacyPart;
import headroom.risk.Adequacy.Grouping;
import headroom.risk.IndexTally.Shortfall;
import headroom.risk.SampleOutcome.HourDeficits;
import headroom.risk.SampleOutcome.ShortHour;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds up the indices before and after actions: in all, and by month, hour and reserve. One thread. */
final class AdequacyTally {
    /** The hours of one group. */
    private final class Group {
        final String reserve;
        final IndexTally before = new IndexTally();
        final IndexTally after = new IndexTally();
        final BitSet days = new BitSet();
        double hours;
        double loadMwh;

        /** @param reserve empty for all */
        Group(String reserve) {
            this.reserve = reserve;
        }

        void include(int hour, double loadMw) {
            days.set(space.dayOf(hour));
            hours += space.hours.get(hour).hours();
            loadMwh += space.hours.get(hour).hours() * loadMw;
        }

        void add(List<ShortHour> shortHours) {
            before.add(shortfall(shortHours, ShortHour::before));
            after.add(shortfall(shortHours, ShortHour::after));
        }

        Shortfall most() {
            return new Shortfall(days.cardinality(), hours, loadMwh);
        }

        Adequacy adequacy(int samples) {
            return new Adequacy(
                    before.indices(samples, most(), false, space.varies()),
                    after.indices(samples, most(), false, space.varies()));
        }

        private Shortfall shortfall(List<ShortHour> shortHours, Function<ShortHour, HourDeficits> stage) {
            if (reserve.isEmpty()) {
                return Shortfall.of(
                        space,
                        shortHours.stream()
                                .filter(each -> stage.apply(each).isShort())
                                .toList(),
                        each -> stage.apply(each).largestMw());
            }
            List<ShortHour> own = shortHours.stream()
                    .filter(each -> stage.apply(each).mw().containsKey(reserve))
                    .toList();
            return Shortfall.of(space, own, each -> stage.apply(each).mw().getOrDefault(reserve, 0.0));
        }
    }

    private final SampleSpace space;
    private final Group whole = new Group("");
    private final Map<Grouping, Map<String, Group>> groups = new EnumMap<>(Grouping.class);
    private final List<Group> monthOfHour = new ArrayList<>();
    private final List<Group> clockOfHour = new ArrayList<>();
    private final Map<String, Group> reserves = new LinkedHashMap<>();

    AdequacyTally(SampleSpace space) {
        this.space = space;
        Map<String, Group> months = new TreeMap<>();
        Map<String, Group> clock = new TreeMap<>();
        space.study.reserves().keySet().forEach(id -> reserves.put(id, new Group(id)));
        groups.putAll(Map.of(Grouping.MONTH, months, Grouping.HOUR, clock, Grouping.RESERVE, reserves));
        for (int hour = 0; hour < space.hours.size(); hour++) {
            ZonedDateTime start = space.hours.get(hour).start().atZone(space.study.timeZone());
            monthOfHour.add(months.computeIfAbsent(YearMonth.from(start).toString(), any -> new Group("")));
            clockOfHour.add(
                    clock.computeIfAbsent((start.getHour() < 10 ? "0" : "") + start.getHour(), any -> new Group("")));
            double loadMw = loadMw(hour);
            for (Group group : Stream.concat(
                            Stream.of(whole, monthOfHour.get(hour), clockOfHour.get(hour)), reserves.values().stream())
                    .toList()) {
                group.include(hour, loadMw);
            }
        }
    }

    void add(List<ShortHour> shortHours) {
        if (shortHours.isEmpty()) {
            return;
        }
        whole.add(shortHours);
        reserves.values().forEach(group -> group.add(shortHours));
        for (List<Group> ofHour : List.of(monthOfHour, clockOfHour)) {
            shortHours.stream()
                    .collect(Collectors.groupingBy(each -> ofHour.get(each.hour())))
                    .forEach(Group::add);
        }
    }

    int shortSamples() {
        return whole.before.shortSamples();
    }

    /** Every hour short, by all its load. */
    Shortfall most() {
        return whole.most();
    }

    Adequacy whole(int samples) {
        return whole.adequacy(samples);
    }

    List<AdequacyPart> parts(int samples) {
        List<AdequacyPart> parts = new ArrayList<>();
        groups.forEach((by, named) ->
                named.forEach((name, group) -> parts.add(new AdequacyPart(by, name, group.adequacy(samples)))));
        return parts;
    }

    private double loadMw(int hour) {
        Map<String, Double> means = space.study.series().means(space.hours.get(hour));
        return space.study.zones().values().stream()
                .mapToDouble(zone ->
                        Math.abs(zone.loadMw().expression().evaluate(term -> means.getOrDefault(term.name(), 0.0))))
                .sum();
    }
}
