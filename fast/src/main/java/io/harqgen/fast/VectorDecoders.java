package io.harqgen.fast;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.MinSumLevels;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Optional;

/** A turbo decoder has a block in each lane, and an LDPC decoder a check. */
final class VectorDecoders implements Decoders {
    @Override
    public DecoderQueue turbo(TurboCode code, Stopping stopping) {
        return new TurboQueue(new WholeBlockPasses(code, stopping));
    }

    @Override
    public DecoderQueue turboCore(WindowedDesign design, TurboCode code, Stopping stopping, Optional<Crc> crc) {
        return WindowedPasses.suits(design, code, crc)
                ? new TurboQueue(new WindowedPasses(design, code, stopping, crc))
                : Decoders.plain().turboCore(design, code, stopping, crc);
    }

    @Override
    public DecoderQueue ldpc(LdpcCode code, Stopping stopping) {
        return new LdpcQueue(code, stopping, new BoxPlusRule());
    }

    @Override
    public DecoderQueue ldpcCore(LdpcCode code, int llrBits, Stopping stopping) {
        return new LdpcQueue(code, stopping, new MinSumRule(new MinSumLevels(llrBits)));
    }
}
