package headroom.engineering.network;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.study.Outage;
import headroom.study.network.NetworkSets;
import headroom.study.network.NetworkSets.LossSet;
import headroom.study.network.NetworkSets.OverloadSet;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One set of units that the topology processor finds, and why.
 *
 * @param name as results give it
 * @param mw what the units give at their maximum and rated head; for an overload, the rating
 */
public record DerivedSet(SetKind kind, String name, List<String> units, double mw, Message reason) {
    public enum SetKind {
        CUT_OFF,
        OVERLOAD,
        LOSS,
        /** A loss that a larger or typed contingency already counts. */
        COVERED
    }

    /** By kind, and the largest first. */
    public static List<DerivedSet> at(StepState state) {
        NetworkSets sets = state.networkSets();
        List<DerivedSet> all = new ArrayList<>();
        if (!sets.cutOff().isEmpty()) {
            all.add(new DerivedSet(
                    SetKind.CUT_OFF,
                    Messages.text("network.cutOff"),
                    sets.cutOff(),
                    maxMw(state, sets.cutOff()),
                    Message.of("network.whyCutOff", String.join(", ", outElements(state)))));
        }
        for (OverloadSet set : sets.overloads()) {
            all.add(new DerivedSet(
                    SetKind.OVERLOAD,
                    set.id(),
                    set.units(),
                    set.ratingMw(),
                    Message.of(
                            "network.whyOverload", String.join(" + ", set.branches()), set.ratingMw(), set.mostMw())));
        }
        for (LossSet set : sets.lossesBeside(state.rules().contingencies())) {
            String causes = String.join(", ", set.causes());
            all.add(new DerivedSet(
                    set.counts() ? SetKind.LOSS : SetKind.COVERED,
                    set.id(),
                    set.units(),
                    maxMw(state, set.units()),
                    set.counts()
                            ? Message.of("network.whyLoss", causes, set.causes().size())
                            : Message.of(
                                    "network.whyCovered", causes, set.causes().size(), set.within())));
        }
        all.sort(Comparator.comparing(DerivedSet::kind).thenComparingDouble(set -> -set.mw));
        return all;
    }

    /** The buses, lines and transformers that are out. */
    public static List<String> outElements(StepState state) {
        return state.outages().stream()
                .map(Outage::equipment)
                .filter(id -> state.study().network().has(id) && state.isOut(id))
                .distinct()
                .toList();
    }

    private static double maxMw(StepState state, List<String> units) {
        return units.stream()
                .mapToDouble(id -> state.of(state.study().unit(id).maxMw()))
                .sum();
    }
}
