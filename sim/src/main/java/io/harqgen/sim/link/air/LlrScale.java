package io.harqgen.sim.link.air;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.qam.Demapper;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.receiver.CodeFamily;
import java.util.OptionalDouble;

/**
 * How large a link's LLRs are.
 *
 * @param fixedGain the LLR of a symbol's weakest bit without noise; with none, the gain follows the noise
 * @param bits in an LLR
 */
public record LlrScale(CodeFamily family, OptionalDouble fixedGain, int bits) {
    /** The demapper's default. */
    private static final int USUAL_BITS = 6;

    public static LlrScale following(CodeFamily family) {
        return new LlrScale(family, OptionalDouble.empty(), USUAL_BITS);
    }

    /** A fixed gain is the user's own, so it has the whole width of the receiver core's input. */
    public static LlrScale of(LinkSetup setup, Variant receiver) {
        CodeFamily family = setup.standard().family();
        return setup.llrGain().isEmpty()
                ? following(family)
                : new LlrScale(
                        family,
                        setup.llrGain(),
                        receiver.format().inputs().get(0).width());
    }

    /** The demapper's gain at a channel of 1; {@code noise} is the standard deviation on an axis. */
    double meanGain(double noise) {
        return fixedGain.isPresent()
                ? fixedGain.getAsDouble() * Demapper.UNIT_GAIN / CodeFamily.SAMPLE_UNIT
                : family.meanGain(noise);
    }

    public int largest() {
        return (1 << (bits - 1)) - 1;
    }
}
