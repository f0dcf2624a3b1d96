package io.harqgen.cli;

/** The exit statuses. */
final class Exit {
    static final int SUCCESS = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int TOOL_FAILED = 3;

    private Exit() {}

    static int of(boolean passed) {
        return passed ? SUCCESS : CHECK_FAILED;
    }
}
