package io.harqgen.bench;

import static io.harqgen.bench.FastDecoderBenchmark.BLOCKS;
import static io.harqgen.bench.FastDecoderBenchmark.LDPC;
import static io.harqgen.bench.FastDecoderBenchmark.LDPC_BITS;
import static io.harqgen.bench.FastDecoderBenchmark.LDPC_ITERATIONS;

import io.harqgen.fast.Decision;
import io.harqgen.fast.Decoders;
import io.harqgen.model.nr.LdpcRule;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The LDPC blocks of {@link FastDecoderBenchmark}, through the core's decoder with {@code rule=adjusted}. */
public class FastDecoderAdjustedBenchmark extends BitRate {
    private final Supplier<List<Decision>> batch = FastDecoderBenchmark.batch(
            Decoders.fastest().ldpcCore(LDPC, 6, LdpcRule.ADJUSTED, LDPC_ITERATIONS), LDPC.codedBits());

    @Benchmark
    @OperationsPerInvocation(LDPC_BITS * BLOCKS)
    public List<Decision> ldpc() {
        return batch.get();
    }
}
