package io.harqgen.fast;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.nr.AdjustedLevels;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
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
        return new LdpcQueue(code, code.rows(), stopping, new BoxPlusRule(code));
    }

    @Override
    public DecoderQueue ldpcCore(LdpcCode code, int llrBits, LdpcRule rule, Stopping stopping) {
        return new LdpcQueue(code, rule.rowsOf(code), stopping, checks(code, llrBits, rule));
    }

    private static CheckRule checks(LdpcCode code, int llrBits, LdpcRule rule) {
        if (rule == LdpcRule.ADJUSTED) {
            return new AdjustedRule(code, new AdjustedLevels(llrBits));
        }
        var numbers = new MinSumLevels(llrBits);
        return numbers.totalBits() <= Byte.SIZE ? new OffsetRule(code, numbers) : new WideOffsetRule(code, numbers);
    }
}
