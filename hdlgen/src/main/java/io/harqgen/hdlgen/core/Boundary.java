package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.Internal;

/** What a core is wired to: the ports of a module, or its neighbours in a chain. None of it is buffered. */
@Internal
public interface Boundary {
    /** Beats with a field for each setting that is not pinned. */
    Stream settings();

    Stream input(Port port);

    void output(Port port, Stream beats);

    /** The top module's ports, among which are those of a {@link MemoryPort}. */
    BusPins pins();

    /** See {@link CoreIo#flushing}. */
    Value flushing();
}
