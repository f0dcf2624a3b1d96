package io.harqgen.sim.link.standards;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.SoftwareDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * All that the link simulator knows of one radio standard. A new one is a record that implements this and is listed in
 * {@link #all}.
 */
public non-sealed interface Standard extends LinkKind {

    /** A core that takes a whole soft buffer, with its settings beside {@code iterations}. */
    record DecoderCore(String name, Map<String, String> settings) {}

    static List<Standard> all() {
        return List.of(new CtcStandard(), new HsdschStandard(), new LteStandard(), new NrStandard());
    }

    /** Its transmitter core is this with {@code -tx}, and its receiver core this with {@code -rx}. */
    default String corePrefix() {
        return toString();
    }

    /** The settings of both cores beside {@code mod}, before the schedule changes any. */
    Map<String, String> sharedSettings(LinkSetup setup);

    /** The receiver's further settings: what the transmitter sees from its payload. */
    Map<String, String> receiverSettings(LinkSetup setup);

    /** The build parameters that the receiver needs to hold this link's blocks. */
    default Map<String, String> receiverParameters(LinkSetup setup) {
        return Map.of();
    }

    /** Where in the soft buffer each LLR belongs, under the receiver's complete settings. */
    default Sources sources(LinkSetup setup, Variant receiver, Frame settings) {
        return ((Receiver) receiver.core()).sources(settings);
    }

    /** Which positions in the soft buffer hold systematic bits. */
    IntPredicate systematic(LinkSetup setup);

    /**
     * The core behind a receiver that gives its soft buffer. There is none if the receiver core decodes too, and gives
     * {@code out} and {@code ok}.
     */
    Optional<DecoderCore> decoderCore(LinkSetup setup);

    /** The coded bits of what the transmitter takes, in the soft buffer's order. */
    int[] encode(LinkSetup setup, int[] block);

    /** For one block at a time. Its code blocks wait in {@code queues} with those of other such decoders. */
    SoftwareDecoder newDecoder(LinkSetup setup, CodeQueues queues);
}
