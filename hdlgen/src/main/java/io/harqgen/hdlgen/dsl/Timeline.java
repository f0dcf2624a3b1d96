package io.harqgen.hdlgen.dsl;

import org.jspecify.annotations.Nullable;

/** The clocks of one pipeline. A free one has no place in time yet, and takes one when it first meets another. */
final class Timeline {
    private final boolean free;
    private @Nullable Timeline parent;

    /** The parent's clock that is this one's clock 0. */
    private int offset;

    Timeline(boolean free) {
        this.free = free;
    }

    Timeline root() {
        return parent == null ? this : parent.root();
    }

    /** One of its clocks, as its root counts. */
    int atRoot(int clock) {
        return parent == null ? clock : parent.atRoot(clock + offset);
    }

    /** Makes a clock of each the same, if they are not yet related and one is free. */
    void meet(int clock, Timeline other, int otherClock) {
        Timeline own = root();
        if (own.equals(other.root())) {
            return;
        }
        if (own.free) {
            own.offset = other.atRoot(otherClock) - atRoot(clock);
            own.parent = other.root();
        } else if (other.root().free) {
            other.meet(otherClock, this, clock);
        }
    }
}
