package headroom.network.security;

import static java.util.Objects.requireNonNull;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.network.flow.SolvedNetwork;
import headroom.network.flow.Trip;
import headroom.result.Finding;
import headroom.result.PowerFlow;
import headroom.result.PowerFlow.BranchFlow;
import headroom.study.Link;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Zone;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Derives an {@link OverloadLimit} from the branch's sensitivity factors after the contingency:
 *
 * <pre>Σ factor_i × (injection_i − injection_i now) ≤ allowed MW − MW now</pre>
 *
 * Each factor is for power that the load centre takes, so the limit also holds for the load that a reserve adds there.
 */
public final class LimitDerivation {
    /** The limit aims this far below the rating, for the curve of the AC flow. */
    private static final double AIMED_SHARE = 0.99;

    /** A factor, or a difference between two, that is smaller than this is left out. */
    private static final double LEAST_FACTOR = 0.002;

    /** Unless two things that a plan can move differ by this much, it would move the whole grid for a few MW. */
    private static final double LEAST_LEVER = 0.02;

    /** Lifts the limit while its own branch is out. */
    private static final int LIFT_MW = 100_000;

    private final StepCase step;
    private final Study study;
    private final Trip trip;
    private final PowerFlow after;
    private final Map<String, Double> busFactors;
    private final double pickUpFactor;
    private final Map<String, Double> quantity = new LinkedHashMap<>();
    private final Map<String, Double> allowance = new LinkedHashMap<>();
    private final DoubleSummaryStatistics levers = new DoubleSummaryStatistics();
    private double nowMw;

    private LimitDerivation(StepCase step, Trip trip, String branch, SolvedNetwork network) {
        this.step = step;
        this.trip = trip;
        study = step.state().study();
        after = network.after(trip);
        busFactors = new HashMap<>(network.sensitivities(trip, branch));
        double sign = Optional.ofNullable(after.branches().get(branch))
                .map(flow -> Math.signum(flow.fromMw()))
                .orElse(0.0);
        double centre = weighted(step.builder().loadShares(study.settings().loadCentre()));
        busFactors.replaceAll((bus, factor) -> sign * (factor - centre));
        Map<String, Double> pickUp = new HashMap<>();
        step.builder().operatingCase().running().forEach((id, output) -> {
            if (!trip.elements().contains(id) && output.mw() < output.maxMw()) {
                pickUp.merge(
                        requireNonNull(step.model().contents().generators().get(id))
                                .bus(),
                        output.maxMw(),
                        Double::sum);
            }
        });
        pickUpFactor = weighted(pickUp);
    }

    /** @throws UserException with the reason, if no dispatch can remove the finding */
    public static OverloadLimit derive(StepCase step, Finding overload) {
        if (overload.kind() != Finding.FindingKind.OVERLOAD) {
            throw new UserException(overload.whyNoLimit());
        }
        Trip trip = step.trip(overload.contingency());
        return step.model()
                .solve(
                        step.builder().operatingCase(),
                        network -> new LimitDerivation(step, trip, overload.element(), network))
                .limit(overload);
    }

    private OverloadLimit limit(Finding overload) {
        BranchFlow flow = after.branches().get(overload.element());
        if (flow == null) {
            throw new UserException("security.notByDispatch.DIVERGED");
        }
        double aimedMva = AIMED_SHARE * overload.limit();
        if (Math.max(Math.abs(flow.fromMvar()), Math.abs(flow.toMvar())) >= aimedMva) {
            throw new UserException("security.reactiveOverload");
        }
        double excessMw = Math.max(
                excessMw(flow.fromMw(), flow.fromMvar(), aimedMva), excessMw(flow.toMw(), flow.toMvar(), aimedMva));
        study.plants().values().forEach(this::addPlant);
        step.builder().supplies().forEach(this::addSupply);
        study.links().values().stream().filter(Link::dc).forEach(this::addLink);
        study.zones().values().forEach(this::addZone);
        if (quantity.isEmpty() || !(levers.getMax() - levers.getMin() >= LEAST_LEVER)) {
            throw new UserException("security.noLever");
        }
        allowance.put("out(" + overload.element() + ")", (double) LIFT_MW);
        List<String> when = step.builder().operatingCase().out().stream()
                .filter(study.network()::has)
                .toList();
        String constant = Printer.number(Math.floor(10 * (nowMw - excessMw)) / 10);
        return new OverloadLimit(
                overload, step.state().period().start(), when, sum("", quantity), sum(constant, allowance));
    }

