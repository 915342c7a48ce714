package headroom.check;

import headroom.expression.Term;
import headroom.result.Dispatch;
import headroom.result.PlanStep;
import headroom.study.Formula;
import headroom.study.Link;
import headroom.study.Plant;
import headroom.study.Pump;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** The value of every term at one dispatch, for evaluating original expressions. */
public final class OperatingPoint implements ToDoubleFunction<Term> {
    private final StepState state;
    private final Dispatch dispatch;
    private final Map<Term, Double> known = new ConcurrentHashMap<>();

    public OperatingPoint(StepState state, Dispatch dispatch, double worstMw, double secondMw, double ptransMw) {
        this.state = state;
        this.dispatch = dispatch;
        known.put(Term.WORST, worstMw);
        known.put(Term.SECOND, secondMw);
        known.put(Term.PTRANS, ptransMw);
    }

    /** At a step of a plan. */
    public static OperatingPoint of(StepState state, PlanStep step, double worstMw, double ptransMw) {
        Map<String, Double> unitMw = new HashMap<>();
        step.running().forEach((unit, output) -> unitMw.put(unit, output.mw()));
        Map<String, Double> resourceMw = new HashMap<>();
        state.study().resources().forEach((id, resource) -> {
            double heldMw = ActionsTaken.scheduledMw(state, resource);
            resourceMw.put(id, resource.dispatch() ? step.resourceMw().getOrDefault(id, heldMw) : heldMw);
        });
        state.study()
                .pumps()
                .forEach((id, pump) ->
                        resourceMw.put(id, -pump.mwPerM3s() * step.pumpM3s().getOrDefault(id, 0.0)));
        resourceMw.putAll(step.batteryMw());
        return new OperatingPoint(state, new Dispatch(unitMw, resourceMw, step.flowMw(), 0), worstMw, 0, ptransMw);
    }

    @Override
    public double applyAsDouble(Term term) {
        return known.computeIfAbsent(term, this::compute);
    }

    double evaluate(Formula formula) {
        return formula.tree().evaluate(this);
    }

    double extraLoadMw() {
        return dispatch.extraLoadMw();
    }

    double mw(String id) {
        Plant plant = state.study().plants().get(id);
        if (plant != null) {
            return plant.units().stream().mapToDouble(unit -> mw(unit.id())).sum();
        }
        return dispatch.unitMw().getOrDefault(id, dispatch.resourceMw().getOrDefault(id, 0.0));
    }

    boolean runs(Unit unit) {
        return dispatch.unitMw().containsKey(unit.id());
    }

    double running(Plant plant) {
        return (double) plant.units().stream().filter(this::runs).count();
    }

    /** Whether the plant that a pump belongs to has a unit running. */
    boolean generatesBeside(Pump pump) {
        return !pump.plant().isEmpty() && running(state.study().plant(pump.plant())) > 0;
    }

    double flowMw(Link link) {
        return dispatch.flowMw().getOrDefault(link.id(), 0.0);
    }

    double deliveredMw(Link link) {
        double keep = 1 - state.of(link.loss());
        return flowMw(link) >= 0 ? flowMw(link) * keep : flowMw(link) / keep;
    }

    private double compute(Term term) {
        Study study = state.study();
        String id = term.name();
        return switch (term.function()) {
            case "P" -> mw(id);
            case "N" -> running(study.plant(id));
            case "Noff" -> study.plant(id).units().size() - running(study.plant(id));
            case "flow" -> flowMw(study.link(id));
            case "delivered" -> deliveredMw(study.link(id));
            case "dc_in" -> overDcLinks(link -> link.from().equals(id) ? flowMw(link) : 0);
            case "dc_out" -> overDcLinks(link -> link.to().equals(id) ? deliveredMw(link) : 0);
            default -> state.data(term).orElseThrow();
        };
    }

    private double overDcLinks(ToDoubleFunction<Link> mw) {
        return state.study().links().values().stream()
                .filter(Link::dc)
                .mapToDouble(mw)
                .sum();
    }
}
