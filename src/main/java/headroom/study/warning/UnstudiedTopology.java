package headroom.study.warning;

import headroom.expression.Term;
import headroom.message.Message;
import headroom.study.Conditional;
import headroom.study.Formula;
import headroom.study.Reserve;
import headroom.study.Study;
import headroom.study.step.LimitsInForce;
import headroom.study.step.StepState;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the outages for which the study has no limit of their own. */
public final class UnstudiedTopology {
    private UnstudiedTopology() {}

    /** For all the study's reserves. */
    public static List<Message> ofReserves(StepState state) {
        Collection<Reserve> reserves = state.study().reserves().values();
        return warnings(state, reserves.stream().map(state::rules).toList());
    }

    /** @param rules those in force for whatever is being solved */
    public static List<Message> warnings(StepState state, Collection<LimitsInForce> rules) {
        Set<Message> warnings = new LinkedHashSet<>();
        rules.forEach(each -> each.tables().forEach(rows -> combined(rows, warnings)));
        Study study = state.study();
        Map<String, String> links = new LinkedHashMap<>(study.equipment());
        study.network().branches().forEach(branch -> links.put(branch.id(), branch.link()));
        links.forEach((id, link) -> {
            if (!link.isEmpty() && state.isOut(id) && !isNamed(study, id)) {
                warnings.add(Message.of("study.unstudiedEquipment", id, link));
            }
        });
        return List.copyOf(warnings);
    }

    private static void combined(List<? extends Conditional> rows, Set<Message> warnings) {
        Map<String, Set<Set<String>>> topologies = new LinkedHashMap<>();
        rows.forEach(row -> topologies
                .computeIfAbsent(row.id(), id -> new HashSet<>())
                .add(row.condition().when()));
        topologies.forEach((id, whens) -> {
            if (whens.size() > 1) {
                String equipment =
                        whens.stream().flatMap(Set::stream).distinct().sorted().collect(Collectors.joining(", "));
                warnings.add(Message.of("study.unstudiedCombination", id, equipment));
            }
        });
    }

    private static boolean isNamed(Study study, String equipment) {
        LimitsInForce all = new LimitsInForce(study.limits(), study.topology(), study.contingencies());
        Stream<Formula> others = Stream.concat(
                study.reserves().values().stream().map(Reserve::requirement),
                study.settings().frequencyFormulas());
        return all.tables().stream()
                        .flatMap(List::stream)
                        .anyMatch(row -> row.condition().when().contains(equipment))
                || Stream.concat(all.formulas(), others)
                        .anyMatch(formula -> formula.terms().contains(new Term("out", equipment)));
    }
}
