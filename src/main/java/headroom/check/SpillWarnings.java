package headroom.check;

import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.EarlySpill;
import headroom.result.EarlySpill.SpillCause;
import headroom.result.PlanStep;
import headroom.study.Plant;
import headroom.study.Spillway;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a plan spills that an operator would want explained. Any thread. */
public final class SpillWarnings {
    private static final int MOST_NAMED = 6;

    private SpillWarnings() {}

    /** One for each cause of early spill, and one for flows that a tailwater curve does not cover. */
    public static List<Message> of(Study study, List<PlanStep> plan, Assessment assessment) {
        List<Message> warnings = new ArrayList<>();
        Map<SpillCause, Map<String, Double>> hm3 = new EnumMap<>(SpillCause.class);
        for (EarlySpill spill : assessment.spills()) {
            hm3.computeIfAbsent(spill.cause(), any -> new TreeMap<>())
                    .merge(spill.spillway(), spill.hm3(), Double::sum);
        }
        hm3.forEach((cause, bySpillway) -> {
            double totalHm3 = bySpillway.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            warnings.add(Message.of(
                    "check.earlySpill", totalHm3, largest(bySpillway), Message.of("check.spillCause." + cause.id())));
        });
        Map<String, Double> beyondM3s = new TreeMap<>();
        for (Plant plant : study.controllablePlants()) {
            double endM3s = plant.tailwaterM().lastBreakpoint();
            List<Spillway> spillways = endM3s > 0 ? study.spillwaysOf(plant.reservoir()) : List.of();
            for (PlanStep step : endM3s > 0 ? plan : List.<PlanStep>of()) {
                double m3s = plant.units().stream()
                                .mapToDouble(unit -> step.m3s(unit.id()))
                                .sum()
                        + spillways.stream()
                                .mapToDouble(each -> step.spillM3s().getOrDefault(each.id(), 0.0))
                                .sum();
                if (m3s > 1.001 * endM3s) {
                    beyondM3s.merge(plant.id(), m3s, Math::max);
                }
            }
        }
        if (!beyondM3s.isEmpty()) {
            warnings.add(Message.of("check.beyondTailwater", largest(beyondM3s), Collections.max(beyondM3s.values())));
        }
        return warnings;
    }

    private static Message largest(Map<String, Double> sizes) {
        String names = sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_NAMED)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
        return Message.of("check.someOf", names, Math.max(0, sizes.size() - MOST_NAMED));
    }
}
