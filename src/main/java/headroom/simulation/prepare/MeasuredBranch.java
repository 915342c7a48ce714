package headroom.simulation.prepare;

import headroom.message.UserException;
import headroom.network.flow.NetworkModel;
import headroom.result.PowerFlow;
import headroom.study.Link;
import headroom.study.Study;
import headroom.study.stability.Transfer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A branch whose flow is part of a transfer.
 *
 * @param atFrom whether what enters at its first end is measured, and not what enters at its second
 * @param sign 1 or -1
 */
public record MeasuredBranch(String id, boolean atFrom, int sign) implements Serializable {
    /** @throws UserException if a link has no branch in the network */
    static List<MeasuredBranch> of(Transfer transfer, Study study, NetworkModel model) {
        List<MeasuredBranch> measured = new ArrayList<>();
        transfer.forward().forEach(id -> measured.addAll(of(id, 1, study, model)));
        transfer.backward().forEach(id -> measured.addAll(of(id, -1, study, model)));
        Set<String> seen = new HashSet<>();
        for (MeasuredBranch branch : measured) {
            if (!seen.add(branch.id())) {
                throw new UserException("simulation.measuredTwice", transfer.id(), branch.id());
            }
        }
        return List.copyOf(measured);
    }

    private static List<MeasuredBranch> of(String id, int sign, Study study, NetworkModel model) {
        Link link = study.links().get(id);
        List<MeasuredBranch> found = study.network().branches().stream()
                .filter(branch -> branch.id().equals(id) || branch.link().equals(id))
                .flatMap(branch -> Stream.ofNullable(model.contents().ends(branch.id()))
                        .map(ends -> {
                            boolean atFrom = link == null
                                    ? ends.from().equals(branch.from())
                                    : model.zone(ends.from()).equals(link.from())
                                            || model.zone(ends.to()).equals(link.to());
                            return new MeasuredBranch(branch.id(), atFrom, sign);
                        }))
                .toList();
        if (found.isEmpty()) {
            throw new UserException("simulation.notInNetwork", id);
        }
        return found;
    }

    double mw(PowerFlow flow) {
        PowerFlow.BranchFlow own = flow.branches().get(id);
        return own == null ? 0 : sign * (atFrom ? own.fromMw() : own.toMw());
    }
}
