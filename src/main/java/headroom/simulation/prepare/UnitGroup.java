package headroom.simulation.prepare;

import headroom.expression.Interval;
import headroom.network.flow.OperatingCase.GeneratorOutput;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Running generators that share an output, each at the same fraction of its range. */
public record UnitGroup(List<GroupMember> members) implements Serializable {
    public record GroupMember(String generator, double minMw, double maxMw) implements Serializable {}

    Interval rangeMw() {
        return new Interval(
                members.stream().mapToDouble(GroupMember::minMw).sum(),
                members.stream().mapToDouble(GroupMember::maxMw).sum());
    }

    double mwIn(Map<String, GeneratorOutput> running) {
        return members.stream()
                .flatMap(member -> Stream.ofNullable(running.get(member.generator())))
                .mapToDouble(GeneratorOutput::mw)
                .sum();
    }

    /** Past the group's range too, which a search may need on its way. */
    void share(double mw, Map<String, GeneratorOutput> running) {
        Interval range = rangeMw();
        for (GroupMember member : members) {
            double part = range.isPoint() ? 1.0 / members.size() : (member.maxMw() - member.minMw()) / range.width();
            running.put(
                    member.generator(),
                    new GeneratorOutput(member.minMw() + part * (mw - range.low()), member.maxMw()));
        }
    }
}
