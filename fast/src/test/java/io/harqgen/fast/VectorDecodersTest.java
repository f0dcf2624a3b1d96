package io.harqgen.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each vector decoder against its plain model, on blocks from clean to hopeless and on those that strain its widths. */
class VectorDecodersTest {
    private static final Decoders VECTORS = Decoders.fastest();
    private static final Stopping FULL = new Stopping(9, false);
    private static final Stopping EARLY = new Stopping(12, true);
    /** More than fill the widest vector. */
    private static final int BLOCKS = 40;

    private record Code(TurboCode code, UnaryOperator<int[]> encoder) {}

    private static Code code(String name, int k) {
        return switch (name) {
            case "umts" -> new Code(TurboCode.umts(k), TurboEncoder::encode);
            case "lte" -> new Code(TurboCode.lte(k), LteTurboEncoder::encode);
            default ->
                new Code(
                        TurboCode.ctc(CtcSize.ofBits(k)),
                        bits -> Arrays.stream(CtcEncoder.encode(bits))
                                .flatMapToInt(Arrays::stream)
                                .toArray());
        };
    }

    /** {@code range} is the largest LLR that the decoder takes. */
    private static List<int[]> blocks(int count, int bits, UnaryOperator<int[]> encoder, int range) {
        var random = new SplittableRandom(bits + range);
        var blocks = new ArrayList<int[]>();
        for (int block = 0; block < count; block++) {
            int[] word = encoder.apply(random.ints(bits, 0, 2).toArray());
            double noise = 0.7 + 0.8 * block / count;
            int cut = block % 3 == 0 ? random.nextInt(word.length / 2, word.length) : word.length;
            IntUnaryOperator llr = switch (block) {
                case 0 -> bit -> 0;
                case 1 -> bit -> bit == 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE;
                case 2 -> bit -> random.nextBoolean() ? range : -range - 1;
                case 4 -> bit -> (random.nextInt(12) == 0 ? -range : range) * (1 - 2 * bit);
                case 5 -> bit -> random.nextInt(-1, 2);
                default -> bit -> (int) Math.round(range / 4.0 * (1 - 2 * bit + noise * random.nextGaussian()));
            };
            blocks.add(Arrays.copyOf(Arrays.stream(word, 0, cut).map(llr).toArray(), word.length));
        }
        return blocks;
    }

    /** Returns the passes of each block. */
    private static List<Integer> assertEqual(List<int[]> blocks, Function<Decoders, DecoderQueue> decoder) {
        DecoderQueue plain = decoder.apply(Decoders.plain());
        List<Supplier<Decision>> tickets =
                blocks.stream().map(decoder.apply(VECTORS)::submit).toList();
        for (int block = 0; block < blocks.size(); block++) {
            Decision expected = plain.submit(blocks.get(block)).get();
            Decision actual = tickets.get(block).get();
            assertThat(actual.bits()).as("block %d", block).isEqualTo(expected.bits());
            assertThat(actual.passes()).as("block %d", block).isEqualTo(expected.passes());
            assertThat(actual.tie()).as("block %d", block).isEqualTo(expected.tie());
        }
        return tickets.stream().map(ticket -> ticket.get().passes()).toList();
    }

    @Test
    void theLaunchersFlagBringsTheVectors() {
        assertThat(VECTORS).isInstanceOf(VectorDecoders.class);
    }

    @ParameterizedTest
    @CsvSource({"umts, 40", "umts, 531", "lte, 6144", "ctc, 48", "ctc, 216", "ctc, 4800"})
    void turbo(String name, int k) {
        Code code = code(name, k);
        List<int[]> blocks = blocks(BLOCKS, k, code.encoder, 127);
        assertThat(Set.copyOf(assertEqual(blocks, decoders -> decoders.turbo(code.code, Stopping.USUAL))))
                .hasSizeGreaterThan(2);
        assertEqual(blocks.subList(0, 8), decoders -> decoders.turbo(code.code, new Stopping(20, false)));
    }

