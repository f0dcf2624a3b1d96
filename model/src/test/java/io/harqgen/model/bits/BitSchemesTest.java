package io.harqgen.model.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.PartialSwap.Part;
import io.harqgen.model.frame.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitSchemesTest {
    private static final Field BITS = Field.bits("bits");
    private static final BitPattern REVERSE = BitPattern.parse("2,1,0");

    @ParameterizedTest
    @CsvSource({
        "6, SECOND, 100110100110, 100110001011",
        "6, FIRST, 100110100110, 001011100110",
        "6, NONE, 100110100110, 100110100110",
        "3, BOTH, 10011010, 00101110",
        "0, SECOND, 10, 10"
    })
    void partialSwapActsOnWholeGroupsOfItsPart(int split, Part part, String in, String out) {
        assertThat(BITS.format(PartialSwap.apply(BITS.parse(in), REVERSE, split, part)))
                .isEqualTo(out);
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, 4, 9})
    void partialSwapRefusesASplitOffTheGroupsOrBeyondTheFrame(int split) {
        assertThatThrownBy(() -> PartialSwap.apply(new int[8], REVERSE, split, Part.BOTH))
                .hasMessageContaining("use 0 to 6");
    }

    @Test
    void multiplexerSendsWhatIsLeftOfAThenOfB() {
        assertThat(BITS.format(Multiplexer.apply(BITS.parse("1111111"), BITS.parse("0000000"), 3)))
                .isEqualTo("11100011100010");
        assertThat(Multiplexer.apply(new int[] {1, 2, 3, 4, 5}, new int[] {6, 7, 8, 9, 10}, 3))
                .containsExactly(1, 2, 3, 6, 7, 8, 4, 5, 9, 10);
    }

    @Test
    void patternNamesTheInputOfEachOutput() {
        assertThat(BitPattern.parse("2,3,~0,~1").apply(new int[] {1, 0, 0, 1}, 0, 4))
                .containsExactly(0, 1, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,0|listed twice", "1,2|out of range", "0,x|is not a position", "0,,1|is not a position"})
    void patternMustBeAPermutation(String text, String reason) {
        assertThatThrownBy(() -> BitPattern.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Property(seed = "1", tries = 200)
    void inverseUndoesAnyPattern(@ForAll @IntRange(min = 1, max = 64) int length, @ForAll long seed) {
        var random = new Random(seed);
        var entries = new ArrayList<>(IntStream.range(0, length)
                .mapToObj(i -> (random.nextBoolean() ? "~" : "") + i)
                .toList());
        Collections.shuffle(entries, random);
        BitPattern pattern = BitPattern.parse(String.join(",", entries));
        int[] bits = random.ints(3L * length, 0, 2).toArray();
        assertThat(pattern.inverse().apply(pattern.apply(bits, 0, bits.length), 0, bits.length))
                .isEqualTo(bits);
        assertThat(BitPattern.parse(pattern.toString())).isEqualTo(pattern);
    }
}
