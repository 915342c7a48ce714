package headroom.simulation.prepare;

import headroom.engineering.draft.DataFile;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.flow.CaseBuilder;
import headroom.network.flow.ForecastDispatch;
import headroom.network.flow.NetworkModel;
import headroom.network.flow.OperatingCase;
import headroom.study.Cells;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.GenerationSetting;
import headroom.study.stability.StabilityCriteria;
import headroom.study.stability.StabilitySettings;
import headroom.study.stability.Transfer;
import headroom.study.step.StepState;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Prepares cases from a study's tables and one of its steps. One thread. */
public final class CasePreparation {
    private final StepState step;
    private final Study study;
    private final NetworkModel model;
    private final OperatingCase base;
    private final StabilitySettings settings;
    private final Transfer transfer;
    private final List<MeasuredBranch> measured;
    private final List<Message> warnings;

    /** Shared by the contingencies and study types of one operating point, which may have thousands of generators. */
    private final Map<List<Object>, CaseDispatch> dispatches = new HashMap<>();

    /** The step's own outages are left out, since a limit is filed under all that a case has out. */
    public CasePreparation(Study whole, Period period, StabilitySettings settings, Transfer transfer) {
        this.settings = settings;
        this.transfer = transfer;
        study = whole.withOutages(List.of());
        step = StepState.of(study, period);
        model = NetworkModel.of(study);
        CaseBuilder builder =
                new CaseBuilder(model, step, ForecastDispatch.of(model, step), OperatingCase.Balancing.UNITS);
        base = builder.operatingCase();
        warnings = builder.warnings();
        measured = MeasuredBranch.of(transfer, study, model);
    }

    public NetworkModel model() {
        return model;
    }

    /** What the network cannot show as the study has it. */
    public List<Message> warnings() {
        return warnings;
    }

    public Transfer transfer() {
        return transfer;
    }

    /** A column's name as results spell it; it throws a {@link UserException} unless a case can set that. */
    public String parameter(String column) {
        if (DataFile.plain(column).equals(SimulationCase.LOAD)) {
            return SimulationCase.LOAD;
        }
        return term(column).toString();
    }

    /** @throws UserException if the case names what the study or its network lacks */
    public PreparedCase prepare(SimulationCase listed) {
        List<DisturbanceEvent> events = chosen(settings.disturbances(), listed.contingency(), "disturbances").stream()
                .map(this::inNetwork)
                .toList();
        StabilityCriteria criteria =
                listed.studyType().isEmpty() && settings.criteria().isEmpty()
                        ? StabilityCriteria.DEFAULT
                        : chosen(settings.criteria(), listed.studyType(), "criteria");
        double judgedSeconds =
                events.stream().mapToDouble(DisturbanceEvent::endSeconds).max().orElseThrow()
                        + (criteria.judgesVoltage() ? criteria.recoverySeconds() : 0);
        if (criteria.seconds() <= judgedSeconds + criteria.stepSeconds()) {
            throw new UserException("simulation.tooShort", listed.contingency(), criteria.seconds(), judgedSeconds);
        }
        CaseDispatch dispatch =
                dispatches.computeIfAbsent(List.of(listed.place(), listed.generationConfig()), any -> dispatch(listed));
        return new PreparedCase(listed, dispatch, measured, events, criteria);
    }

    /** The row of a table that a name chooses. No name is needed where there is only one. */
    public static <T> T chosen(Map<String, T> rows, String name, String table) {
        if (rows.isEmpty()) {
            throw new UserException("simulation.emptyTable", table);
        }
        T row = name.isEmpty() && rows.size() == 1 ? rows.values().iterator().next() : rows.get(name);
        if (row == null) {
            String known = String.join(", ", rows.keySet());
            throw new UserException(
                    name.isEmpty() ? "simulation.chooseRow" : "simulation.noSuchRow",
                    table,
                    known,
                    Cells.excerpt(name));
        }
        return row;
    }

    private CaseDispatch dispatch(SimulationCase listed) {
        DispatchBuilder builder = new DispatchBuilder(step, model, base);
        listed.out().forEach(builder::takeOut);
        Map<String, GenerationSetting> generation = new LinkedHashMap<>();
        Consumer<GenerationSetting> add =
                setting -> generation.merge(setting.equipment(), setting, CasePreparation::together);
        if (!listed.generationConfig().isEmpty()) {
            chosen(settings.generationConfigs(), listed.generationConfig(), "generation_configs")
                    .forEach(add);
        }
        listed.parameters().forEach((name, value) -> {
            if (name.equals(SimulationCase.LOAD)) {
                builder.setLoad(study.zones().keySet(), value);
                return;
            }
            Term term = term(name);
            switch (term.function()) {
                case "N" ->
                    add.accept(new GenerationSetting(term.name(), OptionalDouble.of(value), OptionalDouble.empty()));
                case "P" ->
                    add.accept(new GenerationSetting(term.name(), OptionalDouble.empty(), OptionalDouble.of(value)));
                default -> builder.setLoad(List.of(term.name()), value);
            }
        });
        for (String id : generation.keySet()) {
            if (study.units().containsKey(id)
                    && generation.containsKey(study.unit(id).plant())) {
                throw new UserException("simulation.setTwice", id);
            }
        }
        generation.values().forEach(builder::set);
        return builder.build(transfer);
    }

    private static GenerationSetting together(GenerationSetting one, GenerationSetting other) {
        if ((one.mw().isPresent() && other.mw().isPresent())
                || (one.runningUnits().isPresent() && other.runningUnits().isPresent())) {
            throw new UserException("simulation.setTwice", one.equipment());
        }
        return new GenerationSetting(
                one.equipment(),
                (one.runningUnits().isPresent() ? one : other).runningUnits(),
                (one.mw().isPresent() ? one : other).mw());
    }

    /** In any letter case, though the exact spelling comes first. */
    private Term term(String name) {
        String typed = name.replaceAll("\\h", "");
        return Stream.of(
                        study.plants().keySet().stream().flatMap(id -> Stream.of(new Term("N", id), new Term("P", id))),
                        study.units().keySet().stream().map(id -> new Term("P", id)),
                        study.zones().keySet().stream().map(id -> new Term("load", id)))
                .flatMap(terms -> terms)
                .filter(term -> term.toString().equalsIgnoreCase(typed))
                .max(Comparator.comparing(term -> term.toString().equals(typed)))
                .orElseThrow(() -> new UserException("simulation.notAParameter"));
    }

    private DisturbanceEvent inNetwork(DisturbanceEvent event) {
        String id = event.element();
        boolean same = model.contents().hasBus(id) || model.contents().ends(id) != null;
        return same ? event : event.at(DispatchBuilder.generator(study, model, id));
    }
}
