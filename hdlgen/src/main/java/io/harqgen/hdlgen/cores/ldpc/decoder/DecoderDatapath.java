package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;

/**
 * The loop of the totals, which takes an entry in any clock and never waits: out of their store, through the rotator and
 * the two halves of the checks, and back.
 *
 * @param landing for the {@link HazardGate}
 * @param finding for the {@link PassController}
 * @param queue for the {@link BitUnloader}
 */
record DecoderDatapath(Value landing, Value finding, RestQueue queue) {
    /**
     * For the entries of the {@link HazardGate} and the words of the {@link LlrLoader}.
     *
     * @param lanes P
     */
    static DecoderDatapath of(LdpcShape shape, Stream entries, Stream loads, Value lanes) {
        Circuit m = entries.circuit();
        var totals = m.scope("totals", () -> new TotalStore(m, shape));
        var store = m.scope("messages", () -> new MessageStore(m, shape));
        Value word = m.scope("totals", () -> totals.read(entries));
        Stream rotated = m.module(
                "rotator",
                "Brings each total to the lane of its check.",
                () -> LaneRotator.of(shape, entries, word, lanes));
        Messages old = m.scope(
                "messages", () -> store.negated(later(entries, LaneRotator.delays(shape) - MessageStore.CLOCKS)));
        MinimumFinder finder = m.module(
                "finder",
                "Takes the old messages out of the totals, and finds each check's two least rests.",
                () -> MinimumFinder.of(shape, rotated, old, lanes));
        var queue = m.scope("queue", () -> new RestQueue(shape, finder.rests()));
        var updater = m.scope("updater", () -> TotalUpdater.of(shape, finder.minima(), queue, store));
        totals.write(loads, updater.words());
        return new DecoderDatapath(updater.landing(), finder.finding(), queue);
    }

    static Stream later(Stream entries, int clocks) {
        if (clocks < 0) {
            throw new HdlException(
                    "a side path would have to be %d clocks earlier; lengthen the main one".formatted(-clocks));
        }
        return clocks == 0 ? entries : later(entries, clocks - 1).delay("waiting" + clocks);
    }
}
