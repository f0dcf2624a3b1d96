package io.harqgen.model.convolutional;

/** How a block of a convolutional code starts and ends. */
public enum Termination {
    /** It starts in the state that its last bits leave, so it needs no tail. */
    TAIL_BITING("tail-biting"),
    /** It starts in state 0, and a tail of zeros takes it back there. */
    ZERO("zero");

    private final String text;

    Termination(String text) {
        this.text = text;
    }

    @Override
    public String toString() {
        return text;
    }
}
