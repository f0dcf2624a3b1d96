package io.harqgen.model.lte.control;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.OutsideVectors;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.convolutional.FeedforwardCode;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.convolutional.Termination;
import io.harqgen.model.convolutional.ViterbiDecoder;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteMcsTable;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LteControlTest {
    private static final OptionalInt PLAIN = OptionalInt.empty();

    private final RandomGenerator random = new SplittableRandom(1);

    /** A code with reversed polynomials would pass every loop-back test. */
    @Test
    void workedExamplesGiveTheirBits() {
        assertThat(TerminatedCode.LTE.encode(bits("10110001"))).isEqualTo(bits("0xef3282"));
        assertThat(Crc.CRC8.append(bits("0x313233343536373839"))).endsWith(bits("0xEA"));
        assertThat(LteControlCode.dci(24, 72, PLAIN, 0).encode(bits("0x123456"), 4660))
                .isEqualTo(bits("0x440a92be9c0c1bfcea"));
        assertThat(LteControlCode.dci(24, 72, OptionalInt.of(1025), 3).encode(bits("0x123456"), 4660))
                .isEqualTo(bits("0x5dc1e4abbc92fc5f05"));
        assertThat(new LteBch(150, false).encode(bits("0x681c00"), 2)).startsWith(bits("0xb6781ad9df71a6b7"));
        Map<LteField, int[]> fields =
                Map.of(LteField.CQI, bits("1011"), LteField.RI, bits("1"), LteField.ACK, bits("01"));
        assertThat(uplink(Modulation.QPSK, 20, fields, 2)
                        .multiplex(bits("0x123456789a"), fields::get, OptionalInt.of(16_385)))
                .isEqualTo(bits("0xb78a25658485"));
    }

    @Test
    void eachOfFourPolynomialsGivesItsOwnOutput() {
        var code = new TerminatedCode(new FeedforwardCode(2, List.of(0b100, 0b010, 0b001, 0b111)), Termination.ZERO);
        assertThat(code.encode(bits("1"))).isEqualTo(bits("100101010011"));
    }

    /** A decoder that weighed one stream more than the others would prefer another word on some of these. */
    @Test
    void theResultIsTheWordOfLeastCostWithEveryStreamAlike() {
        var code = new TerminatedCode(TerminatedCode.LTE.code(), Termination.ZERO);
        List<int[]> words = IntStream.range(0, 256)
                .mapToObj(number -> code.encode(
                        IntStream.range(0, 8).map(bit -> (number >> bit) & 1).toArray()))
                .toList();
        for (int trial = 0; trial < 200; trial++) {
            int[] llrs = random.ints(words.get(0).length, -32, 32).toArray();
            ToIntFunction<int[]> cost = word -> IntStream.range(0, llrs.length)
                    .map(at -> word[at] * llrs[at])
                    .sum();
            assertThat(cost.applyAsInt(
                            code.encode(new ViterbiDecoder(code).decode(llrs).bits())))
                    .isEqualTo(words.stream().mapToInt(cost).min().orElseThrow());
        }
    }

    @Test
    void silenceIsNeverAMessage() {
        LteControlCode.Received grant =
                LteControlCode.dci(27, 288, OptionalInt.of(7), 4).decode(new int[288]);
        assertThat(grant.mask()).isZero();
        assertThat(grant.doubt()).isEqualTo(LteControlCode.FULL_DOUBT);
        assertThat(LteBch.ports(new LteBch(3, false).part(0, 480).decode(new int[480])))
                .isZero();
        Map<LteField, int[]> fields =
                Map.of(LteField.CQI, new int[20], LteField.RI, new int[0], LteField.ACK, new int[0]);
        LteUplink layout = uplink(Modulation.QPSK, 18, fields, 30);
        assertThat(layout.demultiplex(new int[96], PLAIN, 31).ok()).isFalse();
        assertThat(layout.demultiplex(llrs(layout.multiplex(new int[36], fields::get, PLAIN)), PLAIN, 31)
                        .ok())
                .as("zeros that were sent")
                .isTrue();
    }

    /** Sums that stopped at 8 bits would forget that nine of these sixteen repeats agree. */
    @Test
    void repeatsNeverSaturate() {
        LteControlCode code = new LteBch(1, false).part(0, 1920);
        int[] message = random.ints(LteBch.BITS, 0, 2).toArray();
        int[] right = code.encode(message, 0);
        int[] wrong = code.encode(random.ints(LteBch.BITS, 0, 2).toArray(), 0);
        int[] llrs = IntStream.range(0, 1920)
                .map(at -> 31 * (1 - 2 * (at < 9 * 120 ? right : wrong)[at]))
                .toArray();
        assertThat(code.decode(llrs).bits()).isEqualTo(message);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "false, 3", "true, 1", "true, 2", "true, 3"})
    void anyQuarterDecodesAloneAndOnlyAsItself(boolean extended, int quarter) {
        var channel = new LteBch(77, extended);
        int each = LteBch.quarterBits(extended);
        int[] llrs =
                llrs(Arrays.copyOfRange(channel.encode(bits("0xC0FFEE"), 4), quarter * each, (quarter + 1) * each));
        assertThat(LteBch.ports(channel.part(quarter, each).decode(llrs))).isEqualTo(4);
        assertThat(LteBch.ports(channel.part(quarter ^ 1, each).decode(llrs))).isZero();
    }

    /** Here (Q - 1) Q' of the RI is far beyond a row, and the RI's second bit is 1. */
    @Test
    void theRankTakesSymbolsOfItsOwnAndLeavesTheDataWhole() {
        Map<LteField, int[]> fields =
                Map.of(LteField.CQI, new int[0], LteField.RI, bits("01"), LteField.ACK, new int[0]);
        LteUplink layout = uplink(Modulation.QAM64, 27, fields, 9);
        int[] data = random.ints(27 * 6, 0, 2).toArray();
        LteUplink.Parts parts =
                layout.demultiplex(llrs(layout.multiplex(data, fields::get, OptionalInt.of(9))), OptionalInt.of(9), 31);
        assertThat(layout.cells()).isEqualTo(36);
        assertThat(parts.data()).isEqualTo(llrs(data));
        assertThat(parts.fields().get(LteField.RI)).isEqualTo(bits("01"));
    }

    @Test
    void aOneBitAckIn64QamHasFourPlaceholdersX() {
        Map<LteField, int[]> fields =
                Map.of(LteField.CQI, new int[0], LteField.RI, new int[0], LteField.ACK, bits("0"));
        for (int seed = 0; seed < 16; seed++) {
            int[] sent =
                    uplink(Modulation.QAM64, 12, fields, 1).multiplex(new int[72], fields::get, OptionalInt.of(seed));
            assertThat(Arrays.copyOfRange(sent, 13, 18)).containsExactly(sent[12], 1, 1, 1, 1);
        }
    }

    @Test
    void elevenBitsOfCqiHaveNoCrc() {
        var rule = new LteAmounts(new LteCodeBlocks(1192), 1216, 6, 12);
        IntUnaryOperator symbols =
                bits -> Objects.requireNonNull(rule.of(field -> field == LteField.CQI ? bits : 0, field -> 7)
                                .get(LteField.CQI))
                        .symbols();
        assertThat(symbols.applyAsInt(11)).isEqualTo(22);
        assertThat(symbols.applyAsInt(12)).isEqualTo(40);
    }

    @Test
    void theEntriesThatOthersChangedStand() {
        assertThat(LteField.ACK.beta(14)).isEqualTo(1008);
        assertThat(LteMcsTable.DL.transportBits(6, 1, 1)).isEqualTo(328);
        assertThat(LteMcsTable.DL.transportBits(6, 107, 1)).isEqualTo(11_064);
        assertThat(LteMcsTable.DL.transportBits(6, 107, 2)).isEqualTo(22_152);
    }

    @Test
    void theTablesAreThoseOfOtherPrograms() throws IOException {
        List<Map<String, String>> sizes = OutsideVectors.records("lte-tbs.txt");
        assertThat(OutsideVectors.records("lte-mcs.txt")).allSatisfy(row -> {
            LteMcsTable table = Domain.choice(LteMcsTable.class).parse(row.get("table"));
            int mcs = Integer.parseInt(row.get("mcs"));
            assertThat(table.mod(mcs)).hasToString(row.get("mod"));
            assertThat(IntStream.rangeClosed(1, 110)
                            .map(blocks -> table.transportBits(mcs, blocks, 1))
                            .toArray())
                    .isEqualTo(OutsideVectors.numbers(
                            sizes.get(Integer.parseInt(row.get("i-tbs"))).get("sizes")));
        });
        assertThat(OutsideVectors.records("lte-beta.txt"))
                .allSatisfy(row -> assertThat(Domain.choice(LteField.class)
                                .parse(row.get("kind"))
                                .beta(Integer.parseInt(row.get("offset"))))
                        .hasToString(row.get("beta-8")));
        assertThat(OutsideVectors.records("lte-categories.txt"))
                .map(row -> Integer.valueOf(row.get("nsoft")))
                .isEqualTo(LteMcsTable.SOFT_BITS);
    }

    /** A layout of 12 columns, with the same symbols for each field that has bits. */
    private static LteUplink uplink(Modulation mod, int dataSymbols, Map<LteField, int[]> fields, int symbols) {
        return new LteUplink(
                mod,
                12,
                dataSymbols,
                fields.entrySet().stream()
                        .filter(field -> field.getValue().length > 0)
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, field -> new LteUplink.Amount(field.getValue().length, symbols))));
    }

    private static int[] llrs(int[] bits) {
        return Arrays.stream(bits).map(bit -> 8 - 16 * bit).toArray();
    }

    private static int[] bits(String text) {
        return Field.bits("in").parse(text);
    }
}
