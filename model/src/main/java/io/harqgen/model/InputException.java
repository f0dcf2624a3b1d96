package io.harqgen.model;

import static java.util.Objects.requireNonNull;

/** Input that harqgen refuses. The message names the cause and the fix, and is fit to show to a user as it is. */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** The same refusal with its place, such as a file and line or a field, in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
