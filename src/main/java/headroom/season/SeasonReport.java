package headroom.season;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.season.Season.PlacedRequest;
import headroom.study.Cells;
import headroom.study.OutageRequest;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.study.warning.MissingInputs;
import headroom.study.warning.SeriesGaps;
import headroom.study.warning.UnstudiedTopology;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a finished placement into words and MW. Every margin in it is one that ALFRED has solved. One thread. */
final class SeasonReport {
    private final SeasonInstance instance;
    private final Study study;
    private final PlacementRules rules;
    private final SeasonMargins margins;
    private final int[] placement;
    private final SeasonGoal.Aim aim;
    private final List<StepOutages> outages;
    private final List<StepMargin> steps = new ArrayList<>();
    private final List<List<Message>> unstudied = new ArrayList<>();
    private final Set<Message> warnings = new LinkedHashSet<>();

    /** Why a request is not in some slot: a rule, or else the step that would be lowest with it there. */
    private record Obstacle(Message where, Optional<Message> rule, Optional<StepOutages> lowest) {}

    SeasonReport(
            SeasonInstance instance, PlacementRules rules, SeasonMargins margins, int[] placement, SeasonGoal.Aim aim) {
        this.instance = instance;
        this.rules = rules;
        this.margins = margins;
        this.placement = placement;
        this.aim = aim;
        study = instance.study;
        outages = instance.outages(placement);
        for (Margin margin : margins.solve(outages, true)) {
            StepState state = instance.state(outages.get(steps.size()));
            steps.add(new StepMargin(state.period().start(), state.period().end(), margin));
            unstudied.add(UnstudiedTopology.ofReserves(state));
            warnings.addAll(SeriesGaps.ofReserves(state));
            warnings.addAll(MissingInputs.ofReserves(state));
        }
    }

    Season season(boolean proven) {
        List<Optional<Obstacle>> obstacles =
                IntStream.range(0, placement.length).mapToObj(this::obstacle).toList();
        margins.solve(
                obstacles.stream()
                        .flatMap(Optional::stream)
                        .flatMap(each -> each.lowest.stream())
                        .toList(),
                false);
        List<PlacedRequest> requests = new ArrayList<>();
        for (int request = 0; request < placement.length; request++) {
            Optional<Slot> slot = placement[request] == SeasonInstance.LEFT_OUT
                    ? Optional.empty()
                    : Optional.of(instance.slot(request, placement));
            requests.add(placed(
                    instance.requests.get(request),
                    slot,
                    obstacles.get(request).map(each -> reason(each, slot)).stream()
                            .toList()));
        }
        study.planning().requests().stream()
                .filter(request -> request.status().isOpen() && request.locked())
                .forEach(request -> requests.add(
                        placed(request, request.start().map(start -> instance.slotAt(request, start)), List.of())));
        requests.sort(Comparator.comparingInt(each -> each.request().place().row()));
        long shortSteps = steps.stream()
                .filter(step -> step.margin().status() != Margin.MarginStatus.OK)
                .count();
        if (shortSteps > 0) {
            warnings.add(Message.of("season.shortAnyway", shortSteps));
        }
        warnings.addAll(LockedClashes.of(study));
        return new Season(
                requests, List.copyOf(steps), SharedOutages.of(instance, placement), List.copyOf(warnings), proven);
    }

    private PlacedRequest placed(OutageRequest request, Optional<Slot> slot, List<Message> reasons) {
        Set<String> own = Set.copyOf(request.equipment());
        List<Message> flags = slot.stream()
                .flatMapToInt(each -> Arrays.stream(each.steps()))
                .mapToObj(unstudied::get)
                .flatMap(List::stream)
                .distinct()
                .filter(warning -> warning.arguments().stream()
                        .flatMap(names -> Stream.of(names.toString().split(", ")))
                        .anyMatch(own::contains))
                .toList();
        return new PlacedRequest(
                request,
                slot.map(each -> new Period(each.start(), each.end())),
                slot.flatMap(this::lowest),
                reasons,
                flags);
    }

    private Optional<StepMargin> lowest(Slot slot) {
        return Arrays.stream(slot.steps())
                .mapToObj(steps::get)
                .min(Comparator.comparingDouble(step -> step.margin().marginOrLeastMw()));
    }

