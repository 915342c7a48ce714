package headroom.study.warning;

import headroom.expression.Term;
import headroom.message.Message;
import headroom.study.Action;
import headroom.study.Formula;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Reservoir;
import headroom.study.Resource;
import headroom.study.Settings;
import headroom.study.Study;
import headroom.study.Value;
import headroom.study.step.StepState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Warns of the series that a step reads past their end or inside a gap, where it takes a value that is only held on. Any thread. */
public final class SeriesGaps {
    private final StepState state;
    private final Study study;
    private final Set<String> read = new HashSet<>();

    private SeriesGaps(StepState state) {
        this.state = state;
        study = state.study();
    }

    public static List<Message> ofReserves(StepState state) {
        return warnings(state, SeriesGaps::readForReserves);
    }

    static List<Message> ofSchedule(StepState state) {
        return warnings(state, SeriesGaps::readForSchedule);
    }

    public static List<Message> ofPowerFlow(StepState state) {
        return warnings(state, SeriesGaps::readForPowerFlow);
    }

    /** For a step that either model may come to solve. */
    public static List<Message> ofEither(StepState state) {
        return warnings(state, gaps -> {
            gaps.readForReserves();
            gaps.readForSchedule();
        });
    }

    /** Every step in one gap has the same words, so that they can be said once. */
    private static List<Message> warnings(StepState state, Consumer<SeriesGaps> reading) {
        Study study = state.study();
        Map<Period, Set<String>> gaps = study.series().gaps(state.period());
        if (gaps.isEmpty()) {
            return List.of();
        }
        SeriesGaps used = new SeriesGaps(state);
        used.readForGrid();
        reading.accept(used);
        List<Message> warnings = new ArrayList<>();
        gaps.forEach((gap, names) -> {
            names.retainAll(used.read);
            String list = String.join(", ", names);
            String start = study.format(gap.start());
            if (!names.isEmpty()) {
                warnings.add(
                        gap.end().equals(Instant.MAX)
                                ? Message.of("study.seriesEnds", list, start)
                                : Message.of("study.seriesGap", list, start, study.format(gap.end())));
            }
        });
        return warnings;
    }

    private void readForGrid() {
        study.zones().values().forEach(zone -> read(zone.loadMw(), zone.fixedMw()));
        inService(study.links()).forEach(link -> read(link.loss(), link.minMw(), link.maxMw()));
        study.network().branches().forEach(branch -> read(branch.ratingMw()));
        inService(study.resources()).forEach(resource -> read(resource.scheduledMw()));
        inService(study.plants())
                .forEach(plant -> read(plant.minMw(), plant.maxMw(), plant.minUnits(), plant.maxUnits()));
        inService(study.units()).forEach(unit -> read(unit.minMw(), unit.startMinutes()));
        inService(study.pumps()).forEach(pump -> read(pump.minM3s(), pump.maxM3s()));
        inService(study.batteries()).forEach(battery -> read(battery.maxMw()));
        state.actions().forEach(id -> readEffects(study.action(id)));
    }

    private void readForPowerFlow() {
        study.network().branches().forEach(branch -> read(branch.normalMva(), branch.emergencyMva()));
        inService(study.plants()).forEach(plant -> read(plant.scheduledMw()));
        inService(study.units()).forEach(unit -> read(unit.maxMw(), unit.stabMw()));
    }

    private void readForReserves() {
        for (Reserve reserve : study.reserves().values()) {
            read(reserve.minutes(), reserve.maxPrice(), reserve.sustainMinutes());
            if (state.of(reserve.sustainMinutes()) > 0) {
                study.reservoirs().values().forEach(reservoir -> read(reservoir.inflowM3s(), reservoir.levelM()));
            }
            read(reserve.requirement());
            state.rules(reserve).formulas().forEach(this::read);
            inService(study.units()).forEach(unit -> read(unit.mw(reserve.point())));
            inService(study.resources()).stream()
                    .filter(resource -> reserve.uses().contains(resource.kind()))
                    .forEach(
                            resource -> read(resource.minMw(), resource.maxMw(), resource.minutes(), resource.price()));
        }
        inService(study.plants()).stream()
                .filter(Plant::hasReservoir)
                .forEach(plant -> read(study.reservoir(plant.reservoir()).levelM()));
        for (Action action : inService(study.actions())) {
            read(action.priority());
            readEffects(action);
        }
    }

    private void readForSchedule() {
        Settings settings = study.settings();
        read(settings.sfcUpMw(), settings.sfcDownMw(), settings.sfcTotalMw(), settings.yieldCost());
        settings.frequencyFormulas().forEach(this::read);
        state.rules().formulas().forEach(this::read);
        inService(study.plants())
                .forEach(plant -> read(plant.minM3s(), plant.maxM3s(), plant.scheduledMw(), plant.changeCost()));
        inService(study.units())
                .forEach(unit ->
                        read(unit.optMw(), unit.maxMw(), unit.stabMw(), unit.maneuverCost(), unit.setpointCost()));
        inService(study.spillways()).forEach(spillway -> read(spillway.minM3s(), spillway.maxM3s(), spillway.cost()));
        study.rivers().values().forEach(river -> read(river.minM3s(), river.maxM3s(), river.rampM3sPerHour()));
        inService(study.pumps()).forEach(pump -> read(pump.maneuverCost()));
        inService(study.resources()).stream()
                .filter(Resource::dispatch)
                .forEach(resource -> read(resource.minMw(), resource.maxMw(), resource.price()));
        study.parameters().values().forEach(this::read);
        for (Reservoir reservoir : study.reservoirs().values()) {
            read(reservoir.inflowM3s(), reservoir.softMinM(), reservoir.softMaxM(), reservoir.levelCost());
            if (state.period().equals(study.steps().get(0))) {
                read(reservoir.initialLevelM());
            }
            if (state.period().equals(study.steps().get(study.steps().size() - 1))) {
                read(reservoir.endMinM(), reservoir.endMaxM());
            }
        }
    }

    private <T> Collection<T> inService(Map<String, T> byId) {
        return byId.entrySet().stream()
                .filter(each -> !state.isOut(each.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private void readEffects(Action action) {
        action.effects().forEach(effect -> read(effect.amount()));
    }

    private void read(Formula formula) {
        formula.terms().stream()
                .filter(term -> term.function().equals("series"))
                .map(Term::name)
                .forEach(read::add);
    }

    private void read(Value... values) {
        for (Value value : values) {
            value.expression().terms().forEach(term -> read.add(term.name()));
        }
    }
}
