package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.Variants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the receivers of LTE and 5G NR must both do over several transmissions, and mistakes that others have made. */
abstract class SharedChannelRxContract {
    static final int LEVEL = 20;

    private static final int LOUD = 31;

    /** One code block. */
    static final int SMALL = 552;

    private static final Field BITS = Field.bits("bits");

    abstract String core();

    /** The settings that a frame needs beside {@code a}. */
    abstract String settings(int a);

    /** A setting that limits the circular buffer of a single code block. */
    abstract String limit(int places);

    /** Of the text of the packet that release 704c8b3 gave for {@code random(24, 0, 120)}. */
    abstract int releasedPacketHash();

    /** Two code blocks at a rate of about 2/3, each sent in half of the bits. */
    abstract Transmission twoBlocks();

    /** The bits of a transmission in QPSK, with no limit on the buffer. */
    abstract int[] sent(int[] block, int rv, int length);

    @ParameterizedTest
    @EnumSource
    void silenceIsNotOkButABlockOfZerosIs(Engine engine) {
        var zeros = new Transmission(new int[SMALL], 0, 1200);
        List<String> results = received(engine, zeros.line("", bit -> 0), zeros.line(""));
        assertThat(results.get(0)).endsWith("ok=0");
        assertThat(results.get(1)).isEqualTo(zeros.result(true));
    }

    /** The first says nothing of any one bit, and zeros pass both CRCs. The second has fewer bits than the block. */
    @ParameterizedTest
    @EnumSource
    void anRvThatCannotBeDecodedAloneIsNotOkUntilTheNext(Engine engine) {
        Transmission late = random(SMALL, 2, 560);
        Transmission early = random(SMALL, 0, 540);
        List<String> results = received(engine, late.line(""), early.line("new=0"));
        assertThat(results.get(0)).endsWith("ok=0");
        assertThat(results.get(1)).isEqualTo(early.result(true));
    }

    /** In the second transmission, the first block's LLRs would undo all that it had. */
    @ParameterizedTest
    @EnumSource
    void aCodeBlockThatHasPassedIsNotDecodedAgain(Engine engine) {
        Transmission sent = twoBlocks();
        List<String> results = received(engine, sent.halves("", LEVEL, 0), sent.halves("new=0", -LEVEL, LEVEL));
        assertThat(results.get(0)).endsWith("ok=0");
        assertThat(results.get(1)).isEqualTo(sent.result(true));
    }

    /** The first transmission has a good code block of another transport block, and the next two outweigh it. */
    @ParameterizedTest
    @EnumSource
    void codeBlocksAreDecodedAgainIfTheWholeFails(Engine engine) {
        Transmission sent = twoBlocks();
        int[] other = sent.block.clone();
        other[1000] ^= 1;
        var mixed = new Transmission(other, 0, sent.length);
        List<String> results =
                received(engine, mixed.halves("", 8, 0), sent.halves("new=0", 0, LEVEL), sent.line("new=0"));
        assertThat(results.get(1)).isEqualTo(mixed.result(false));
        assertThat(results.get(2)).isEqualTo(sent.result(true));
    }

    /** The earlier block filled the whole buffer with loud sums, and the new one has a limit far below that. */
    @ParameterizedTest
    @EnumSource
    void newDataLeavesNothingOfTheLastBlockBeyondItsLimit(Engine engine) {
        Transmission before = random(SMALL, 0, 12_000);
        var limited = new Transmission(new Random(1).ints(SMALL, 0, 2).toArray(), 0, 700);
        assertThat(received(engine, before.line(""), limited.line(limit(900), bit -> 3)))
                .containsExactly(before.result(true), limited.result(true));
    }

    /** Neither half can be decoded alone. */
    @Test
    void aRetransmissionOfAnotherSizeIsRefusedAndLeavesTheBufferWhole() {
        Variant receiver = Catalogue.find(core()).configure();
        Transmission sent = random(SMALL, 0, 900);
        Function<String, Frame> parsed = line -> receiver.format().parse(line).orElseThrow();
        Frame otherSize = parsed.apply(random(544, 0, 900).line("new=0"));
        Frame otherLimit = parsed.apply(sent.line("new=0 " + limit(1500)));
        try (var rtl = new RtlEngine(receiver)) {
            for (UnaryOperator<Frame> engine : List.<UnaryOperator<Frame>>of(receiver.newModel()::apply, rtl::apply)) {
                assertThat(engine.apply(parsed.apply(sent.line("", bit -> bit % 2 * LEVEL)))
                                .get("ok"))
                        .containsExactly(0);
                assertThatThrownBy(() -> engine.apply(otherSize))
                        .hasMessageFindingMatch("a=544.*holds a=552|the core refused");
                assertThatThrownBy(() -> engine.apply(otherLimit)).hasMessageFindingMatch("N_cb=1500|the core refused");
                assertThat(engine.apply(parsed.apply(sent.line("new=0", bit -> (1 - bit % 2) * LEVEL)))
                                .get("out"))
                        .isEqualTo(sent.block);
            }
        }
    }

