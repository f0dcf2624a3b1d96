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
 * @param abandonsIterations if not, it is tests that are abandoned, and the iteration before one may still be writing
 */
record Epoch(Value current, Value idle, boolean abandonsIterations) {
    Value counts(Stream beats) {
        return beats.get(EntryFields.EPOCH).eq(current);
    }

    /** Only the beats of an iteration that counts. */
    Flow iterating(Flow beats) {
        return beats.filter(
                abandonsIterations ? beats.get(EntryFields.EPOCH).eq(current) : beats.get(EntryFields.UPDATES));
    }
}
