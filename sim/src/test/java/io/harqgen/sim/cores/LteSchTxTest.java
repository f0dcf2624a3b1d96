package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mistakes that other encoders and transmitters have made. The expectations are worked out by hand. */
class LteSchTxTest {
    private static final Field BITS = Field.bits("bits");

    /** A single 1 at the end leaves encoder 1 in the state whose tail is 0, 1, 1, 0, 1, 1. */
    @ParameterizedTest
    @EnumSource
    void theTailIsDealtToTheStreamsInTurn(Engine engine) {
        assertThat(encoded(engine, 39)).map(stream -> stream.substring(40, 42)).containsExactly("00", "11", "11");
    }

    /** For K = 40, encoder 2 takes bit 13 at step 1. The inverse permutation would take it at step 9. */
    @ParameterizedTest
    @EnumSource
    void encoderTwoTakesThePermutationAndNotItsInverse(Engine engine) {
        assertThat(encoded(engine, 13).get(2).indexOf('1')).isEqualTo(1);
        assertThat(encoded(engine, 19).get(2).indexOf('1')).isEqualTo(3);
    }

    /**
     * A = 496 has K = 528, 8 fillers and 12 dummies, so bit i lies in cell i + 20. The selection starts in column 8, and
     * meets its first filler at the top of column 12.
     */
    @ParameterizedTest
    @EnumSource
    void aSelectionMayEndBeforeOrAmongTheFillers(Engine engine) {
        int[] block = new Random(1).ints(496, 0, 2).toArray();
        int[] d0 = Crc.CRC24A.append(block);
        String expected = BITS.format(IntStream.of(8, 24, 4, 20, 12)
                .flatMap(column -> IntStream.iterate(column - 20, bit -> bit < 524, bit -> bit + 32))
                .filter(bit -> bit >= 0)
                .map(bit -> d0[bit])
                .toArray());
        List<Integer> lengths = List.of(2, 16, 64, 66, 68, 80);
        String frames = lengths.stream()
                .map(length -> "length=%d in=%s\n".formatted(length, BITS.format(block)))
                .collect(Collectors.joining());
        assertThat(sent(engine, frames))
                .isEqualTo(lengths.stream()
                        .map(length -> expected.substring(0, length))
                        .toList());
    }

    /** Every size modulo 8, at each end of the range of one code block. */
    @Test
    void aBlockThatIsNotWholeBytesIsTheSameOnBothEngines() {
        String frames = IntStream.concat(IntStream.rangeClosed(1, 17), IntStream.rangeClosed(6113, 6129))
                .mapToObj(a -> frame("length=7000 rv=3", a))
                .collect(Collectors.joining());
        assertThat(sent(Engine.RTL, frames)).hasSize(34).isEqualTo(sent(Engine.MODEL, frames));
    }

    @Test
    void theLargestBlockAndTheLongestTransmissionAreTheSameOnBothEngines() {
        String frames = frame("mod=256qam layers=4 length=460832 nir=600000 rv=2 scramble=1 c-init=2147483647", 391_656)
                + frame("mod=256qam length=2097144 rv=1", 6120);
        assertThat(sent(Engine.RTL, frames)).isEqualTo(sent(Engine.MODEL, frames));
    }

    /** Its 14,400 symbols leave almost without a gap. */
    @Test
    void aCategoryFourBlockTakesAClockASymbol() {
        String frame = frame("mod=64qam length=86400 nir=114192", 75_376);
        assertThat(Engine.clocks("lte-sch-tx", frame.repeat(3)) - Engine.clocks("lte-sch-tx", frame.repeat(2)))
                .isBetween(14_400, 14_500);
    }

    private static String frame(String settings, int a) {
        return "%s in=%s\n"
                .formatted(settings, BITS.format(new Random(a).ints(a, 0, 2).toArray()));
    }

    /** The three streams, for a block of 40 bits with a single 1. */
    private static List<String> encoded(Engine engine, int one) {
        String block = "in=" + "0".repeat(one) + "1" + "0".repeat(39 - one);
        return values(engine.results("lte-turbo-encoder", block));
    }

    private static List<String> sent(Engine engine, String frames) {
        return values(engine.results("lte-sch-tx", frames));
    }

    private static List<String> values(String fields) {
        return Arrays.stream(fields.strip().split("\\s+", -1))
                .map(field -> BITS.format(BITS.parse(field.substring(field.indexOf('=') + 1))))
                .toList();
    }
}
