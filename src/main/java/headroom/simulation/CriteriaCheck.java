package headroom.simulation;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.StabilityCriteria;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Judges a simulator's curves. Only curves that reach the end, and cover all that is judged, can be stable. */
public final class CriteriaCheck {
    /** A simulator may list the values from just before an event at the event's own time. */
    public static final double SWITCHING_SECONDS = 0.002;

    private static final double START_TOLERANCE_PU = 0.01;

    private final SimulatorInput input;
    private final StabilityCriteria criteria;
    private final SwingCurves curves;
    private final Map<String, Double> tripSeconds = new HashMap<>();
    private final Set<String> energised;
    private double largestAngleDeg;

    private CriteriaCheck(SimulatorInput input, SwingCurves curves) {
        this.input = input;
        this.curves = curves;
        criteria = input.criteria();
        energised = input.busesLeftEnergised();
        input.machineTrips()
                .forEach(trip ->
                        tripSeconds.put(trip.getKey().id(), trip.getValue().startSeconds()));
    }

    /** @param curves with numbers only */
    public static RunVerdict of(SimulatorInput input, SwingCurves curves) {
        CriteriaCheck check = new CriteriaCheck(input, curves);
        return check.unfit()
                .map(reason -> new RunVerdict(RunOutcome.FAILED, reason))
                .orElseGet(check::judge);
    }

    private Optional<Message> unfit() {
        double firstEventSeconds = input.events().stream()
                .mapToDouble(DisturbanceEvent::startSeconds)
                .min()
                .orElse(criteria.seconds());
        if (curves.seconds().length == 0 || curves.seconds()[0] > firstEventSeconds) {
            return Optional.of(Message.of("simulation.noStart"));
        }
        Set<String> synchronous = input.dynamics().machinesWith("GEN");
        for (SolvedMachine machine : input.grid().runningMachines()) {
            boolean hasAngle = curves.anglesDeg().containsKey(machine.id());
            if (!hasAngle && synchronous.contains(DynamicData.key(machine))) {
                return Optional.of(Message.of("simulation.noAngle", machine.id()));
            }
            if (hasAngle
                    && criteria.judgesFrequency()
                    && !curves.frequenciesHz().containsKey(machine.id())) {
                return Optional.of(Message.of("simulation.noFrequency", machine.id()));
            }
        }
        if (curves.anglesDeg().isEmpty()) {
            return Optional.of(Message.of("simulation.noAngles"));
        }
        if (criteria.judgesVoltage()
                && Collections.disjoint(energised, curves.voltagesPu().keySet())) {
            return Optional.of(Message.of("simulation.noVoltages"));
        }
        for (SolvedBus bus : input.grid().buses()) {
            double[] pu = curves.voltagesPu().get(bus.id());
            if (pu != null && Math.abs(pu[0] - bus.pu()) > START_TOLERANCE_PU) {
                return Optional.of(Message.of("simulation.otherStart", bus.id(), pu[0], bus.pu()));
            }
        }
        return Optional.empty();
    }

    private RunVerdict judge() {
        double[] seconds = curves.seconds();
        double recoveredSeconds = input.lastEventSeconds() + Math.max(criteria.recoverySeconds(), SWITCHING_SECONDS);
        Interval hz = new Interval(criteria.minHz(), criteria.maxHz());
        Interval pu = new Interval(criteria.minPu(), criteria.maxPu());
        double reachedSeconds = 0;
        for (int time = 0; time < seconds.length; time++) {
            double now = seconds[time];
            if (now - reachedSeconds > Math.max(0.1, 2 * criteria.stepSeconds()) + SWITCHING_SECONDS) {
                return RunVerdict.of(RunOutcome.FAILED, "simulation.gap", reachedSeconds, now);
            }
            reachedSeconds = Math.max(reachedSeconds, now);
            Predicate<String> connected = id -> now <= tripSeconds.getOrDefault(id, now);
            Predicate<String> recovered = id -> now >= recoveredSeconds && energised.contains(id);
            int at = time;
            Optional<Message> broken = angleBroken(at, connected)
                    .or(() -> outside("simulation.frequency", curves.frequenciesHz(), connected, hz, at))
                    .or(() -> outside("simulation.voltage", curves.voltagesPu(), recovered, pu, at));
            if (broken.isPresent()) {
                return new RunVerdict(RunOutcome.UNSTABLE, broken.get());
            }
        }
        boolean complete = reachedSeconds >= criteria.seconds() - 1.001 * criteria.stepSeconds()
                && reachedSeconds >= (criteria.judgesVoltage() ? recoveredSeconds : input.lastEventSeconds());
        return complete
                ? RunVerdict.of(RunOutcome.STABLE, "simulation.held", largestAngleDeg)
                : RunVerdict.of(RunOutcome.FAILED, "simulation.endsEarly", reachedSeconds, criteria.seconds());
    }

    private Optional<Message> angleBroken(int time, Predicate<String> connected) {
        Map.Entry<String, double[]> leading = null;
        Map.Entry<String, double[]> lagging = null;
        for (Map.Entry<String, double[]> machine : curves.anglesDeg().entrySet()) {
            if (connected.test(machine.getKey())) {
                double deg = machine.getValue()[time];
                leading = leading == null || deg > leading.getValue()[time] ? machine : leading;
                lagging = lagging == null || deg < lagging.getValue()[time] ? machine : lagging;
            }
        }
        if (leading == null || lagging == null) {
            return Optional.empty();
        }
        largestAngleDeg = Math.max(largestAngleDeg, leading.getValue()[time] - lagging.getValue()[time]);
        return largestAngleDeg > criteria.maxAngleDeg()
                ? Optional.of(Message.of(
                        "simulation.angle",
                        leading.getKey(),
                        lagging.getKey(),
                        criteria.maxAngleDeg(),
                        curves.seconds()[time]))
                : Optional.empty();
    }

    private Optional<Message> outside(
            String key, Map<String, double[]> values, Predicate<String> judged, Interval allowed, int time) {
        return values.entrySet().stream()
                .filter(curve -> allowed.excess(curve.getValue()[time]) > 0 && judged.test(curve.getKey()))
                .max(Comparator.comparingDouble(curve -> allowed.excess(curve.getValue()[time])))
                .map(curve -> Message.of(key, curve.getKey(), curve.getValue()[time], curves.seconds()[time]));
    }
}
