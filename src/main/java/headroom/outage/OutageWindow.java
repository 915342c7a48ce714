package headroom.outage;

import headroom.message.Message;
import headroom.result.Margin;
import headroom.study.OutageWork;
import headroom.study.Period;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * When an outage could be taken, with the lowest margin of any restored reserve then and the warnings of its steps.
 *
 * @param period from its first start to its last end
 */
public record OutageWindow(Period period, Margin lowest, List<Message> warnings, List<Rival> clashes) {
    /** Another outage, approved or requested, that the window clashes with. */
    public record Rival(OutageWork work, Set<OutageAssessment.Clash> kinds) {}

    /** The other outages' labels; empty if it clashes with none. */
    public String clashLabels() {
        return clashes.stream().map(rival -> rival.work().label()).collect(Collectors.joining("; "));
    }
}
