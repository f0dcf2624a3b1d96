package io.harqgen.sim.link.receiver;

import io.harqgen.fast.Decision;
import io.harqgen.fast.DecoderQueue;
import io.harqgen.fast.Decoders;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.nr.MinSumLevels;
import io.harqgen.model.nr.SumProductDecoder;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import io.harqgen.sim.link.air.SoftPath;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The decoders of code blocks that a link's setup asks for, one for each code. For one thread. */
public final class CodeQueues {
    /** The LLR of a known 0, which each decoder clamps to its range. */
    public static final int SURE = Integer.MAX_VALUE;

    private final Stopping stopping;
    private final boolean floatingPoint;
    private final boolean hardware;
    private final Decoders decoders;
    /** By the bits of a code block. */
    private final Map<Integer, DecoderQueue> queues = new HashMap<>();

    public CodeQueues(Stopping stopping, boolean floatingPoint, DecoderKind kind, Decoders decoders) {
        this.stopping = stopping;
        this.floatingPoint = floatingPoint;
        hardware = kind == DecoderKind.HARDWARE;
        this.decoders = decoders;
    }

    /** A core may stop on a {@code crc} that ends each block. */
    public DecoderQueue turbo(int k, IntFunction<TurboCode> codes, Optional<Crc> crc) {
        return queues.computeIfAbsent(k, size -> {
            TurboCode code = codes.apply(size);
            if (hardware) {
                return decoders.turboCore(
                        new WindowedDesign(code.trellis(), WindowedDesign.USUAL_LLR_BITS, 1), code, stopping, crc);
            }
            return floatingPoint ? Decoders.wideTurbo(code, stopping) : decoders.turbo(code, stopping);
        });
    }

    /** Only a core has a {@code rule}. */
    public DecoderQueue ldpc(LdpcCode code, LdpcRule rule) {
        return queues.computeIfAbsent(code.informationBits(), size -> {
            if (hardware) {
                return decoders.ldpcCore(code, MinSumLevels.USUAL_LLR_BITS, rule, stopping);
            }
            return floatingPoint ? floatingLdpc(code) : decoders.ldpc(code, stopping);
        });
    }

    /** What {@link #ldpc} gets of a code block's sums, which were halved {@code scale} times. */
    static int[] ldpcLlrs(DecoderKind kind, int[] sums, int scale) {
        if (kind == DecoderKind.HARDWARE) {
            return TransportReceiver.narrowed(sums, MinSumLevels.USUAL_LLR_BITS, scale);
        }
        return scale == 0 ? sums : Arrays.stream(sums).map(sum -> sum << scale).toArray();
    }

    private DecoderQueue floatingLdpc(LdpcCode code) {
        var decoder = new SumProductDecoder(code, stopping);
        double nat = CodeFamily.LDPC.stepsANat() * SoftPath.FINE_STEPS;
        return llrs -> {
            SumProductDecoder.Result result = decoder.decode(
                    Arrays.stream(llrs).mapToDouble(llr -> llr / nat).toArray());
            var decision = new Decision(result.bits(), !result.decided(), result.passes());
            return () -> decision;
        };
    }
}
