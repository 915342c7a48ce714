package headroom.study;

import static java.util.Objects.requireNonNull;

import headroom.message.UserException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole, valid study. Maps are by id and keep the order of their tables. {@code StudyReader} makes one.
 *
 * @param equipment the link of each row of {@code equipment}; empty where it has none
 * @param outages the approved ones
 * @param fingerprint a hash of the tables that bear on every step alike
 */
public record Study(
        Settings settings,
        List<Period> steps,
        Series series,
        Map<String, Zone> zones,
        Map<String, Link> links,
        Map<String, String> equipment,
        BusBranchModel network,
        Map<String, Plant> plants,
        Map<String, Unit> units,
        Map<String, Resource> resources,
        Map<String, Reservoir> reservoirs,
        Map<String, River> rivers,
        Map<String, Spillway> spillways,
        Map<String, Pump> pumps,
        Map<String, Battery> batteries,
        List<Limit> limits,
        List<TopologyConstraint> topology,
        List<Contingency> contingencies,
        Map<String, StabilityZone> stabilityZones,
        Map<String, Reserve> reserves,
        Map<String, Action> actions,
        List<Outage> outages,
        List<FixedUnits> overrides,
        List<FixedUnits> guideline,
        List<ProgrammedAction> programmedActions,
        Map<RuleParameter, Value> parameters,
        Planning planning,
        String fingerprint) {

    public Zone zone(String id) {
        return requireNonNull(zones.get(id), id);
    }

    public Link link(String id) {
        return requireNonNull(links.get(id), id);
    }

    public Plant plant(String id) {
        return requireNonNull(plants.get(id), id);
    }

    public Unit unit(String id) {
        return requireNonNull(units.get(id), id);
    }

    public Resource resource(String id) {
        return requireNonNull(resources.get(id), id);
    }

    public Reservoir reservoir(String id) {
        return requireNonNull(reservoirs.get(id), id);
    }

    public Reserve reserve(String id) {
        return requireNonNull(reserves.get(id), id);
    }

    /** False for a reserve that the study no longer has. */
    public boolean isRestored(String reserve) {
        return reserves.containsKey(reserve) && reserve(reserve).restore();
    }

    public Action action(String id) {
        return requireNonNull(actions.get(id), id);
    }

    public List<Plant> controllablePlants() {
        return plants.values().stream().filter(Plant::controllable).toList();
    }

    /** Those that drain a reservoir. */
    public List<Spillway> spillwaysOf(String reservoir) {
        return spillways.values().stream()
                .filter(each -> each.reservoir().equals(reservoir))
                .toList();
    }

    public Study withSteps(List<Period> others) {
        return copy(others, series, reserves, outages, overrides);
    }

    public Study withSeries(Series other) {
        return copy(steps, other, reserves, outages, overrides);
    }

    /** These count, whatever their status. */
    public Study withOutages(List<Outage> others) {
        return copy(steps, series, reserves, others, overrides);
    }

    /** It counts, whatever its status. */
    public Study with(Outage outage) {
        return withOutages(Stream.concat(outages.stream(), Stream.of(outage)).toList());
    }

    public Study without(Outage outage) {
        return withOutages(
                outages.stream().filter(other -> !other.isSameRow(outage)).toList());
    }

    public Study withOverrides(List<FixedUnits> others) {
        return copy(steps, series, reserves, outages, others);
    }

    /** @throws UserException if no reserve is restored */
    public Study withRestoredReserves() {
        Map<String, Reserve> restored = new LinkedHashMap<>(reserves);
        restored.values().removeIf(reserve -> !reserve.restore());
        if (restored.isEmpty()) {
            throw new UserException("planning.noRestoredReserve");
        }
        return copy(steps, series, Collections.unmodifiableMap(restored), outages, overrides);
    }

    /** From the start of its first step to the end of its last. */
    public Period span() {
        return Period.span(steps);
    }

    public ZoneId timeZone() {
        return settings.timeZone();
    }

    /** A time as results and messages write it: in the study's zone, with its offset. */
    public String format(Instant time) {
        return Times.format(time, settings.timeZone());
    }

    /** A time with no offset is in the study's zone. */
    public Instant parseTime(String text) {
        return Times.parse(text, settings.timeZone());
    }

    /** A study is the same object until it is edited, and comparing its contents would be slow. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return settings.name();
    }

    private Study copy(
            List<Period> newSteps,
            Series newSeries,
            Map<String, Reserve> newReserves,
            List<Outage> newOutages,
            List<FixedUnits> newOverrides) {
        return new Study(
                settings,
                newSteps,
                newSeries,
                zones,
                links,
                equipment,
                network,
                plants,
                units,
                resources,
                reservoirs,
                rivers,
                spillways,
                pumps,
                batteries,
                limits,
                topology,
                contingencies,
                stabilityZones,
                newReserves,
                actions,
                newOutages,
                newOverrides,
                guideline,
                programmedActions,
                parameters,
                planning,
                fingerprint);
    }
}
