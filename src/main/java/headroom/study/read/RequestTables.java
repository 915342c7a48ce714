package headroom.study.read;

import headroom.study.Cells;
import headroom.study.OutageRequest;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Unit;
import headroom.study.WorkPattern;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the requests for outages, and the holidays on which daily work rests. */
final class RequestTables {
    private static final double MOST_HOURS = 24 * 366 * 5;
    private static final int MOST_PERIODS = 2000;
    private static final double DAY_START_HOUR = 8;
    private static final double DAY_END_HOUR = 16;

    private final ReadContext reading;
    private final ZoneId zone;
    private final Period span;
    private final Map<String, Plant> plants;
    private final Set<LocalDate> holidays;

    private RequestTables(ReadContext reading, ZoneId zone, Period span, Map<String, Plant> plants) {
        this.reading = reading;
        this.zone = zone;
        this.span = span;
        this.plants = plants;
        holidays = Set.copyOf(reading.list(
                "holidays", row -> row.time("day", Instant.MIN).atZone(zone).toLocalDate()));
    }

    static List<OutageRequest> read(ReadContext reading, ZoneId zone, List<Period> steps, Map<String, Plant> plants) {
        Period span = steps.isEmpty() ? new Period(Instant.EPOCH, Instant.EPOCH) : Period.span(steps);
        List<OutageRequest> requests =
                reading.list("requests", new RequestTables(reading, zone, span, plants)::request);
        refuseCircles(reading, requests);
        return requests;
    }

    private OutageRequest request(RowReader row) {
        Period window = new Period(
                Objects.requireNonNullElse(time(row, "earliest"), span.start()),
                Objects.requireNonNullElse(time(row, "latest"), span.end()));
        if (row.has("earliest") && row.has("latest") && row.isSound("earliest", "latest") && window.seconds() <= 0) {
            row.error("latest", "requests.latestFirst");
        }
        OutageRequest.Dates dates = new OutageRequest.Dates(
                time(row, "preferred"), time(row, "start"), time(row, "actual_start"), time(row, "actual_end"));
        OutageRequest request = new OutageRequest(
                row.text("id"),
                new OutageRequest.Origin(row.text("ticket"), row.text("requester"), row.text("reason")),
                equipment(row),
                row.nonNegative("derated_mw", Double.POSITIVE_INFINITY),
                pattern(row),
                window,
                row.text("crew"),
                row.references("after"),
                row.number("priority", 1),
                row.nonNegative("recall_hours", Double.POSITIVE_INFINITY),
                dates,
                row.yesNo("locked", false),
                row.choice("status", RequestStatus.class),
                row.place());
        Instant actualEnd = dates.actualEnd();
        if (request.start().isEmpty()
                && (request.status().counts() || request.locked())
                && row.isSound("start", "preferred")) {
            row.error("start", "requests.needsStart");
        } else if (actualEnd != null
                && request.start().filter(actualEnd::isAfter).isEmpty()) {
            row.error("actual_end", "requests.endsFirst");
        }
        return request;
    }

    /** A derated plant stands for each of its units. */
    private List<String> equipment(RowReader row) {
        List<String> ids = row.references("equipment");
        if (!row.has("derated_mw")) {
            return ids;
        }
        List<String> units = ids.stream()
                .flatMap(id ->
                        plants.containsKey(id) ? plants.get(id).units().stream().map(Unit::id) : Stream.of(id))
                .toList();
        units.stream()
                .filter(id -> !reading.names.of("units").contains(id))
                .findFirst()
                .ifPresent(id -> row.error("equipment", "study.restrictedNotUnit", id));
        return units;
    }

    private WorkPattern pattern(RowReader row) {
        double hours = row.number("hours", 1);
        boolean daily = row.choice("pattern").equals("daily");
        double fromHour = row.nonNegative("from_hour", DAY_START_HOUR);
        double toHour = row.number("to_hour", DAY_END_HOUR);
        double occurrences = row.number("occurrences", 1);
        double everyDays = row.nonNegative("every_days", 0);
        boolean sound = false;
        if (!(hours > 0 && hours <= MOST_HOURS)) {
            row.error("hours", "requests.badHours", MOST_HOURS);
        } else if (toHour - fromHour < 0.25 || toHour > 24) {
            row.error("to_hour", "requests.badDay");
        } else if (occurrences < 1 || occurrences * (daily ? hours / (toHour - fromHour) : 1) > MOST_PERIODS) {
            row.error(occurrences == 1 ? "hours" : "occurrences", "requests.badOccurrences", MOST_PERIODS);
        } else if (occurrences > 1 && (everyDays < 1 || everyDays * 24 > MOST_HOURS)) {
            row.error("every_days", "requests.needsInterval");
        } else {
            sound = true;
        }
        return sound
                ? new WorkPattern(
                        hours,
                        daily,
                        LocalTime.ofSecondOfDay(Math.round(3600 * fromHour)),
                        Duration.ofSeconds(Math.round(3600 * (toHour - fromHour))),
                        (int) occurrences,
                        (int) everyDays,
                        zone,
                        holidays)
                : new WorkPattern(1, false, LocalTime.MIDNIGHT, Duration.ZERO, 1, 0, zone, holidays);
    }

    private static @Nullable Instant time(RowReader row, String column) {
        return row.has(column) ? row.time(column, Instant.MIN) : null;
    }

    /** Strikes out each request that waits for none that is left. Those that remain wait in a circle, or for one. */
    private static void refuseCircles(ReadContext reading, List<OutageRequest> requests) {
        Map<String, OutageRequest> left = new LinkedHashMap<>();
        requests.forEach(request -> left.put(request.id(), request));
        for (int before = -1; before != left.size(); ) {
            before = left.size();
            left.values().removeIf(request -> request.after().stream().noneMatch(left::containsKey));
        }
        left.values().stream()
                .findFirst()
                .ifPresent(first -> reading.error(
                        first.place().at("after"), "requests.circle", Cells.excerpt(String.join(", ", left.keySet()))));
    }
}
