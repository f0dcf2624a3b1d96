package io.harqgen.fast;

import io.harqgen.model.Internal;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.turbo.Precision;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Optional;

/** Makes decoders. Those of {@link #plain} and of {@link #fastest} give the same decisions. */
public sealed interface Decoders permits PlainDecoders, VectorDecoders {
    /** The models themselves, a block at a time. */
    static Decoders plain() {
        return new PlainDecoders();
    }

    /** In vector lanes if Java runs with {@code --add-modules jdk.incubator.vector}, and otherwise plain. */
    static Decoders fastest() {
        return VectorModule.IS_USABLE ? new VectorDecoders() : plain();
    }

    /** {@link #turbo} with no limit to its words: the yardstick. */
    @Internal
    static DecoderQueue wideTurbo(TurboCode code, Stopping stopping) {
        return PlainDecoders.turbo(code, stopping, Precision.WIDE);
    }

    /** Scaled max-log-MAP over the whole block, for LLRs of 8 bits. */
    DecoderQueue turbo(TurboCode code, Stopping stopping);

    /** A turbo decoder core, bit for bit. With a {@code crc} at the block's end, that decides the early stop. */
    DecoderQueue turboCore(WindowedDesign design, TurboCode code, Stopping stopping, Optional<Crc> crc);

    /** Layered sum-product, for LLRs of 8 bits that are 4 times the true ones. */
    DecoderQueue ldpc(LdpcCode code, Stopping stopping);

    /** {@code nr-ldpc-decoder} with {@code rule=offset}, bit for bit. */
    default DecoderQueue ldpcCore(LdpcCode code, int llrBits, Stopping stopping) {
        return ldpcCore(code, llrBits, LdpcRule.OFFSET, stopping);
    }

    /** {@code nr-ldpc-decoder}, bit for bit. */
    DecoderQueue ldpcCore(LdpcCode code, int llrBits, LdpcRule rule, Stopping stopping);
}
