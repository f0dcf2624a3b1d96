package io.harqgen.sim.link.standards;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.SoftwareDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * All that the link simulator knows of one radio standard. A new one is a record that implements this and is listed in
 * {@link #all}. Its {@code toString} is its name on the command line and in saved results.
 */
public interface Standard {
    /** Who checks the standard's own CRC. */
    enum OwnCrc {
        /** It has none. */
        NONE,
        CORE_ONLY,
        BOTH_DECODERS
    }

    /** A core that takes a whole soft buffer, with its settings beside {@code iterations}. */
    record DecoderCore(String name, Map<String, String> settings) {}

    static List<Standard> all() {
        return List.of(new CtcStandard(), new HsdschStandard(), new LteStandard(), new NrStandard());
    }

    /** Its transmitter core is this with {@code -tx}, and its receiver core this with {@code -rx}. */
    default String corePrefix() {
        return toString();
    }

    /** The options that size its link beside {@code --mod} and {@code --bits}, such as {@code --length}. */
    List<String> sizeOptions();

    /** Fills in the options that are not given, and refuses sizes that the standard lacks. */
    LinkSizes sizes(GivenSizes given);

    /** Its named schemes beside {@code chase}, each with its schedule, in the order in which a message lists them. */
    Map<String, String> schemes(Modulation mod);

    /** The build parameters of both cores for some named schemes at once. Refuses those that cannot be joined. */
    default Map<String, String> schemeParameters(List<String> schemes) {
        return Map.of();
    }

    /** What beside its name and its schedule tells a scheme's results from those of another, as key=value. */
    default List<String> distinctions(Scheme scheme, Modulation mod) {
        return List.of();
    }

    /** What is legal but unwise about a scheme. */
    default List<String> warnings(LinkSetup setup, Scheme scheme) {
        return List.of();
    }

    /** The labelling that a schedule is made for. */
    default Labelling labelling(Schedule schedule) {
        return Labelling.THREE_GPP;
    }

    /** The settings that a schedule may change from one transmission to the next. */
    List<String> scheduledSettings();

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

    OwnCrc ownCrc();

    /** What its decoders want of the demapper, and their usual iterations. */
    CodeFamily family();

    /**
     * The core behind a receiver that gives its soft buffer. There is none if the receiver core decodes too, and gives
     * {@code out} and {@code ok}.
     */
    Optional<DecoderCore> decoderCore(LinkSetup setup);

    /** The coded bits of what the transmitter takes, in the soft buffer's order. */
    int[] encode(LinkSetup setup, int[] block);

    /** For one block at a time. Its code blocks wait in {@code queues} with those of other such decoders. */
    SoftwareDecoder newDecoder(LinkSetup setup, CodeQueues queues);

    /** Whether enough LLRs meet in one sum that the receiver could halve it. */
    default boolean mayHalveSums(LinkSetup setup) {
        return false;
    }
}