    /** The sizes give segments of less than a window, of two windows, and of more; an odd UMTS block has a lead. */
    @ParameterizedTest
    @CsvSource({
        "umts, 41, 8, 1", "umts, 512, 4, 1", "umts, 513, 8, 1", "umts, 1001, 10, 1", "umts, 100, 11, 1",
        "lte, 1056, 6, 4", "lte, 6144, 8, 8", "ctc, 48, 8, 1", "ctc, 480, 10, 1", "ctc, 960, 5, 1"
    })
    void turboCore(String name, int k, int llrBits, int engines) {
        Code code = code(name, k);
        var design = new WindowedDesign(code.code.trellis(), llrBits, engines);
        List<int[]> blocks = blocks(BLOCKS, k, code.encoder, design.llrLimit() - 1);
        assertEqual(blocks, decoders -> decoders.turboCore(design, code.code, Stopping.USUAL, Optional.empty()));
        assertEqual(blocks.subList(0, 8), decoders -> decoders.turboCore(design, code.code, FULL, Optional.empty()));
    }

    static List<Crc> crcs() {
        return List.of(Crc.CRC24A, Crc.CRC16, Crc.UMTS24, new Crc(32, 0x04C1_1DB7, false), new Crc(2, 3, false));
    }

    @ParameterizedTest
    @MethodSource("crcs")
    void turboCoreStopsOnItsCrc(Crc crc) {
        Code code = code("umts", 301);
        var design = new WindowedDesign(Trellis.BINARY, 8, 1);
        List<int[]> blocks = blocks(BLOCKS, 301 - crc.width(), bits -> code.encoder.apply(crc.append(bits)), 127);
        assertThat(assertEqual(
                        blocks, decoders -> decoders.turboCore(design, code.code, Stopping.USUAL, Optional.of(crc))))
                .contains(2, 4);
    }

    @ParameterizedTest
    @CsvSource({"ONE, 384", "ONE, 2", "ONE, 36", "TWO, 15", "TWO, 104"})
    void ldpc(BaseGraph graph, int zc) {
        var code = new LdpcCode(graph, zc);
        for (Stopping stopping : List.of(FULL, EARLY)) {
            for (int range : new int[] {24, 127}) {
                assertEqual(
                        blocks(12, code.informationBits(), code::encode, range),
                        decoders -> decoders.ldpc(code, stopping));
            }
        }
    }

    /** The sizes are less than a vector, whole vectors, and between. LLRs of twice the range are clamped and freeze totals. */
    @ParameterizedTest
    @CsvSource({
        "ONE, 384, 6, 12",
        "ONE, 2, 4, 40",
        "ONE, 36, 5, 20",
        "TWO, 15, 7, 40",
        "TWO, 104, 8, 12",
        "TWO, 3, 6, 200",
        "TWO, 72, 6, 20"
    })
    void ldpcCore(BaseGraph graph, int zc, int llrBits, int count) {
        var code = new LdpcCode(graph, zc);
        int range = (1 << (llrBits - 1)) - 1;
        var blocks = new ArrayList<>(blocks(count, code.informationBits(), code::encode, range));
        blocks.addAll(
                blocks(24, code.informationBits(), code::encode, 2 * range).subList(4, 10));
        for (LdpcRule rule : LdpcRule.values()) {
            assertEqual(blocks, decoders -> decoders.ldpcCore(code, llrBits, rule, FULL));
            assertThat(Set.copyOf(assertEqual(blocks, decoders -> decoders.ldpcCore(code, llrBits, rule, EARLY))))
                    .contains(EARLY.iterations())
                    .hasSizeGreaterThan(2);
        }
    }

    @Test
    void aWrongLengthIsRefusedAndSpoilsNoOtherBlock() {
        Code code = code("lte", 40);
        int[] llrs = blocks(2, 40, code.encoder, 127).get(1);
        for (Decoders decoders : List.of(Decoders.plain(), VECTORS)) {
            DecoderQueue queue = decoders.turbo(code.code, FULL);
            Supplier<Decision> first = queue.submit(llrs);
            assertThatThrownBy(() -> queue.submit(new int[7])).hasMessageContaining("has 132 bits, but there are 7");
            assertThat(code.encoder.apply(first.get().bits()))
                    .isEqualTo(Arrays.stream(llrs).map(llr -> llr < 0 ? 1 : 0).toArray());
        }
    }
}
