package headroom.cli.console;

/** What the process tells its caller. */
public final class ExitStatus {
    public static final int DONE = 0;
    /** A fault of Headroom or of its solver. */
    public static final int FAILED = 1;

    public static final int BAD_INPUT = 2;
    /** No schedule holds every rule, or no set of actions restores a step. */
    public static final int RULES_BROKEN = 3;

    private ExitStatus() {}
}
