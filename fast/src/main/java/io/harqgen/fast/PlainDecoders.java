package io.harqgen.fast;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.nr.BoxPlusDecoder;
import io.harqgen.model.nr.LayeredDecoder;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.turbo.Precision;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.TurboDecoder;
import io.harqgen.model.turbo.WindowedDecoder;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** The plain models behind {@link DecoderQueue}. No block waits. */
final class PlainDecoders implements Decoders {
    @Override
    public DecoderQueue turbo(TurboCode code, Stopping stopping) {
        return turbo(code, stopping, Precision.NARROW);
    }

    static DecoderQueue turbo(TurboCode code, Stopping stopping, Precision precision) {
        var decoder = new TurboDecoder(code, stopping, precision);
        return queue(code.codedBits(), llrs -> {
            int[] bits = new int[code.payloadBits()];
            int passes = decoder.decode(llrs, bits);
            return new Decision(bits, decoder.hasTie(), passes);
        });
    }

    @Override
    public DecoderQueue turboCore(WindowedDesign design, TurboCode code, Stopping stopping, Optional<Crc> crc) {
        var decoder = new WindowedDecoder(design, code);
        return queue(code.codedBits(), llrs -> {
            WindowedDecoder.Result result =
                    decoder.decode(clamped(llrs, design.llrBits()), stopping, crc.map(check -> check::holds));
            return new Decision(result.bits(), false, result.passes());
        });
    }

    @Override
    public DecoderQueue ldpc(LdpcCode code, Stopping stopping) {
        var decoder = new BoxPlusDecoder(code);
        return queue(code.codedBits(), llrs -> decision(decoder.decode(llrs, stopping)));
    }

    @Override
    public DecoderQueue ldpcCore(LdpcCode code, int llrBits, LdpcRule rule, Stopping stopping) {
        var decoder = new LayeredDecoder(code, llrBits, rule);
        return queue(code.codedBits(), llrs -> decision(decoder.decode(clamped(llrs, llrBits), stopping)));
    }

    private static DecoderQueue queue(int codedBits, Function<int[], Decision> decoder) {
        return llrs -> {
            Decision decision = decoder.apply(DecoderInput.checked(llrs, codedBits));
            return () -> decision;
        };
    }

    private static int[] clamped(int[] llrs, int bits) {
        int limit = 1 << (bits - 1);
        return Arrays.stream(llrs)
                .map(llr -> Math.max(-limit, Math.min(limit - 1, llr)))
                .toArray();
    }

    private static Decision decision(LayeredDecoder.Result result) {
        return new Decision(result.bits(), result.tie(), result.passes());
    }
}
