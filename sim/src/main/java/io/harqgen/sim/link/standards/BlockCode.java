package io.harqgen.sim.link.standards;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.OpenCore;
import io.harqgen.sim.link.OpenCores;
import io.harqgen.sim.link.receiver.Decoded;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A code whose blocks are sent once and decoded in one go, such as a control channel's. A new one implements
 * this and is listed in {@link #all}.
 */
public non-sealed interface BlockCode extends LinkKind {
    /** Both ends, for one thread. The decoder gives as many bits as the encoder takes, even where it fails. */
    record Codec(UnaryOperator<int[]> encoder, Function<int[], Decoded> decoder) {}

    static List<BlockCode> all() {
        return List.of(
                new HeaderLink(),
                PolarChannelLink.DCI,
                PolarChannelLink.UCI,
                PolarChannelLink.BCH,
                LteChannelLink.DCI,
                LteChannelLink.BCH);
    }

    /** Opens a receiver core, which takes only the demapper's LLRs. */
    static OpenCore receiver(String core, Map<String, String> choices, LinkSetup setup, OpenCores cores) {
        if (setup.floatingPoint()) {
            throw new InputException("the decoder core has no floating point; leave out --float or --decoder hardware");
        }
        return cores.open(core, choices);
    }

    /** Opens both ends. Those that come from {@code cores} are Verilog under {@code --engine rtl}. */
    Codec open(LinkSetup setup, OpenCores cores);

    @Override
    default List<String> sizeOptions() {
        return List.of(GivenSizes.LENGTH);
    }

    @Override
    default Map<String, String> schemes(Modulation mod) {
        return Map.of();
    }

    @Override
    default List<String> scheduledSettings() {
        return List.of();
    }

    @Override
    default OwnCrc ownCrc() {
        return OwnCrc.BOTH_DECODERS;
    }
}
