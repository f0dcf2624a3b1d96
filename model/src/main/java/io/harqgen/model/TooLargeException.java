package io.harqgen.model;

/** A legal frame whose result is more than a model will hold in memory. The hardware has no such limit. */
public final class TooLargeException extends InputException {
    private static final long serialVersionUID = 1L;

    public TooLargeException(String message) {
        super(message);
    }
}
