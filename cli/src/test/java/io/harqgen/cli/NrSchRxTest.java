package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a receiver must do over several transmissions, and mistakes that others have made. */
class NrSchRxTest {
    private static final Field BITS = Field.bits("bits");
    private static final int LEVEL = 20;

    /** Two code blocks with Zc = 208. */
    private static final CodeBlocks TWO_BLOCKS = new CodeBlocks(BaseGraph.TWO, 3848);

    private static final CodeBlocks SMALL = new CodeBlocks(BaseGraph.TWO, 552);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void silenceIsNotOkButABlockOfZerosIs(Engine engine) {
        var zeros = new Transmission(SMALL, new int[SMALL.a()], 0, 1200);
        List<String> results = received(engine, zeros.line("", bit -> 0), zeros.line(""));
        assertThat(results).containsExactly(zeros.result(false), zeros.result(true));
    }

    /** The first leaves the totals at 0, and zeros pass both CRCs. The second has fewer bits than the block. */
    @ParameterizedTest
    @EnumSource
    void anRvThatCannotBeDecodedAloneIsNotOkUntilTheNext(Engine engine) {
        Transmission late = Transmission.of(SMALL, 1, 900);
        Transmission early = Transmission.of(SMALL, 0, 540);
        List<String> results = received(engine, late.line(""), early.line("new=0"));
        assertThat(results.get(0)).endsWith("ok=0");
        assertThat(results.get(1)).isEqualTo(early.result(true));
    }

    /** In the second transmission, the first block's LLRs would undo all that it had. */
    @ParameterizedTest
    @EnumSource
    void aCodeBlockThatHasPassedIsNotDecodedAgain(Engine engine) {
        Transmission sent = Transmission.of(TWO_BLOCKS, 0, 6000);
        List<String> results = received(
                engine,
                sent.line("", bit -> bit < 3000 ? LEVEL : 0),
                sent.line("new=0", bit -> bit < 3000 ? -LEVEL : LEVEL));
        assertThat(results.get(0)).endsWith("ok=0");
        assertThat(results.get(1)).isEqualTo(sent.result(true));
    }

    /** The first transmission has a good code block of another transport block, and the next two outweigh it. */
    @ParameterizedTest
    @EnumSource
    void codeBlocksAreDecodedAgainIfTheWholeFails(Engine engine) {
        Transmission sent = Transmission.of(TWO_BLOCKS, 0, 6000);
        int[] other = sent.block.clone();
        other[1000] ^= 1;
        Transmission mixed = new Transmission(TWO_BLOCKS, other, 0, 6000);
        List<String> results = received(
                engine,
                mixed.line("", bit -> bit < 3000 ? 8 : 0),
                sent.line("new=0", bit -> bit < 3000 ? 0 : LEVEL),
                sent.line("new=0"));
        assertThat(results.get(1)).isEqualTo(mixed.result(false));
        assertThat(results.get(2)).isEqualTo(sent.result(true));
    }

    /** The earlier block filled the whole buffer with loud sums, and the new one has a limit far below that. */
    @ParameterizedTest
    @EnumSource
    void newDataLeavesNothingOfTheLastBlockBeyondItsLimit(Engine engine) {
        Transmission before = Transmission.of(SMALL, 0, 12_000);
        Transmission limited =
                new Transmission(SMALL, new Random(1).ints(SMALL.a(), 0, 2).toArray(), 0, 700);
        assertThat(received(engine, before.line(""), limited.line("nref=900", bit -> 3)))
                .containsExactly(before.result(true), limited.result(true));
    }

    /** A round of the buffer has 3,128 bits. Each is right in 7 rounds of 10 only, so every round must be added. */
    @ParameterizedTest
    @EnumSource
    void aVeryLowRateAddsEveryRoundOfTheBuffer(Engine engine) {
        Transmission sent = Transmission.of(SMALL, 0, 10 * 3128);
        // The interleaver sends bit i of the first half as bit 2 i, and of the second half as bit 2 i + 1.
        IntUnaryOperator round = bit -> (bit / 2 + bit % 2 * 5 * 3128) / 3128;
        assertThat(received(
                        engine,
                        sent.line("", bit -> round.applyAsInt(bit) % 5 == 0 || round.applyAsInt(bit) == 9 ? -5 : 5)))
                .containsExactly(sent.result(true));
    }

