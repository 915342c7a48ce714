package headroom.watch;

import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.OutageWork;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.read.UpdateReader;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The good data that has arrived, which is laid over the study. It never changes, and any thread may read it.
 *
 * @param outages by id, with the equipment if it is that of a request, or where there is none by what and when they are
 * @param states each unit's measurements, by time
 */
record Feed(Series forecast, Map<String, Outage> outages, Map<String, NavigableMap<Instant, Boolean>> states) {
    static final Feed NONE = new Feed(Series.NONE, Map.of(), Map.of());

    /** A step may have begun a day ago, and a day may have 25 hours. */
    private static final Duration KEPT_PAST = Duration.ofDays(2);

    /** Clocks differ a little. */
    private static final Duration EARLY = Duration.ofSeconds(30);

    /** Unit states may differ. */
    boolean hasSameForecastAndOutages(Feed other) {
        return forecast.equals(other.forecast) && outages.equals(other.outages);
    }

    Feed withForecast(Series newer, Instant now) {
        return new Feed(forecast.overlaid(newer, now.minus(KEPT_PAST)), outages, states);
    }

    Feed withOutages(List<Outage> newer, Study study, Instant now) {
        Map<String, Outage> all = new LinkedHashMap<>(outages);
        Set<String> requests =
                study.planning().requests().stream().map(OutageRequest::id).collect(Collectors.toSet());
        newer.forEach(outage -> all.put(requests.contains(outage.id()) ? pieceKey(outage) : key(outage), outage));
        // One that is over must still hide the study's own row, which may run on.
        Set<String> own = study.outages().stream().map(Feed::key).collect(Collectors.toSet());
        all.values()
                .removeIf(outage -> outage.period().end().isBefore(now.minus(KEPT_PAST))
                        && !own.contains(key(outage))
                        && !requests.contains(outage.id()));
        return new Feed(forecast, all, states);
    }

    Feed withMeasurements(List<UpdateReader.Measurement> newer, Instant now) {
        Map<String, NavigableMap<Instant, Boolean>> all = new HashMap<>();
        states.forEach((unit, known) -> all.put(unit, new TreeMap<>(known)));
        newer.forEach(
                each -> all.computeIfAbsent(each.unit(), any -> new TreeMap<>()).put(each.time(), each.running()));
        all.values()
                .forEach(known -> Optional.ofNullable(known.floorKey(now))
                        .ifPresent(last -> known.headMap(last).clear()));
        return new Feed(forecast, outages, all);
    }

    /** The study's series end with their last row, unless a forecast carries them on. */
    Study over(Study study, Instant now) {
        Map<String, Outage> added = new LinkedHashMap<>(outages);
        added.values().removeIf(outage -> !outage.isApproved());
        Series series = study.series().ended();
        if (!forecast.names().isEmpty()) {
            series = series.overlaid(forecast.only(series.names()), now.minus(KEPT_PAST));
        }
        Stream<Outage> rows =
                study.outages().stream().filter(outage -> !outage.isOfRequest() && !outages.containsKey(key(outage)));
        Stream<Outage> own = Stream.concat(rows, requests(study).flatMap(work -> standing(work.asOf(now))));
        return study.withSeries(series)
                .withOutages(Stream.concat(own, added.values().stream()).toList());
    }

    /** The requests that count as out although they should have ended. */
    List<OutageWork> overdue(Study study, Instant now) {
        return requests(study)
                .filter(work -> work.isOverdue(now))
                .filter(work ->
                        standing(work.asOf(now)).anyMatch(part -> part.period().contains(now)))
                .toList();
    }

    private static Stream<OutageWork> requests(Study study) {
        return study.planning().requests().stream()
                .map(request -> OutageWork.of(study, request))
                .filter(OutageWork::counts);
    }

    /** A dropped row speaks for one piece of a request. Of several periods, it replaces those that it overlaps. */
    private Stream<Outage> standing(OutageWork work) {
        boolean once = work.periods().size() == 1;
        return work.parts().stream().filter(part -> {
            Outage dropped = outages.get(pieceKey(part));
            return dropped == null || !(once || dropped.period().overlaps(part.period()));
        });
    }

    private static String pieceKey(Outage outage) {
        return outage.id() + " " + outage.equipment();
    }

    /** A unit's latest measurement, unless it has none yet. */
    Optional<UpdateReader.Measurement> state(String unit, Instant now) {
        return Optional.ofNullable(states.get(unit))
                .map(known -> known.floorEntry(now.plus(EARLY)))
                .map(entry -> new UpdateReader.Measurement(unit, entry.getKey(), entry.getValue()));
    }

    static boolean isAhead(UpdateReader.Measurement measurement, Instant now) {
        return measurement.time().isAfter(now.plus(EARLY));
    }

    private static String key(Outage outage) {
        Instant start = outage.period().start();
        return outage.id().isEmpty() ? outage.equipment() + " " + outage.kind() + " " + start : outage.id();
    }
}
