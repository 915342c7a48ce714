package headroom.study.warning;

import headroom.expression.Term;
import headroom.message.Message;
import headroom.study.Formula;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.Settings;
import headroom.study.Study;
import headroom.study.Zone;
import headroom.study.step.StepState;
import headroom.table.Place;
import headroom.table.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a valid study lacks, so that it looks safe whatever the grid does. Any thread. */
public final class MissingInputs {
    private MissingInputs() {}

    /** Of a whole study, as warnings that lead to the table to fill in. */
    public static List<Problem> of(Study study) {
        return at(StepState.of(study, study.steps().get(0)), study.steps());
    }

    public static List<Message> ofReserves(StepState state) {
        boolean none = state.study().reserves().isEmpty();
        List<Problem> found = none ? List.of() : at(state, List.of(state.period()));
        return found.stream().map(Problem::cause).toList();
    }

    static List<Message> ofSchedule(StepState state) {
        Settings settings = state.study().settings();
        boolean worstIsUsed = settings.worstLimitMw() != null || usesLosses(settings.pfcMw());
        return state.rules().contingencies().isEmpty() && worstIsUsed
                ? List.of(Message.of("study.noContingency", Message.of("study.frequencyRules")))
                : List.of();
    }

    private static List<Problem> at(StepState state, List<Period> steps) {
        Study study = state.study();
        List<Problem> found = new ArrayList<>();
        List<String> blind = study.reserves().values().stream()
                .filter(reserve -> usesLosses(reserve.requirement())
                        && state.rules(reserve).contingencies().isEmpty())
                .map(Reserve::id)
                .toList();
        if (!blind.isEmpty()) {
            found.add(Problem.warning(Place.of("contingencies"), "study.noContingency", String.join(", ", blind)));
        }
        if (study.reserves().values().stream().noneMatch(Reserve::restore)) {
            found.add(Problem.warning(Place.of("reserves"), "study.noRestoredReserve"));
        }
        Zone centre = study.zone(study.settings().loadCentre());
        if (!hasLoad(study, centre, steps)) {
            boolean elsewhere = study.zones().values().stream().anyMatch(zone -> hasLoad(study, zone, steps));
            String key = elsewhere ? "study.emptyLoadCentre" : "study.noLoad";
            found.add(Problem.warning(centre.loadMw().place(), key, centre.id()));
        }
        return found;
    }

    private static boolean usesLosses(Formula formula) {
        return formula.terms().contains(Term.WORST) || formula.terms().contains(Term.SECOND);
    }

    private static boolean hasLoad(Study study, Zone zone, List<Period> steps) {
        if (zone.loadMw().expression().isConstant()) {
            return zone.loadMw().expression().value() > 0;
        }
        return steps.stream().anyMatch(step -> {
            Map<String, Double> means = study.series().means(step);
            return zone.loadMw().expression().evaluate(term -> means.getOrDefault(term.name(), 0.0)) > 0;
        });
    }
}
