package io.harqgen.bench;

import io.harqgen.fast.Decision;
import io.harqgen.fast.DecoderQueue;
import io.harqgen.fast.Decoders;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@link Decoders#fastest} on noise, with every iteration: 8 of a turbo code, 10 of LDPC. An operation is a payload bit. */
public class FastDecoderBenchmark extends BitRate {
    static final int BLOCKS = 32;
    private static final int LTE_BITS = 6144;
    private static final int CTC_BITS = 4800;
    static final int LDPC_BITS = 8448;
    static final LdpcCode LDPC = new LdpcCode(BaseGraph.ONE, 384);
    static final Stopping LDPC_ITERATIONS = new Stopping(10, false);

    /** Whether it is the decoder of {@code --decoder hardware}, which for LDPC has {@code rule=offset}. */
    @Param({"false", "true"})
    public boolean core;

    private final Map<Integer, Supplier<List<Decision>>> batches = new HashMap<>();

    @Setup
    public void prepare() {
        Decoders decoders = Decoders.fastest();
        for (TurboCode code : List.of(TurboCode.lte(LTE_BITS), TurboCode.ctc(CtcSize.N2400))) {
            var full = new Stopping(8, false);
            var design = new WindowedDesign(code.trellis(), 8, 1);
            DecoderQueue queue =
                    core ? decoders.turboCore(design, code, full, Optional.empty()) : decoders.turbo(code, full);
            batches.put(code.payloadBits(), batch(queue, code.codedBits()));
        }
        batches.put(
                LDPC_BITS,
                batch(
                        core ? decoders.ldpcCore(LDPC, 6, LDPC_ITERATIONS) : decoders.ldpc(LDPC, LDPC_ITERATIONS),
                        LDPC.codedBits()));
    }

    @Benchmark
    @OperationsPerInvocation(LTE_BITS * BLOCKS)
    public List<Decision> lte() {
        return decode(LTE_BITS);
    }

    @Benchmark
    @OperationsPerInvocation(CTC_BITS * BLOCKS)
    public List<Decision> ctc() {
        return decode(CTC_BITS);
    }

    @Benchmark
    @OperationsPerInvocation(LDPC_BITS * BLOCKS)
    public List<Decision> ldpc() {
        return decode(LDPC_BITS);
    }

    private List<Decision> decode(int bits) {
        return Objects.requireNonNull(batches.get(bits)).get();
    }

    static Supplier<List<Decision>> batch(DecoderQueue queue, int codedBits) {
        var random = new Random(1);
        List<int[]> blocks = Stream.generate(
                        () -> random.ints(codedBits, -31, 32).toArray())
                .limit(BLOCKS)
                .toList();
        return () -> blocks.stream().map(queue::submit).toList().stream()
                .map(Supplier::get)
                .toList();
    }
}
