package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import java.util.HashSet;
import java.util.Set;

/** The cases of a {@link Circuit#switchOn}. One applies at most. */
public final class Switch {
    private final Value subject;
    private final Set<Long> codes = new HashSet<>();
    private Branch rest;

    Switch(Value subject, Branch start) {
        this.subject = subject;
        rest = start;
    }

    /** Applies {@code body} while the value equals a number. */
    public Switch is(long code, Runnable body) {
        Value matches = subject.eq(code);
        if (!codes.add(code)) {
            throw new HdlException("the switch has the case " + code + " twice; keep one");
        }
        // A case for every code sets a wire in every case, with no otherwise.
        if (subject.width() < Integer.SIZE && codes.size() == 1L << subject.width()) {
            rest.otherwise(body);
            rest = rest.elseWhen(Value.TRUE, () -> {});
        } else {
            rest = rest.elseWhen(matches, body);
        }
        return this;
    }

    /** Applies if no case does. */
    public void otherwise(Runnable body) {
        rest.otherwise(body);
    }
}
