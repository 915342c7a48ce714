package headroom.season;

import headroom.expression.Interval;
import headroom.message.UserException;
import headroom.study.Outage;
import headroom.study.Outage.OutageStatus;
import headroom.study.OutageRequest;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import headroom.table.Place;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The data of one season. A placement gives each movable request the number of its slot, or {@link #LEFT_OUT}. What goes
 * out is counted by piece of equipment, so that two requests that share an outage pay for it once. Any thread.
 */
final class SeasonInstance {
    static final int LEFT_OUT = -1;

    /** With finer steps than this allows, only some of them start a slot. */
    private static final int MOST_SLOTS = 800;

    /** One piece of equipment, out or derated. */
    record Piece(String equipment, double deratedMw) {}

    /** With the approved and the locked outages. */
    final Study study;

    /** Those that are open and not locked, each after those that it waits for. */
    final List<OutageRequest> requests;

    final List<List<Slot>> slots = new ArrayList<>();
    final List<Piece> pieces = new ArrayList<>();
    final int[][] piecesOf;

    private final List<List<Outage>> outagesAt = new ArrayList<>();
    private final List<BitSet> alreadyOut = new ArrayList<>();
    private boolean everyStart = true;

    /** @throws UserException if no reserve is restored, or no request is open */
    SeasonInstance(Study whole) {
        List<OutageRequest> open = whole.planning().requests().stream()
                .filter(request -> request.status().isOpen())
                .toList();
        if (open.isEmpty()) {
            throw new UserException("season.noRequests");
        }
        Set<Place> openRows = open.stream().map(OutageRequest::place).collect(Collectors.toSet());
        Stream<Outage> locked = open.stream()
                .filter(OutageRequest::locked)
                .flatMap(request -> request.outages(request.periods(), OutageStatus.APPROVED).stream());
        study = whole.withRestoredReserves()
                .withOutages(Stream.concat(
                                whole.outages().stream().filter(outage -> !openRows.contains(outage.place())), locked)
                        .toList());
        requests = inOrder(open.stream().filter(request -> !request.locked()).toList());
        requests.forEach(request -> slots.add(slots(request)));
        Map<Piece, Integer> numbers = new LinkedHashMap<>();
        piecesOf = requests.stream()
                .map(request -> pieces(request)
                        .mapToInt(piece -> numbers.computeIfAbsent(piece, any -> numbers.size()))
                        .toArray())
                .toArray(int[][]::new);
        pieces.addAll(numbers.keySet());
        for (Period step : study.steps()) {
            outagesAt.add(study.outages().stream()
                    .filter(outage -> outage.period().overlaps(step))
                    .toList());
            Set<String> out = StepState.outAt(study, step);
            BitSet already = new BitSet();
            numbers.forEach((piece, number) -> already.set(number, out.contains(piece.equipment)));
            alreadyOut.add(already);
        }
    }

    int stepCount() {
        return study.steps().size();
    }

    /** Whether no start was passed over for the sake of speed. */
    boolean hasEveryStart() {
        return everyStart;
    }

    Slot slot(int request, int[] placement) {
        return slots.get(request).get(placement[request]);
    }

    int[] nonePlaced() {
        int[] placement = new int[requests.size()];
        Arrays.fill(placement, LEFT_OUT);
        return placement;
    }

    /** Whether taking the piece out changes anything at that step. */
    boolean isInService(int piece, int step) {
        return !alreadyOut.get(step).get(piece);
    }

    /** What a placement takes out at each step. */
    List<StepOutages> outages(int[] placement) {
        List<StepOutages> steps = IntStream.range(0, stepCount())
                .mapToObj(step -> new StepOutages(step, new BitSet()))
                .toList();
        for (int request = 0; request < placement.length; request++) {
            for (int step : placement[request] == LEFT_OUT
                    ? new int[0]
                    : slot(request, placement).steps()) {
                add(request, steps.get(step));
            }
        }
        return steps;
    }

    /** A copy, with a request's pieces too. */
    StepOutages with(int request, StepOutages outages) {
        StepOutages more = outages.copy();
        add(request, more);
        return more;
    }

    StepState state(StepOutages outages) {
        Period step = study.steps().get(outages.step());
        Stream<Outage> placed = outages.pieces().stream()
                .mapToObj(pieces::get)
                .map(piece -> new Outage(
                        "",
                        piece.equipment,
                        Double.isFinite(piece.deratedMw) ? Outage.OutageKind.RESTRICTED : Outage.OutageKind.OUT,
                        step,
                        new Interval(0, piece.deratedMw),
                        OutageStatus.APPROVED,
                        Place.of("requests")));
        return StepState.of(
                study.withOutages(Stream.concat(outagesAt.get(outages.step()).stream(), placed)
                        .toList()),
                step);
    }

    /** Where it is wanted: its preferred start, or else where it stands. */
    static Optional<Instant> wanted(OutageRequest request) {
        return Optional.ofNullable(request.dates().preferred()).or(request::start);
    }

    /** Whatever its window. */
    Slot slotAt(OutageRequest request, Instant start) {
        List<Period> periods = request.pattern().periods(start);
        int[] touched = periods.stream()
                .flatMapToInt(period -> IntStream.range(firstEndingAfter(period.start()), stepCount())
                        .takeWhile(step -> study.steps().get(step).start().isBefore(period.end())))
                .distinct()
                .toArray();
        Instant begins = periods.get(0).start();
        Instant wanted = wanted(request).map(request.pattern()::firstWork).orElse(begins);
        return new Slot(periods, touched, Math.abs(new Period(wanted, begins).hours()));
    }

    /** The study's steps bound every window, since no margin is known beyond them. */
    Period window(OutageRequest request) {
        return request.window().within(study.span());
    }

    private void add(int request, StepOutages outages) {
        Arrays.stream(piecesOf[request])
                .filter(piece -> isInService(piece, outages.step()))
                .forEach(outages.pieces()::set);
    }

    private Stream<Piece> pieces(OutageRequest request) {
        return request.equipment().stream()
                .flatMap(id -> Stream.concat(
                        Stream.of(id),
                        Stream.ofNullable(study.plants().get(id))
                                .flatMap(plant -> plant.units().stream())
                                .map(Unit::id)))
                .distinct()
                .map(id -> new Piece(id, request.deratedMw()));
    }

    /** Each begins with a step. Where steps are days or longer, it keeps the preferred time of day. */
    private List<Slot> slots(OutageRequest request) {
        Period window = window(request);
        Optional<Instant> wanted = wanted(request);
        ZoneId zone = study.timeZone();
        List<Instant> starts = study.steps().stream()
                .map(step -> wanted.filter(any -> step.hours() >= 23)
                        .map(time -> atTimeOfDay(step.start(), time, zone))
                        .orElse(step.start()))
                .filter(window::contains)
                .toList();
        int stride = 1 + starts.size() / (MOST_SLOTS + 1);
        everyStart &= stride == 1;
        Set<Instant> seen = new HashSet<>();
        return Stream.concat(
                        wanted.stream(),
                        IntStream.range(0, starts.size())
                                .filter(i -> i % stride == 0)
                                .mapToObj(starts::get))
                .filter(start -> seen.add(request.pattern().firstWork(start)))
                .map(start -> slotAt(request, start))
                .filter(slot ->
                        !slot.start().isBefore(window.start()) && !slot.end().isAfter(window.end()))
                .sorted(Comparator.comparing(Slot::start))
                .toList();
    }

    private static Instant atTimeOfDay(Instant from, Instant like, ZoneId zone) {
        ZonedDateTime sameDay = from.atZone(zone).with(like.atZone(zone).toLocalTime());
        return (sameDay.toInstant().isBefore(from) ? sameDay.plusDays(1) : sameDay).toInstant();
    }

    private int firstEndingAfter(Instant time) {
        int found = Collections.binarySearch(study.steps(), new Period(time, time), Comparator.comparing(Period::end));
        return found >= 0 ? found + 1 : -found - 1;
    }

    private static List<OutageRequest> inOrder(List<OutageRequest> requests) {
        Map<String, OutageRequest> left = new LinkedHashMap<>();
        requests.forEach(request -> left.put(request.id(), request));
        List<OutageRequest> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            OutageRequest next = left.values().stream()
                    .filter(request -> request.after().stream().noneMatch(left::containsKey))
                    .findFirst()
                    .orElseThrow();
            ordered.add(left.remove(next.id()));
        }
        return ordered;
    }
}
