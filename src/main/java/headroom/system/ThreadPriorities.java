package headroom.system;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the window's background threads give way to the FX thread on Linux, where Java's own priorities do nothing. On
 * two cores the solver, the charts and Java's compiler would otherwise take half of its time. Any thread.
 */
public final class ThreadPriorities {
    /** As Linux knows them, cut to 15 letters. The watch's {@code real-time} thread must never be among them. */
    private static final Pattern BACKGROUND =
            Pattern.compile("solver.*|view-work|study-file|class-preloader|watch|C[12] CompilerThre");

    private static final int NICENESS = 12;
    private static final long LOOK_MILLIS = 250;
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    /** With {@code which} 0 and a thread's id, Linux changes that thread alone. */
    public interface Libc extends Library {
        int setpriority(int which, int who, int niceness);
    }

    private ThreadPriorities() {}

    public static void start() {
        if (Platform.isLinux() && !STARTED.getAndSet(true)) {
            Thread thread = new Thread(ThreadPriorities::followThreads, "priority-setter");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Threads come and go, the compiler's among them. */
    private static void followThreads() {
        try {
            Libc libc = Native.load("c", Libc.class);
            Set<Path> lowered = new HashSet<>();
            while (true) {
                try (Stream<Path> listed = Files.list(Path.of("/proc/self/task"))) {
                    List<Path> threads = listed.toList();
                    lowered.retainAll(threads);
                    for (Path thread : threads) {
                        if (!lowered.contains(thread) && isBackground(thread)) {
                            lowered.add(thread);
                            libc.setpriority(0, Integer.parseInt(thread.toFile().getName()), NICENESS);
                        }
                    }
                }
                Thread.sleep(LOOK_MILLIS);
            }
        } catch (IOException | InterruptedException | LinkageError e) {
            System.getLogger("window").log(System.Logger.Level.DEBUG, "Every thread keeps its priority", e);
        }
    }

    private static boolean isBackground(Path thread) {
        try {
            String name = Files.readString(thread.resolve("comm")).strip();
            return BACKGROUND.matcher(name).matches();
        } catch (IOException ended) {
            return false;
        }
    }
}
