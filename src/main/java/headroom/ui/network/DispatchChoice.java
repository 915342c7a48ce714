package headroom.ui.network;

import static headroom.message.Messages.text;

import headroom.result.StepSecurity.DispatchBasis;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the units' output is taken from.
 *
 * @param reserve empty unless the basis is a reserve's margin
 */
record DispatchChoice(DispatchBasis basis, String reserve) {
    static final DispatchChoice FORECAST = new DispatchChoice(DispatchBasis.FORECAST, "");
    static final DispatchChoice SCHEDULE = new DispatchChoice(DispatchBasis.PLAN, "");

    /** Those that a scenario's results allow, the schedule first. */
    static List<DispatchChoice> offered(Snapshot snapshot) {
        List<DispatchChoice> choices = new ArrayList<>();
        snapshot.results().schedule().ifPresent(any -> choices.add(SCHEDULE));
        choices.add(FORECAST);
        if (!snapshot.results().reserves().isEmpty()) {
            snapshot.sound()
                    .reserves()
                    .keySet()
                    .forEach(id -> choices.add(new DispatchChoice(DispatchBasis.RESERVE, id)));
        }
        return choices;
    }

    String name() {
        return text("flows.dispatch." + basis, reserve);
    }
}
