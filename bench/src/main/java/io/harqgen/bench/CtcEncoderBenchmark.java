package io.harqgen.bench;

import io.harqgen.model.ctc.CtcEncoder;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** An operation is one input bit. */
public class CtcEncoderBenchmark extends BitRate {
    private static final int BITS = 4800;

    private final int[] block = new Random(1).ints(BITS, 0, 2).toArray();

    @Benchmark
    @OperationsPerInvocation(BITS)
    public int[][] encode() {
        return CtcEncoder.encode(block);
    }
}
