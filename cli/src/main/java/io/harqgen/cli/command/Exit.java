package io.harqgen.cli.command;

/** The exit statuses. */
public final class Exit {
    public static final int SUCCESS = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int TOOL_FAILED = 3;

    private Exit() {}

    public static int of(boolean passed) {
        return passed ? SUCCESS : CHECK_FAILED;
    }
}
