package headroom.run.solve;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.milp.HighsLibrary;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** What the command line and the window must tell of the solvers' native libraries. */
public final class SolverLibraries {
    private SolverLibraries() {}

    /** The listener gets a warning once, on any thread, if and when slower solvers stand in for HiGHS. */
    public static void onFallback(Consumer<Message> listener) {
        HighsLibrary.onFallback(listener);
    }

    /** Starts to load them on another thread. Any failure comes again, with its message, to the run that needs them. */
    public static void preload() {
        SolverPool.thread(SolverLibraries::status, "solver-load").start();
    }

    /** Loads them, and says in English how that went. */
    public static String status() {
        try {
            if (HighsLibrary.loads()) {
                return "OR-Tools, SCIP and HiGHS load";
            }
            CompletableFuture<Message> reason = new CompletableFuture<>();
            onFallback(reason::complete);
            return reason.join().inEnglish();
        } catch (UserException e) {
            return e.reason().inEnglish();
        } catch (LinkageError e) {
            return e.toString();
        }
    }
}