    /** The first block passes at once, and is kept. The second needs both halves, and its sums are halved between them. */
    @ParameterizedTest
    @EnumSource
    void anExternalBufferGivesWhatAnInternalOneDoes(Engine engine) {
        Transmission sent = twoBlocks();
        int half = sent.length / 2;
        var lines = new ArrayList<>(List.of(sent.line("", bit -> bit < half ? LEVEL : bit % 2 * LOUD)));
        lines.addAll(Collections.nCopies(5, sent.line("new=0", bit -> bit < half ? -LEVEL : bit % 2 * LOUD)));
        lines.add(sent.line("new=0", bit -> bit < half ? -LEVEL : (1 - bit % 2) * LOUD));
        Variant external = Catalogue.find(core())
                .configure(Map.of("soft", "external", "max-a", Integer.toString(sent.block.length)));
        var results = new ArrayList<String>();
        int[] stored = {};
        try (var rtl = new RtlEngine(external)) {
            UnaryOperator<Frame> receiver = engine == Engine.RTL ? rtl::apply : external.newModel()::apply;
            for (String line : lines) {
                Frame frame = external.format().parse(line).orElseThrow();
                Frame result = receiver.apply(stored.length == 0 ? frame : frame.with("soft-in", stored));
                stored = result.get("soft-out");
                results.add(external.format().formatOutput(result).replaceAll(" soft-out=.*", ""));
            }
        }
        assertThat(stored[stored.length - SoftLayout.WORD + 1])
                .as("the last block's scale")
                .isPositive();
        assertThat(results).endsWith(sent.result(true)).isEqualTo(received(Engine.MODEL, lines.toArray(String[]::new)));
    }

    /** Each bit comes about 50 times, far below the noise, with LLRs that fill their range. Clamped sums lose all of these. */
    @ParameterizedTest
    @EnumSource
    void loudRepeatsAndRetransmissionsAddUp(Engine engine) {
        Transmission sent = random(SMALL, 0, 22_000);
        var noise = new Random(1);
        int limit = (1
                        << (Catalogue.find(core())
                                        .configure()
                                        .format()
                                        .inputs()
                                        .get(0)
                                        .width()
                                - 1))
                - 1;
        IntUnaryOperator level =
                bit -> (int) Math.max(-limit, Math.min(limit, Math.round(limit * (0.25 + 1.4 * noise.nextGaussian()))));
        List<String> results = received(
                engine,
                IntStream.range(0, 4)
                        .mapToObj(k -> sent.line(k == 0 ? "" : "new=0", level))
                        .toArray(String[]::new));
        assertThat(results.get(0)).endsWith("ok=0");
        assertThat(results.get(3)).isEqualTo(sent.result(true));
    }

    /** The hazard that the cores' pages warn of. */
    @Test
    void aMissedNewDataToggleGivesTheOldBlockAgain() {
        Transmission first = random(SMALL, 0, 1200);
        var other = new Transmission(new int[SMALL], 0, 1200);
        assertThat(received(Engine.MODEL, first.line(""), other.line("new=0")))
                .containsExactly(first.result(true), first.result(true));
        assertThat(Variants.of(core()).notes().description()).contains("false ACK");
    }

    @Test
    void sumsThatNeverOverflowKeepTheirFirstFormat() {
        Transmission sent = random(24, 0, 120);
        String stored = Engine.MODEL
                .results(core() + " soft=external", sent.line(""))
                .strip()
                .replaceAll(".*soft-out=", "");
        assertThat(stored).endsWith(",1,0,0,0,0,0,0,0");
        assertThat(stored.hashCode()).isEqualTo(releasedPacketHash());
    }

    @Test
    void passedBlocksCostNoIterations() {
        Transmission sent = twoBlocks();
        String first = sent.line("early=0") + "\n";
        int once = clocks("", first);
        assertThat(clocks("", first + first) - once).isGreaterThan(once * 2 / 3);
        assertThat(clocks("", first + sent.line("early=0 new=0")) - once).isLessThan(once / 2);
    }

    int clocks(String options, String frames) {
        return Engine.clocks(core() + options, frames);
    }

    List<String> received(Engine engine, String... frames) {
        return engine.results(core(), String.join("\n", frames)).lines().toList();
    }

    /** A block that follows from its size. */
    Transmission random(int a, int rv, int length) {
        return new Transmission(new Random(a).ints(a, 0, 2).toArray(), rv, length);
    }

    /** A transmission in QPSK, with no noise. */
    final class Transmission {
        private final int[] block;
        private final int rv;
        private final int length;

        Transmission(int[] block, int rv, int length) {
            this.block = block;
            this.rv = rv;
            this.length = length;
        }

        String line(String more) {
            return line(more, bit -> LEVEL);
        }

        /** With a level for each LLR in turn; a negative one is wrong. */
        String line(String more, IntUnaryOperator level) {
            int[] bits = sent(block, rv, length);
            String start = "%s a=%d rv=%d %s llr=".formatted(settings(block.length), block.length, rv, more);
            return IntStream.range(0, length)
                    .mapToObj(bit -> Integer.toString((1 - 2 * bits[bit]) * level.applyAsInt(bit)))
                    .collect(Collectors.joining(",", start.stripLeading(), ""));
        }

        String halves(String more, int first, int second) {
            return line(more, bit -> bit < length / 2 ? first : second);
        }

        String result(boolean ok) {
            return "out=%s ok=%d".formatted(BITS.format(block), ok ? 1 : 0);
        }
    }
}
