package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/** Copies of a stream. Each takes a beat in its own time; the next beat comes when all have. */
public final class Fork {
    private final Stream source;
    private Value allTaken = Value.TRUE;

    /** Consumes the beats. Take every branch in the same module. */
    public Fork(Stream source) {
        this.source = source;
    }

    /** One more copy. */
    public Stream branch(String name) {
        Circuit m = source.circuit();
        Signal taken = m.reg(name + "_taken", 1).init(0);
        Stream copy = Stream.of(m, name, source.valid().and(taken.not()));
        Value served = taken.or(copy.ready());
        taken.set(source.valid().and(served).and(source.ready().not()));
        allTaken = allTaken.and(served);
        // Of two assignments the later wins, so this waits for all branches so far.
        source.readyWhen(allTaken);
        return copy.with(source.fields());
    }
}
