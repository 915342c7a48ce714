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
            Message why = Message.of("network.whyCutOff", String.join(", ", outElements(state)));
            String name = Messages.text("network.cutOff");
            all.add(new DerivedSet(SetKind.CUT_OFF, name, sets.cutOff(), maxMw(state, sets.cutOff()), why));
        }
        for (OverloadSet set : sets.overloads()) {
            String branches = String.join(" + ", set.branches());
            Message why = Message.of("network.whyOverload", branches, set.ratingMw(), set.mostMw());
            all.add(new DerivedSet(SetKind.OVERLOAD, set.id(), set.units(), set.ratingMw(), why));
        }
        for (LossSet set : sets.lossesBeside(state.rules().contingencies())) {
            String key = set.counts() ? "network.whyLoss" : "network.whyCovered";
            Message why = Message.of(
                    key, String.join(", ", set.causes()), set.causes().size(), set.within());
            SetKind kind = set.counts() ? SetKind.LOSS : SetKind.COVERED;
            all.add(new DerivedSet(kind, set.id(), set.units(), maxMw(state, set.units()), why));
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
