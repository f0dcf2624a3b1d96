package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.Variants;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.BenchMemory;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.Packet;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code soft=memory} reads and writes, and what it makes of a memory that fails. The layout is that of docs/cell.md. */
@Execution(ExecutionMode.SAME_THREAD) // So that the variant is compiled once.
class MemoryReceiverTest {
    private static final long BASE = 0x4000_0000L;
    private static final Variant RECEIVER = Variants.of(
            "nr-sch-rx bg=2 a=3848 mod=qpsk iterations=2 soft=memory status=full processes=65536 memory-base=0x40000000");
    private static final long STRIDE = RECEIVER.memory().orElseThrow().stride();
    private static final int WORD = 16;

    /** Two code blocks of 1,960 bits with Zc = 208, each sent as 3,000 bits around its 120 fillers. */
    private static final NrTransmission SENT =
            new NrTransmission(new CodeBlocks(BaseGraph.TWO, 3848), Modulation.QPSK, 1, 6000, 0, 0);

    private static final int BIT_WORDS = 16;
    private static final int SPAN_WORDS = 3120 / WORD;
    private static final int RECORD_WORDS = BIT_WORDS + 1 + 50 * 208 / WORD;
    private static final int[] PAYLOAD = new Random(1).ints(3848, 0, 2).toArray();

    private final BeatCodec codec = new BeatCodec(RECEIVER);
    private final Bench bench = VerilatedCore.of(RECEIVER, RECEIVER.verilog(RECEIVER.defaultTop()), Progress.NONE)
            .open(1);
    private final BenchMemory memory = bench.memory();
    private long wordsRead;
    private long wordsWritten;

    @BeforeEach
    void reset() {
        bench.reset(Pace.FULL, Pace.FULL);
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void onlyWhatHasNotPassedMoves() {
        assertThat(status(65_535, true, 9, 9)).isEqualTo("ok=1 tag=65535 passes=2 blocks=11");
        assertMoved(0, 2 * (BIT_WORDS + 1) + 1);
        assertThat(status(7, true, 9, -1)).isEqualTo("ok=0 tag=7 passes=3 blocks=10");
        assertMoved(0, 2 * (BIT_WORDS + 1) + SPAN_WORDS + 1);
        assertThat(status(7, false, -9, 9)).isEqualTo("ok=1 tag=7 passes=1 blocks=11");
        assertMoved(1 + 2 + BIT_WORDS + SPAN_WORDS, BIT_WORDS + 1 + 1);
        assertThat(status(7, false, 0, 0)).as("a repeated ACK").isEqualTo("ok=1 tag=7 passes=0 blocks=11");
        assertMoved(1 + 2 + 2 * BIT_WORDS, 1);
    }

    @Test
    void aRegionIsInVersionOneOfTheLayout() {
        status(300, true, 9, -1);
        long region = BASE + 300 * STRIDE;
        assertThat(memory.peek(region, 8)).containsExactly('H', 'Q', 1, 1, 300 % 256, 1, 0, 0);
        assertThat(memory.peek(region + WORD, 1)[0])
                .isEqualTo(IntStream.range(0, 8).map(bit -> PAYLOAD[bit] << bit).sum());
        assertThat(memory.peek(region + WORD * (1 + BIT_WORDS), 8)).containsExactly(1, 0, 0, 0, 0, 0, 'C', 'B');
        long flags = region + WORD * (1 + RECORD_WORDS + BIT_WORDS);
        assertThat(memory.peek(flags, 8)).containsExactly(0, 0, SPAN_WORDS, 0, 1, 0, 'C', 'B');
        assertThat(memory.peek(flags + WORD, 1)[0]).isEqualTo(SENT.apply(PAYLOAD)[3000] == 0 ? 255 : 1);
    }

    @Test
    void aBlockFromBeforeAResetIsNotTakenForOne() {
        status(5, true, 9, 9);
        reset();
        assertThat(status(5, false, 9, 9)).isEqualTo("refused");
    }

    /** The header, and the second block's flags. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1 + RECORD_WORDS + BIT_WORDS})
    void junkIsNotTakenForABlock(int word) {
        status(5, true, 9, -1);
        memory.spoil(BASE + 5 * STRIDE + (long) WORD * word, WORD);
        assertThat(status(5, false, 9, 9)).isEqualTo("refused");
        assertThat(status(5, true, 9, 9)).startsWith("ok=1");
    }

    /** The retransmission has bursts of every kind that is read or written. */
    @Test
    void anErrorInAnyBurstEmptiesThatProcessAlone() {
        int burst = 1;
        for (; ; burst++) {
            status(1, true, 9, -1);
            status(2, true, 9, -1);
            long errors = memory.errors();
            memory.failBurst(burst);
            String first = status(1, false, 0, 9);
            memory.failBurst(0);
            if (memory.errors() == errors) {
                assertThat(first).startsWith("ok=1");
                break;
            }
            assertThat(List.of(first, status(1, false, 9, 9))).containsOnly("refused");
            assertThat(status(2, false, 0, 9)).startsWith("ok=1");
        }
        assertThat(burst).isGreaterThan(18);
    }

    private void assertMoved(int read, int written) {
        wordsRead += read;
        wordsWritten += written;
        assertThat(List.of(memory.bytesRead(), memory.bytesWritten()))
                .containsExactly(WORD * wordsRead, WORD * wordsWritten);
    }

    /** Sends each code block at a level; a negative one is wrong. Whatever is ok must be the payload. */
    private String status(int process, boolean fresh, int first, int second) {
        int[] bits = SENT.apply(PAYLOAD);
        FrameFormat format = RECEIVER.format();
        Frame frame = format.complete(Frame.EMPTY
                .with(
                        "llr",
                        IntStream.range(0, bits.length)
                                .map(at -> (1 - 2 * bits[at]) * (2 * at < bits.length ? first : second))
                                .toArray())
                .withCode(format.setting("process"), process)
                .withCode(format.setting("tag"), process)
                .withCode(format.setting("new"), fresh ? 1 : 0));
        bench.send(codec.inputs(frame, new SplittableRandom(1)));
        bench.runUntilFinished();
        List<Beats> packets =
                bench.receive().orElseThrow().stream().map(Packet::beats).toList();
        if (packets.stream().allMatch(Beats::refused)) {
            return "refused";
        }
        Frame result = codec.decode(packets);
        assertThat(result.get("ok")[0] == 0 || Arrays.equals(result.get("out"), PAYLOAD))
                .isTrue();
        return format.formatOutput(result).replaceFirst("out=\\d+ ", "");
    }
}