    /** Neither half can be decoded alone. */
    @Test
    void aRetransmissionOfAnotherSizeIsRefusedAndLeavesTheBufferWhole() {
        Variant receiver = Catalogue.find("nr-sch-rx").configure();
        Transmission sent = Transmission.of(SMALL, 0, 900);
        Transmission other = Transmission.of(new CodeBlocks(BaseGraph.TWO, 544), 0, 900);
        Model model = receiver.newModel();
        Function<String, Frame> run =
                line -> model.apply(receiver.format().parse(line).orElseThrow());
        assertThat(run.apply(sent.line("", bit -> bit % 2 * LEVEL)).get("ok")).containsExactly(0);
        assertThatThrownBy(() -> run.apply(other.line("new=0"))).hasMessageContainingAll("a=544", "holds a=552");
        assertThatThrownBy(() -> run.apply(sent.line("new=0 nref=2000"))).hasMessageContaining("N_cb=2000");
        assertThat(run.apply(sent.line("new=0", bit -> (1 - bit % 2) * LEVEL)).get("out"))
                .isEqualTo(sent.block);
    }

    @Test
    void anExternalBufferGivesWhatAnInternalOneDoes() {
        Transmission sent = Transmission.of(TWO_BLOCKS, 0, 6000);
        String first = sent.line("", bit -> bit < 3000 ? LEVEL : bit % 2 * LEVEL);
        String second = sent.line("new=0", bit -> bit < 3000 ? -LEVEL : (1 - bit % 2) * LEVEL);
        String external = "run nr-sch-rx -p soft=external --in -";
        String stored = Cli.withInput(first, external).results().strip().replaceAll(".*soft-out=", "");
        assertThat(Cli.withInput(first + "\n" + second + " soft-in=" + stored, external)
                        .results()
                        .lines())
                .map(line -> line.replaceAll(" soft-out=.*", ""))
                .endsWith(sent.result(true))
                .isEqualTo(received(Engine.MODEL, first, second));
    }

    /** No first frame has a packet on s_axis_soft. */
    @Test
    void theExportedBenchReplaysAnExternalBuffer() throws IOException {
        String export = "export nr-sch-rx -p soft=external -p max-zc=6 -p lanes=2 --name rx ";
        Cli.run(export + "-o", folder).results();
        assertThat(Files.readString(folder.resolve("rx_tb.v"))).contains("s_axis_soft.beats[0]");
        Cli.run(export + "-p new=1 -o", folder).assertRefused("no frame has a beat on s_axis_soft");
    }

    @Test
    void passedBlocksCostNoIterations() throws IOException {
        Transmission sent = Transmission.of(TWO_BLOCKS, 0, 6000);
        String first = sent.line("early=0") + "\n";
        int once = clocks(first);
        assertThat(clocks(first + first) - once).isGreaterThan(once * 2 / 3);
        assertThat(clocks(first + sent.line("early=0 new=0")) - once).isLessThan(once / 2);
    }

    /** Decoding it takes some 5 million clocks. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theLargestTransportBlockIsReceived(Engine engine) {
        Transmission sent = Transmission.of(new CodeBlocks(BaseGraph.ONE, CodeBlocks.LARGEST_A), 0, 1_400_000);
        assertThat(Cli.withInput(sent.line(""), "run nr-sch-rx -p max-a=1277992 --in - --engine", engine)
                        .results()
                        .strip())
                .isEqualTo(sent.result(true));
    }

    private int clocks(String frames) throws IOException {
        Path report = folder.resolve("report.json");
        Cli.withInput(frames, "run nr-sch-rx --in - --engine rtl --report", report)
                .results();
        return Cli.parse(Files.readString(report)).get("cycles").asInt();
    }

    private static List<String> received(Engine engine, String... frames) {
        return Cli.withInput(String.join("\n", frames), "run nr-sch-rx --in - --engine", engine)
                .results()
                .lines()
                .toList();
    }

    /** A transmission in QPSK, with no noise. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Transmission(CodeBlocks blocks, int[] block, int rv, int length) {
        static Transmission of(CodeBlocks blocks, int rv, int length) {
            return new Transmission(
                    blocks, new Random(blocks.a()).ints(blocks.a(), 0, 2).toArray(), rv, length);
        }

        String line(String settings) {
            return line(settings, bit -> LEVEL);
        }

        /** @param level of each LLR in turn; a negative one is wrong */
        String line(String settings, IntUnaryOperator level) {
            int[] bits = new NrTransmission(blocks, Modulation.QPSK, 1, length, rv, 0).apply(block);
            return IntStream.range(0, length)
                    .mapToObj(bit -> Integer.toString((1 - 2 * bits[bit]) * level.applyAsInt(bit)))
                    .collect(Collectors.joining(
                            ",", "bg=%s a=%d rv=%d %s llr=".formatted(blocks.graph(), blocks.a(), rv, settings), ""));
        }

        String result(boolean ok) {
            return "out=%s ok=%d".formatted(BITS.format(block), ok ? 1 : 0);
        }
    }
}
