package headroom.ui.limits;

import headroom.message.Messages;
import headroom.ui.editing.Completions;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * Whose ranges prune the tree, and whose result gives the operating point.
 *
 * @param reserve empty for the schedule
 */
record Basis(String reserve, boolean againstPlan) {
    static final Basis SCHEDULE = new Basis("", false);

    static List<Basis> all(Snapshot snapshot) {
        List<Basis> all = new ArrayList<>(List.of(SCHEDULE));
        List<String> reserves = Completions.ids(snapshot.tables(), List.of("reserves"));
        reserves.forEach(id -> all.add(new Basis(id, false)));
        if (!snapshot.results().planReserves().isEmpty()) {
            reserves.forEach(id -> all.add(new Basis(id, true)));
        }
        return all;
    }

    /** One that has a result to show, if any has. */
    static Basis first(Snapshot snapshot) {
        List<Basis> all = all(snapshot);
        boolean reserves = snapshot.results().schedule().isEmpty()
                && !snapshot.results().reserves().isEmpty();
        return reserves && all.size() > 1 ? all.get(1) : SCHEDULE;
    }

    @Override
    public String toString() {
        return Messages.text(
                reserve.isEmpty()
                        ? "limits.basis.schedule"
                        : againstPlan ? "limits.basis.plan" : "limits.basis.reserve",
                reserve);
    }
}
