package io.harqgen.model.turbo;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.hsdpa.Crc24;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.lte.QppInterleaver;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowedDecoderTest {
    private static final Stopping ONCE = new Stopping(1, true);

    private final SplittableRandom random = new SplittableRandom(1);

    /** Limits on the extrinsic costs bite hardest here, and most after many iterations. */
    @ParameterizedTest
    @ValueSource(ints = {4, 6, 16})
    void cleanBlocksAtFullScaleDecodeAndStayDecoded(int llrBits) {
        for (int k : new int[] {40, 264, 2048}) {
            int[] bits = randomBits(k);
            int[] word = TurboEncoder.encode(bits, QppInterleaver.of(k).permutation());
            decodes(new WindowedDesign(Trellis.BINARY, llrBits, 8), TurboCode.lte(k), word, bits);
        }
        for (int k : new int[] {41, 515}) {
            int[] bits = randomBits(k);
            decodes(new WindowedDesign(Trellis.BINARY, llrBits, 1), TurboCode.umts(k), TurboEncoder.encode(bits), bits);
        }
        for (int n : new int[] {24, 108, 480}) {
            int[] bits = randomBits(2 * n);
            int[] word = Arrays.stream(CtcEncoder.encode(bits))
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            decodes(new WindowedDesign(Trellis.DUO_BINARY, llrBits, 1), TurboCode.ctc(CtcSize.of(n)), word, bits);
        }
    }

    @Test
    void aCrcStopsTheFirstIterationThatItHoldsIn() {
        int[] block = Crc.CRC24B.append(randomBits(488));
        var decoder = new WindowedDecoder(new WindowedDesign(Trellis.BINARY, 6, 1), TurboCode.lte(512));
        int[] llrs = fullScale(TurboEncoder.encode(block, QppInterleaver.of(512).permutation()), 6);

        WindowedDecoder.Result right = decoder.decode(llrs, Stopping.USUAL, Optional.of(Crc.CRC24B::holds));
        assertThat(List.of(right.ok(), right.passes())).containsExactly(true, 2);
        WindowedDecoder.Result wrong = decoder.decode(llrs, Stopping.USUAL, Optional.of(Crc.CRC24A::holds));
        assertThat(List.of(wrong.ok(), wrong.passes())).containsExactly(false, 16);
    }

    @Test
    void aBlockOfZerosThatWasReallySentIsOk() {
        var decoder = new WindowedDecoder(new WindowedDesign(Trellis.BINARY, 6, 1), TurboCode.lte(40));
        assertThat(decoder.decode(fullScale(new int[132], 6), ONCE, Optional.of(Crc.CRC24A::holds))
                        .ok())
                .isTrue();
    }

    @Test
    void silenceDecodesToOnesAndIsNotOk() {
        for (TurboCode code : List.of(TurboCode.lte(40), TurboCode.umts(41), TurboCode.ctc(CtcSize.of(24)))) {
            WindowedDecoder.Result result = new WindowedDecoder(new WindowedDesign(code.trellis(), 6, 1), code)
                    .decode(new int[code.codedBits()], Stopping.USUAL, Optional.empty());
            assertThat(result.bits()).containsOnly(1);
            assertThat(result.ok()).isFalse();
        }
    }

    @Test
    void noCrcAcceptsTheOnesOfSilenceAtAnyBlockSize() {
        for (QppInterleaver size : QppInterleaver.ALL) {
            assertThat(List.of(Crc.CRC24A, Crc.CRC24B)).noneMatch(crc -> crc.holds(ones(size.k())));
        }
        for (CtcSize size : CtcSize.values()) {
            int[] ones = ones(2 * size.n());
            assertThat(List.of(Crc.CRC16, Crc.CRC24A, Crc.CRC24B, Crc.UMTS16, Crc.UMTS24))
                    .noneMatch(crc -> crc.holds(ones) || crc.holds(Scrambler.CTC.apply(ones)));
        }
        int[] descrambled = Scrambler.HSDSCH.apply(ones(Segmentation.MAX_BLOCK + Crc24.BITS));
        // The remainder of each size follows from the one before.
        int remainder = 0;
        for (int size = 1; size <= Segmentation.MAX_BLOCK; size++) {
            remainder = (remainder << 1) ^ (((remainder >> 23) ^ descrambled[size - 1]) & 1) * Crc24.POLYNOMIAL;
            int following = 0;
            for (int power = 0; power < Crc24.BITS; power++) {
                following |= descrambled[size + power] << power;
            }
            assertThat(remainder & 0xFF_FFFF).as("A = %d", size).isNotEqualTo(following);
        }
    }

    private static void decodes(WindowedDesign design, TurboCode code, int[] word, int[] bits) {
        var decoder = new WindowedDecoder(design, code);
        int[] llrs = fullScale(word, design.llrBits());
        for (Stopping stopping : List.of(ONCE, Stopping.USUAL, new Stopping(32, false))) {
            assertThat(decoder.decode(llrs, stopping, Optional.empty()).bits()).isEqualTo(bits);
        }
    }

    private static int[] fullScale(int[] word, int llrBits) {
        int limit = 1 << (llrBits - 1);
        return Arrays.stream(word).map(bit -> bit == 0 ? limit - 1 : -limit).toArray();
    }

    private static int[] ones(int count) {
        return IntStream.generate(() -> 1).limit(count).toArray();
    }

    private int[] randomBits(int count) {
        return random.ints(count, 0, 2).toArray();
    }
}
