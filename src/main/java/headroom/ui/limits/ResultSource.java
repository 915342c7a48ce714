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
record ResultSource(String reserve, boolean againstPlan) {
    static final ResultSource SCHEDULE = new ResultSource("", false);

    static List<ResultSource> all(Snapshot snapshot) {
        List<ResultSource> all = new ArrayList<>(List.of(SCHEDULE));
        List<String> reserves = Completions.ids(snapshot.tables(), "reserves");
        reserves.forEach(id -> all.add(new ResultSource(id, false)));
        if (!snapshot.results().planReserves().isEmpty()) {
            reserves.forEach(id -> all.add(new ResultSource(id, true)));
        }
        return all;
    }

    /** One that has a result to show, if any has. */
    static ResultSource first(Snapshot snapshot) {
        List<ResultSource> all = all(snapshot);
        boolean reserves = snapshot.results().schedule().isEmpty()
                && !snapshot.results().reserves().isEmpty();
        return reserves && all.size() > 1 ? all.get(1) : SCHEDULE;
    }

    @Override
    public String toString() {
        String ofReserve = againstPlan ? "limits.basis.plan" : "limits.basis.reserve";
        return Messages.text(reserve.isEmpty() ? "limits.basis.schedule" : ofReserve, reserve);
    }
}
