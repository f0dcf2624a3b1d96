package io.harqgen.bench;

import io.harqgen.model.nr.control.NrDci;
import io.harqgen.model.polar.ListDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** An operation is one grant of 40 bits in 432, which has N = 512, in noise that its list of 8 just overcomes. */
public class ListDecoderBenchmark extends BitRate {
    private static final int BLOCKS = 64;

    private final NrDci code = new NrDci(40, 432, 0, OptionalInt.empty());
    private final ListDecoder decoder = new ListDecoder(8, ListDecoder.WIDE);
    private final Random random = new Random(1);
    private final List<int[]> received = IntStream.range(0, BLOCKS)
            .mapToObj(block -> Arrays.stream(
                            code.encode(random.ints(code.messageBits(), 0, 2).toArray()))
                    .map(bit -> (int) Math.round(3 * (1 - 2 * bit) + 4.9 * random.nextGaussian()))
                    .toArray())
            .toList();

    @Benchmark
    @OperationsPerInvocation(BLOCKS)
    @OutputTimeUnit(TimeUnit.SECONDS)
    public long decode() {
        return received.stream().filter(llrs -> code.decode(llrs, decoder).ok()).count();
    }
}
