package io.harqgen.model.control;

/** What the receiver of a control channel makes of some LLRs: its best guess, and whether that passed its check. */
public final class ControlMessage {
    private final int[] bits;
    private final boolean ok;

    /** A message that keeps the array. */
    public ControlMessage(int[] bits, boolean ok) {
        this.bits = bits;
        this.ok = ok;
    }

    public int[] bits() {
        return bits;
    }

    public boolean ok() {
        return ok;
    }
}