    /** Empty for a request that has its preferred start, or is placed and has none. */
    private Optional<Obstacle> obstacle(int number) {
        OutageRequest request = instance.requests.get(number);
        List<Slot> slots = instance.slots.get(number);
        Period window = instance.window(request);
        if (slots.isEmpty()) {
            return Optional.of(byRule(
                    Message.of("season.anywhere"),
                    Message.of(
                            "season.noRoom",
                            request.pattern().hours(),
                            study.format(window.start()),
                            study.format(window.end()))));
        }
        if (placement[number] == SeasonInstance.LEFT_OUT) {
            Stream<Slot> free = slots.stream().filter(slot -> rules.broken(number, slot, placement) == null);
            Slot best = free.max(Comparator.comparingDouble(
                            slot -> lowest(slot).orElseThrow().margin().marginOrLeastMw()))
                    .orElse(null);
            return Optional.of(
                    best == null
                            ? byRule(Message.of("season.anywhere"), brokenRules(number, slots))
                            : inSlot(number, best, Message.of("season.atBest", study.format(best.start()))));
        }
        Instant preferred = request.dates().preferred();
        if (preferred == null || instance.slot(number, placement).shiftHours() == 0) {
            return Optional.empty();
        }
        Slot wanted = instance.slotAt(request, preferred);
        Message where = Message.of("season.atPreferred", study.format(wanted.start()));
        if (slots.stream().noneMatch(slot -> slot.shiftHours() == 0)) {
            return Optional.of(byRule(
                    where,
                    Message.of("season.outsideWindow", study.format(window.start()), study.format(window.end()))));
        }
        if (rules.broken(number, wanted, placement) != null) {
            return Optional.of(byRule(where, brokenRules(number, List.of(wanted))));
        }
        // A start that is lower even without the request needs no solve.
        StepMargin there = lowest(wanted).orElseThrow();
        double placedMw =
                lowest(instance.slot(number, placement)).orElseThrow().margin().marginOrLeastMw();
        double thereMw = there.margin().marginOrLeastMw();
        return Optional.of(
                aim == SeasonGoal.Aim.MARGINS
                                && Double.isFinite(thereMw)
                                && thereMw < placedMw - PlacementOrder.EQUAL_MW
                        ? byRule(
                                where,
                                Message.of(
                                        "season.lowAlready",
                                        there.margin().reserve(),
                                        thereMw,
                                        study.format(there.hour()),
                                        placedMw))
                        : inSlot(number, wanted, where));
    }

    private static Obstacle byRule(Message where, Message rule) {
        return new Obstacle(where, Optional.of(rule), Optional.empty());
    }

    /** The step that is known to be lowest with it there, or else the one that is lowest now. */
    private Obstacle inSlot(int request, Slot slot, Message where) {
        Comparator<StepOutages> lowestFirst = Comparator.comparingDouble(step -> {
            Margin known = margins.known(step);
            return known != null && !step.allows(known.marginOrLeastMw())
                    ? known.marginOrLeastMw()
                    : steps.get(step.step()).margin().marginOrLeastMw();
        });
        return new Obstacle(
                where,
                Optional.empty(),
                Arrays.stream(slot.steps())
                        .mapToObj(step -> instance.with(request, outages.get(step)))
                        .min(lowestFirst));
    }

    private Message brokenRules(int request, List<Slot> slots) {
        Map<PlacementRules.Tie, Set<String>> others = new EnumMap<>(PlacementRules.Tie.class);
        slots.stream()
                .map(slot -> requireNonNull(rules.broken(request, slot, placement)))
                .forEach(broken -> others.computeIfAbsent(broken.tie(), any -> new LinkedHashSet<>())
                        .add(broken.other()));
        return others.entrySet().stream()
                .map(tie -> Message.of(
                        "season.tie." + tie.getKey(),
                        Cells.excerpt(String.join(", ", tie.getValue())),
                        instance.requests.get(request).crew()))
                .reduce((one, other) -> Message.of("season.or", one, other))
                .orElseThrow();
    }

    private Message reason(Obstacle obstacle, Optional<Slot> placed) {
        Message cause = obstacle.rule.orElseGet(() -> {
            StepOutages step = obstacle.lowest.orElseThrow();
            Margin margin = requireNonNull(margins.known(step));
            String when =
                    study.format(margin.hourOr(study.steps().get(step.step()).start()));
            if (margin.marginMw().isEmpty()) {
                return Message.of("season.noMargin." + margin.status(), margin.reserve(), when);
            }
            double mw = margin.marginOrLeastMw();
            if (margin.isShort()) {
                return Message.of("season.deficit", margin.reserve(), -mw, when);
            }
            double placedMw = placed.flatMap(this::lowest)
                    .map(low -> low.margin().marginOrLeastMw())
                    .orElse(Double.NaN);
            String key = placed.isEmpty()
                    ? "notFound"
                    : placedMw > mw && aim == SeasonGoal.Aim.MARGINS ? "lower" : "makesRoom";
            return Message.of("season." + key, margin.reserve(), mw, when, placed.isEmpty() ? 0 : placedMw);
        });
        return Message.of("season.reason", obstacle.where, cause);
    }
}