    /** A plant whose units act alike is one term, which keeps them alike in the models. */
    private void addPlant(Plant plant) {
        Map<Unit, Double> factors = new LinkedHashMap<>();
        plant.units()
                .forEach(unit -> factors.put(
                        unit,
                        isLost(unit.id()) ? pickUpFactor : factor(step.builder().shares(unit.id()))));
        DoubleSummaryStatistics spread =
                factors.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        ToDoubleFunction<Unit> mw = unit -> step.dispatch().unitMw().getOrDefault(unit.id(), 0.0);
        if (spread.getMax() - spread.getMin() < LEAST_FACTOR) {
            add(
                    "P(" + plant.id() + ")",
                    spread.getAverage(),
                    plant.units().stream().mapToDouble(mw).sum());
        } else {
            factors.forEach((unit, factor) -> add("P(" + unit.id() + ")", factor, mw.applyAsDouble(unit)));
        }
        factors.forEach((unit, factor) -> {
            if (plant.controllable() && !step.state().isOut(unit.id())) {
                levers.accept(factor);
            }
        });
    }

    private void addSupply(String id) {
        double factor = isLost(id) ? pickUpFactor : factor(step.builder().shares(id));
        add("P(" + id + ")", factor, step.builder().supplyMw(id));
        if (!study.resources().containsKey(id) || study.resource(id).dispatch()) {
            levers.accept(factor);
        }
    }

    private void addLink(Link link) {
        Map<String, Double> shares = step.builder().linkShares(link);
        double factor = isLost(link.id())
                ? shares.entrySet().stream()
                        .filter(bus -> busFactors.containsKey(bus.getKey()))
                        .mapToDouble(bus -> bus.getValue() * pickUpFactor)
                        .sum()
                : factor(shares);
        add("flow(" + link.id() + ")", factor, step.builder().linkMw(link));
        // A link can move by itself, with no other lever to balance it.
        levers.accept(0);
        levers.accept(factor);
    }

    private void addZone(Zone zone) {
        double factor = rounded(factor(step.builder().loadShares(zone.id())));
        if (factor != 0) {
            allowance.put("load(" + zone.id() + ")", factor);
            nowMw -= factor * step.state().of(zone.loadMw());
            if (!zone.fixedMw().expression().isConstant()) {
                allowance.merge("(" + zone.fixedMw().expression() + ")", -factor, Double::sum);
                nowMw += factor * step.state().of(zone.fixedMw());
            }
        }
    }

    private void add(String term, double factor, double mw) {
        if (rounded(factor) != 0) {
            quantity.put(term, rounded(factor));
            nowMw += rounded(factor) * mw;
        }
    }

    private boolean isLost(String id) {
        return trip.elements().contains(step.builder().generator(id).orElse(id))
                || step.state().rules().contingencies().stream()
                        .filter(row -> row.id().equals(trip.id()))
                        .anyMatch(row -> row.units().contains(id)
                                || row.imports().stream()
                                        .anyMatch(term -> term.name().equals(id)));
    }

    /** What the contingency cuts off is made up by the running units. Another synchronous area has no effect. */
    private double factor(Map<String, Double> shares) {
        return shares.entrySet().stream()
                .mapToDouble(bus -> bus.getValue()
                        * busFactors.getOrDefault(
                                bus.getKey(), after.buses().containsKey(bus.getKey()) ? 0 : pickUpFactor))
                .sum();
    }

    /** The mean factor of those buses that lie in the branch's area. */
    private double weighted(Map<String, Double> weights) {
        double total = 0;
        double sum = 0;
        for (Map.Entry<String, Double> bus : new TreeMap<>(weights).entrySet()) {
            Double factor = busFactors.get(bus.getKey());
            total += factor == null ? 0 : bus.getValue();
            sum += factor == null ? 0 : bus.getValue() * factor;
        }
        return total == 0 ? 0 : sum / total;
    }

    private static double excessMw(double mw, double mvar, double mva) {
        return Math.abs(mw) - Math.sqrt(mva * mva - mvar * mvar);
    }

    private static double rounded(double factor) {
        return Math.abs(factor) < LEAST_FACTOR ? 0 : Math.rint(factor * 1e4) / 1e4;
    }

    private static String sum(String first, Map<String, Double> terms) {
        StringBuilder text = new StringBuilder(first);
        terms.forEach(
                (term, factor) -> text.append(text.isEmpty() ? (factor < 0 ? "-" : "") : factor < 0 ? " - " : " + ")
                        .append(Printer.number(Math.abs(factor)))
                        .append(" * ")
                        .append(term));
        return text.toString();
    }
}
