package io.harqgen.hdlgen.tool;

/** An outside tool is missing or has failed. The message is fit to show to a user as it is. */
public final class ToolException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ToolException(String message) {
        super(message);
    }

    public ToolException(String message, Throwable cause) {
        super(message, cause);
    }
}
