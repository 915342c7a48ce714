package headroom.network.flow;

import headroom.check.ActionsTaken;
import headroom.expression.Interval;
import headroom.network.flow.NetworkContents.FileGenerator;
import headroom.result.Dispatch;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.StepState;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A dispatch from forecast data alone, for a step that has no plan. It is that of the network's file, with every running
 * unit moved by the same share of its room until the step's load is met. It knows nothing of limits or of water.
 */
public final class ForecastDispatch {
    /** A smaller change in load leaves the file's dispatch as it is. */
    private static final double LEAST_CHANGE_MW = 0.01;

    /** Of the load: what the units are committed for beyond it, besides the loss of the largest. */
    private static final double LOSS_SHARE = 0.03;

    private final StepState state;
    private final Study study;
    private final Map<String, Double> fixedMw = new HashMap<>();
    private final Map<Unit, Double> movingMw = new LinkedHashMap<>();

    private ForecastDispatch(StepState state) {
        this.state = state;
        study = state.study();
    }

    public static Dispatch of(NetworkModel model, StepState state) {
        return new ForecastDispatch(state).from(model.contents());
    }

    private Dispatch from(NetworkContents file) {
        double demandMw = netLoadMw(state);
        double fileDemandMw = sum(file.loadsMw().values())
                + sum(file.negativeLoadsMw().values())
                - sum(file.boundaryMw().values());
        // The file's generators cover its losses too, or leave them to its slack bus.
        double fileSurplusMw = file.generators().values().stream()
                        .mapToDouble(FileGenerator::mw)
                        .sum()
                - fileDemandMw;
        Map<String, Long> unitsOf = study.network().stored().generators().values().stream()
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        for (Plant plant : study.plants().values()) {
            double sizeMw = plant.units().stream()
                    .filter(state::mayRun)
                    .mapToDouble(unit -> rangeMw(unit).high())
                    .sum();
            for (Unit unit : plant.units().stream().filter(state::mayRun).toList()) {
                String id = study.network().stored().generators().getOrDefault(unit.id(), "");
                FileGenerator generator = file.generators().get(id);
                if (!plant.controllable()) {
                    double share = sizeMw > 0 ? Math.min(1, state.of(plant.scheduledMw()) / sizeMw) : 0;
                    fixedMw.put(unit.id(), share * rangeMw(unit).high());
                } else if (generator != null && generator.running()) {
                    movingMw.put(unit, generator.mw() / unitsOf.getOrDefault(id, 1L));
                } else if (state.mustRun(unit)
                        || (generator == null && unit.initial().running())) {
                    movingMw.put(unit, rangeMw(unit).low());
                }
            }
        }
        fixedMw.values().removeIf(mw -> mw <= 0);
        movingMw.replaceAll(
                (unit, mw) -> state.isRestricted(unit) ? rangeMw(unit).clamp(mw) : mw);
        double targetMw = demandMw + fileSurplusMw - sum(fixedMw.values());
        if (Math.abs(targetMw - sum(movingMw.values())) > LEAST_CHANGE_MW) {
            // A surplus that no losses explain is the mark of an unsolved file.
            double lossMw = new Interval(0, LOSS_SHARE * Math.abs(demandMw))
                    .clamp(fileSurplusMw * demandMw / Math.max(1, fileDemandMw));
            double neededMw = demandMw + lossMw - sum(fixedMw.values());
            commit(neededMw, LOSS_SHARE * demandMw);
            share(neededMw);
        }
        Map<String, Double> unitMw = new HashMap<>(fixedMw);
        movingMw.forEach((unit, mw) -> unitMw.put(unit.id(), mw));
        return new Dispatch(unitMw, Map.of(), Map.of(), 0);
    }

    /** What is left for the units to supply. */
    public static double netLoadMw(StepState state) {
        Study study = state.study();
        return study.zones().values().stream()
                        .mapToDouble(zone -> ActionsTaken.loadMw(state, zone) - state.of(zone.fixedMw()))
                        .sum()
                - study.resources().values().stream()
                        .mapToDouble(resource -> ActionsTaken.scheduledMw(state, resource))
                        .sum();
    }

    /** Starts units in their plants' order, a plant at a time in turn, or stops the last ones. */
    private void commit(double neededMw, double spareMw) {
        List<Unit> inTurn = study.controllablePlants().stream()
                .flatMap(plant -> plant.units().stream())
                .filter(state::mayRun)
                .sorted(Comparator.comparingInt(
                        unit -> study.plant(unit.plant()).units().indexOf(unit)))
                .toList();
        for (Unit unit : inTurn) {
            DoubleSummaryStatistics sizes = movingMw.keySet().stream()
                    .mapToDouble(each -> rangeMw(each).high())
                    .summaryStatistics();
            if (!movingMw.isEmpty() && sizes.getSum() - sizes.getMax() >= neededMw + spareMw) {
                break;
            }
            movingMw.putIfAbsent(unit, rangeMw(unit).low());
        }
        double leastMw = movingMw.keySet().stream()
                .mapToDouble(unit -> rangeMw(unit).low())
                .sum();
        for (int i = inTurn.size() - 1; i >= 0 && leastMw > neededMw && movingMw.size() > 1; i--) {
            Unit unit = inTurn.get(i);
            if (!state.mustRun(unit) && rangeMw(unit).low() > 0 && movingMw.remove(unit) != null) {
                leastMw -= rangeMw(unit).low();
            }
        }
    }

    private void share(double neededMw) {
        movingMw.replaceAll((unit, mw) -> rangeMw(unit).clamp(mw));
        double missingMw = neededMw - sum(movingMw.values());
        ToDoubleFunction<Unit> endMw =
                unit -> missingMw > 0 ? rangeMw(unit).high() : rangeMw(unit).low();
        double roomMw = movingMw.keySet().stream().mapToDouble(endMw).sum() - sum(movingMw.values());
        double share = roomMw == 0 ? 0 : Math.min(1, missingMw / roomMw);
        movingMw.replaceAll((unit, mw) -> mw + share * (endMw.applyAsDouble(unit) - mw));
    }

    private Interval rangeMw(Unit unit) {
        double headRatio = state.reserveHeadRatio(study.plant(unit.plant()));
        Interval allowed = state.restrictionMw(unit);
        return new Interval(
                allowed.clamp(state.of(unit.minMw()) * headRatio), allowed.clamp(state.of(unit.maxMw()) * headRatio));
    }

    private static double sum(Collection<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).sum();
    }
}
