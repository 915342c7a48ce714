package headroom.simulation.adapter;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.milp.Budget;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A process and those that it starts, none of which may outlive its simulation. */
final class ProcessTree {
    private static final long POLL_MILLISECONDS = 100;
    private static final long PATIENCE_SECONDS = 5;
    private static final Set<ProcessTree> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ProcessTree::kill), "simulator-kill"));
    }

    private final Process root;

    /** Remembered, since a process whose parent has ended is no longer found among the descendants. */
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

    private ProcessTree(Process root) {
        this.root = root;
    }

    /** The exit status, or empty if the budget ran out first. */
    static OptionalInt run(ProcessBuilder builder, Budget budget) {
        ProcessTree tree;
        try {
            tree = new ProcessTree(builder.start());
        } catch (IOException e) {
            throw new UserException(Message.of("simulation.notStarted", String.valueOf(e.getMessage())), e);
        }
        RUNNING.add(tree);
        try {
            return tree.await(budget);
        } catch (IOException | InterruptedException e) {
            throw new UserException(Message.of("simulation.notStarted", e.toString()), e);
        } finally {
            tree.kill();
            RUNNING.remove(tree);
        }
    }

    private OptionalInt await(Budget budget) throws IOException, InterruptedException {
        // A program that asks a question then fails at once, and does not wait for an answer.
        root.getOutputStream().close();
        while (!root.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            remember();
            if (budget.isSpent()) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(root.exitValue());
    }

    private void remember() {
        descendants.removeIf(process -> !process.isAlive());
        root.descendants().forEach(descendants::add);
    }

    private void kill() {
        if (root.isAlive()) {
            remember();
        }
        List.copyOf(descendants).forEach(process -> process.descendants().forEach(descendants::add));
        root.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        root.onExit()
                .completeOnTimeout(root, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
