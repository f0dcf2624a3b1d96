package io.harqgen.bench;

import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.turbo.BatchDecoder;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.TurboDecoder;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Eight full iterations on noise. An operation is one payload bit. */
@SuppressWarnings("deprecation")
public class DecoderBenchmark extends BitRate {
    private static final int UMTS_BITS = 5114;
    private static final int CTC_BITS = 4800;
    private static final int LANES = 512;
    private static final Stopping FULL = new Stopping(8, false);

    private final Blocks umts = new Blocks(TurboCode.umts(UMTS_BITS));
    private final Blocks ctc = new Blocks(TurboCode.ctc(CtcSize.N2400));

    private static final class Blocks {
        final int[][] llrs;
        final int[][] bits;
        final TurboDecoder single;
        final BatchDecoder batch;

        Blocks(TurboCode code) {
            var random = new Random(1);
            llrs = IntStream.range(0, LANES)
                    .mapToObj(lane -> random.ints(code.codedBits(), -31, 32).toArray())
                    .toArray(int[][]::new);
            bits = new int[LANES][code.payloadBits()];
            single = new TurboDecoder(code, FULL);
            batch = new BatchDecoder(code, FULL, LANES);
        }
    }

    @Benchmark
    @OperationsPerInvocation(UMTS_BITS)
    public int umts() {
        return umts.single.decode(umts.llrs[0], umts.bits[0]);
    }

    @Benchmark
    @OperationsPerInvocation(CTC_BITS)
    public int ctc() {
        return ctc.single.decode(ctc.llrs[0], ctc.bits[0]);
    }

    @Benchmark
    @OperationsPerInvocation(UMTS_BITS * LANES)
    public int[][] umtsBatch() {
        umts.batch.decode(umts.llrs, umts.bits);
        return umts.bits;
    }

    @Benchmark
    @OperationsPerInvocation(CTC_BITS * LANES)
    public int[][] ctcBatch() {
        ctc.batch.decode(ctc.llrs, ctc.bits);
        return ctc.bits;
    }
}
