package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;

/**
 * The loop of the totals, which takes an entry in any clock and never waits: out of their store, through the rotator and
 * the two halves of the checks, and back. A register may be added anywhere in it; the side paths follow.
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
    static DecoderDatapath of(LdpcShape shape, Flow entries, Stream loads, Value lanes) {
        Circuit m = entries.circuit();
        var totals = m.scope("totals", () -> new TotalStore(shape, entries));
        var store = m.scope("messages", () -> new MessageStore(m, shape));
        Flow rotated = m.component(
                "rotator",
                "Brings each total to the lane of its check.",
                ports -> ports.out(
                        "rotated",
                        LaneRotator.of(
                                shape,
                                ports.in("entry", entries),
                                ports.in("word", totals.word()),
                                ports.in("lanes", lanes))));
        Messages old = m.scope("messages", () -> store.negated(entries.justInTime("entry")));
        MinimumFinder finder = m.component(
                "finder",
                "Takes the old messages out of the totals, and finds each check's two least rests.",
                ports -> MinimumFinder.of(
                                shape, ports.in("entry", rotated), ports.in("old", old), ports.in("lanes", lanes))
                        .through(ports));
        var queue = m.scope("queue", () -> new RestQueue(shape, finder.rests()));
        Flow edges = TotalUpdater.edges(finder.minima());
        Flow rests = m.scope("queue", () -> queue.popped(edges.justInTime("pop")));
        TotalUpdater updater = m.component(
                "updater",
                "Makes the new messages, and adds them to the rests.",
                ports -> TotalUpdater.of(shape, ports.in("edge", edges), ports.in("rest", rests))
                        .through(ports));
        store.write(updater.grades(), updater.words());
        Stage readable = m.scope("totals", () -> totals.write(loads, updater.words()));
        Flow landing = edges.at("landing", readable.earlier(HazardGate.LEAD));
        return new DecoderDatapath(landing.valid().timeless(), finder.finding(), queue);
    }
}
