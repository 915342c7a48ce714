package headroom.run;

import headroom.message.Message;
import headroom.milp.HighsLibrary;
import java.util.function.Consumer;

/** What the command line and the window must tell of the solvers' native libraries. */
public final class SolverLibraries {
    private SolverLibraries() {}

    /** The listener gets a warning once, on any thread, if and when slower solvers stand in for HiGHS. */
    public static void onFallback(Consumer<Message> listener) {
        HighsLibrary.onFallback(listener);
    }
}
