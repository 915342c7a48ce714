package headroom.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int DONE = 0;
    /** A fault of Headroom or of its solver. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;
    /** No schedule holds every rule, or no set of actions restores a step. */
    static final int RULES_BROKEN = 3;

    private ExitStatus() {}
}
