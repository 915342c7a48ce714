package headroom.reserve;

import headroom.result.Dispatch;
import headroom.run.solve.ReserveRequest;
import headroom.table.Sketch;
import java.util.List;
import java.util.Set;

/** A random study with the reserves UP and DOWN and three actions, which works its own margins out by plain arithmetic. */
interface EnumeratedGrid {
    List<String> ACTIONS = List.of("CUT", "EASE", "OTHER");

    Sketch sketch();

    ReserveRequest request();

    double priority(Set<String> actions);

    /** Over every dispatch in steps of 10 MW; minus infinity if none holds. */
    double bestMarginMw(String reserve, Set<String> actions);

    /** Minus infinity if the dispatch breaks a rule. */
    double marginMw(String reserve, Set<String> actions, Dispatch dispatch);
}
