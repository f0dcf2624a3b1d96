package io.harqgen.model.nr.control;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.frame.Field;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrControlCodeTest {
    private static final OptionalInt PLAIN = OptionalInt.empty();

    private final RandomGenerator random = new SplittableRandom(1);
    private final ListDecoder decoder = new ListDecoder(8, 8);

    @Test
    void theCrcsOfTheUsualTextAreTheKnownOnes() {
        int[] text = bits("0x313233343536373839");
        assertThat(Crc.CRC6.append(text)).endsWith(bits("010101"));
        assertThat(Crc.CRC11.append(text)).endsWith(bits("10111001010"));
        assertThat(Crc.CRC24C.append(text)).endsWith(bits("0xF48279"));
    }

    @Test
    void workedExamplesGiveTheirBits() {
        assertThat(new NrDci(24, 108, 17_921, PLAIN).encode(bits("0xC0FFEE")))
                .isEqualTo(bits("0xF96936C31817488BE7717B126FA"));
        assertThat(new NrBch(321, 8, OptionalInt.of(5)).encode(bits("0xC0FFEEA8")))
                .startsWith(bits("0x7BF9C4834050A3A3"));
        assertThat(uci(12, 48).encode(bits("0xABC"))).isEqualTo(bits("0x615F89552573"));
        assertThat(uci(5, 32).encode(bits("10110"))).isEqualTo(bits("0x9C4312F7"));
        assertThat(new NrUci(2, 12, Modulation.QAM16, PLAIN, 0).encode(bits("10")))
                .isEqualTo(bits("101111110111"));
        assertThat(new NrUci(1, 12, Modulation.QAM64, OptionalInt.of(12_345), 0).encode(bits("1")))
                .isEqualTo(bits("111111001111"));
    }

    @Test
    void everyKindOfMessageComesBackAndSilenceNeverPasses() {
        for (int trial = 0; trial < 100; trial++) {
            int dciBits = random.nextInt(1, NrDci.MOST_BITS + 1);
            int uciBits = 1 + random.nextInt(1 + ((NrUci.MOST_BITS - 1) >> random.nextInt(9)));
            OptionalInt seed = OptionalInt.of(random.nextInt(Integer.MAX_VALUE));
            for (NrControlCode code : List.of(
                    new NrDci(dciBits, NrDci.shortest(dciBits) + random.nextInt(700), random.nextInt(65_536), seed),
                    new NrBch(
                            random.nextInt(1008),
                            NrBch.BLOCK_COUNTS.get(trial % 3),
                            OptionalInt.of(random.nextInt(64))),
                    new NrUci(
                            uciBits,
                            4 * (NrUci.shortest(uciBits) / 4 + 5 + random.nextInt(200)),
                            Modulation.QAM16,
                            seed,
                            0))) {
                assertComesBack(code, random.ints(code.messageBits(), 0, 2).toArray());
                assertThat(code.decode(new int[code.length()], decoder).ok()).isFalse();
            }
        }
    }

    @Test
    void aMessageOfZerosThatWasReallySentPasses() {
        assertComesBack(uci(40, 200), new int[40]);
    }

    /** With the opposite sign, all of u but its last bit still comes out right. */
    @Test
    void aPositiveLlrMeansZero() {
        NrUci code = uci(40, 256);
        int[] sent = code.encode(random.ints(40, 0, 2).toArray());
        assertThat(code.decode(llrs(sent, 8), new ListDecoder(1, 8)).ok()).isTrue();
        assertThat(code.decode(llrs(sent, -8), new ListDecoder(1, 8)).ok()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"8, 29", "8, 30", "8, 31", "64, 29", "64, 30", "64, 31"})
    void theLastBitsOfTheBroadcastMessageAreSent(int lmax, int bit) {
        int[] message = new int[NrBch.BITS];
        message[bit] = 1;
        assertComesBack(new NrBch(7, lmax, PLAIN), message);
    }

    @ParameterizedTest
    @CsvSource({"1706, 4000", "1705, 4001", "361, 1089"})
    void theLargestMessageAndOddSizesTakeTwoBlocks(int a, int length) {
        NrUci code = uci(a, length);
        int[] message = random.ints(a, 0, 2).toArray();
        assertThat(code.blocks()).hasSize(2);
        assertThat(Arrays.copyOfRange(code.encode(message), length / 2 * 2, length))
                .isEqualTo(new int[length % 2]);
        assertComesBack(code, message);
    }

    @Test
    void twoBlocksMustBothBeHeard() {
        NrUci code = uci(400, 1200);
        int[] llrs = llrs(code.encode(new int[400]), 8);
        Arrays.fill(llrs, 0, 600, 0);
        assertThat(code.decode(llrs, decoder).ok()).isFalse();
    }

    @Test
    void everyRepeatOfTwoBitsCounts() {
        NrUci code = uci(2, 18);
        int[] llrs = llrs(code.encode(bits("10")), 8);
        System.arraycopy(llrs(code.encode(bits("01")), 12), 12, llrs, 12, 6);
        assertThat(code.decode(llrs, decoder).bits()).isEqualTo(bits("10"));
    }

    @Test
    void oneOrTwoBitsRepeatWithTheirOwnPeriodAndNotWith32() {
        assertThat(uci(2, 48).encode(bits("10"))).isEqualTo(bits("101".repeat(16)));
        assertThat(new NrUci(1, 48, Modulation.QAM64, PLAIN, 0).encode(bits("0")))
                .isEqualTo(bits("001111".repeat(8)));
    }

    /** S is 12 and W is 36, so 4 S^2 is 16 W. */
    @Test
    void dtxIsMetAtEquality() {
        int[] llrs = {3, 3, 3, 3};
        assertThat(new NrUci(1, 4, Modulation.PI2_BPSK, PLAIN, 16)
                        .decode(llrs, decoder)
                        .ok())
                .isTrue();
        assertThat(new NrUci(1, 4, Modulation.PI2_BPSK, PLAIN, 17)
                        .decode(llrs, decoder)
                        .ok())
                .isFalse();
    }

    /** Each point is where a floating-point decoder loses 1% of the blocks; 0.2 dB worse would be about 2%. */
    @ParameterizedTest
    @CsvSource({"1, 4.52", "2, 3.80", "4, 3.36", "8, 3.07"})
    void eachListReachesItsErrorRate(int paths, double esN0Db) {
        var code = new NrDci(40, 108, 1, PLAIN);
        var list = new ListDecoder(paths, 8);
        double esN0 = Math.pow(10, esN0Db / 10);
        long errors = IntStream.range(0, 6000)
                .filter(trial -> {
                    int[] message = random.ints(40, 0, 2).toArray();
                    int[] llrs = Arrays.stream(code.encode(message))
                            .map(bit -> (int)
                                    Math.round(8 * (esN0 * (1 - 2 * bit) + Math.sqrt(esN0) * random.nextGaussian())))
                            .map(llr -> Math.max(-32, Math.min(31, llr)))
                            .toArray();
                    return !Arrays.equals(code.decode(llrs, list).bits(), message);
                })
                .count();
        assertThat(errors).isBetween(35L, 90L);
    }

    private void assertComesBack(NrControlCode code, int[] message) {
        ControlMessage found = code.decode(llrs(code.encode(message), 8), decoder);
        assertThat(found.bits()).isEqualTo(message);
        assertThat(found.ok()).isTrue();
    }

    private static NrUci uci(int a, int length) {
        return new NrUci(a, length, Modulation.QPSK, PLAIN, 0);
    }

    private static int[] llrs(int[] bits, int size) {
        return Arrays.stream(bits).map(bit -> size * (1 - 2 * bit)).toArray();
    }

    private static int[] bits(String text) {
        return Field.bits("in").parse(text);
    }
}
