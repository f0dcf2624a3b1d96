package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;

/**
 * Tells the entries that count from those of a pass that was abandoned. Those still run through the loop, so that its
 * queues stay in step, but they wait for nothing and store nothing.
 *
 * @param current the {@link EntryFields#EPOCH} of those that count
 * @param idle high between two blocks
 */
record Epoch(Value current, Value idle) {
    Value counts(Stream beats) {
        return beats.get(EntryFields.EPOCH).eq(current);
    }

    /** Only the beats that count. */
    Flow live(Flow beats) {
        return beats.filter(beats.get(EntryFields.EPOCH).eq(current));
    }
}
