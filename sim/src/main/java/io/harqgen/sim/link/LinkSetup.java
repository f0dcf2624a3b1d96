package io.harqgen.sim.link;

import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.link.receiver.DecoderKind;
import io.harqgen.sim.link.standards.LinkKind;
import io.harqgen.sim.link.standards.LinkSizes;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Everything about a link but its scheme and its noise. Results with equal setups belong together.
 *
 * @param headerLength the bits of a header in front of each transmission; with none, the receiver knows the schedule
 * @param doppler for Rayleigh fading, the Doppler frequency times the symbol time; none for AWGN
 * @param pilotSpacing for schemes with pilots, the data symbols after each
 * @param floatingPoint whether the receiver works without the hardware's widths
 * @param llrGain the LLR of a symbol's weakest bit without noise; with none, the gain follows the noise
 * @param rule that of the LDPC decoder core, where a link has one
 * @param frames the most frames at a point
 * @param errors the frame errors after the last transmission at which a point stops
 */
public record LinkSetup(
        LinkKind standard,
        LinkSizes sizes,
        OptionalInt headerLength,
        int transmissions,
        OptionalDouble doppler,
        int pilotSpacing,
        boolean floatingPoint,
        OptionalDouble llrGain,
        DecoderKind decoder,
        LdpcRule rule,
        Optional<AddedCrc> crc,
        Stopping stopping,
        long frames,
        long errors,
        long seed) {

    public Modulation mod() {
        return sizes.mod();
    }

    public int bits() {
        return sizes.bits();
    }

    public int length() {
        return sizes.length();
    }

    public int payloadBits() {
        return bits() - crc.map(AddedCrc::bits).orElse(0);
    }

    /** Es/N0 less Eb/N0 in dB, counting the energy of the first transmission with its header. */
    public double symbolGainDb() {
        return 10 * Math.log10((double) payloadBits() * mod().bits() / (length() + headerLength.orElse(0)));
    }

    /** Whether a CRC decides on retransmissions. */
    public boolean checksCrc() {
        return switch (standard.ownCrc()) {
            case NONE -> crc.isPresent();
            case CORE_ONLY -> decoder == DecoderKind.HARDWARE;
            case BOTH_DECODERS -> true;
        };
    }

    public int symbols() {
        return length() / mod().bits();
    }
}
