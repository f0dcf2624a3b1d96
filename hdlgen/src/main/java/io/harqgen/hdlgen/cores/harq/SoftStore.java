package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.stream.Stream;

/**
 * Where the records of the HARQ processes are kept. Both methods take a beat for each word of a frame's records, with
 * its job's fields and {@code last}.
 */
interface SoftStore {
    /** The same beats with the stored words as {@code data}: zeros for new data, and for a refused frame. */
    Stream read(Stream slots);

    /** Stores each beat's {@code data}, unless its frame is {@link ProcessGate#REFUSED}. */
    void write(Stream words);
}
