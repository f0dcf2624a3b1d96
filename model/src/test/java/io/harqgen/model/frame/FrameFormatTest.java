package io.harqgen.model.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameFormatTest {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.signedWords("out", 6);
    private static final Setting<Integer> LENGTH =
            Setting.of("length", "", Domain.range(1, 99)).fromData(frame -> frame.get(IN).length);
    private static final Setting<Integer> STEP =
            Setting.of("e-plus", "", Domain.range(1, 20)).orElse(2);
    private static final FrameFormat FORMAT = new FrameFormat(List.of(LENGTH, STEP), List.of(IN), List.of(OUT));

    private static Frame parse(String line) {
        return FORMAT.parse(line).orElseThrow();
    }

    @Test
    void fillsInDefaultsAndSizes() {
        Frame frame = parse("in=0xA5 # a comment");
        assertThat(frame.get(IN)).containsExactly(1, 0, 1, 0, 0, 1, 0, 1);
        assertThat(frame.get(LENGTH)).isEqualTo(8);
        assertThat(frame.get(STEP)).isEqualTo(2);
        assertThat(FORMAT.parse("  # only a comment")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "in=012|in: '2' at character 3 is not a bit",
                "in=1 e-plus=21|e-plus: '21' is out of range; use 1 to 20",
                "in=1 e-pluss=2|did you mean 'e-plus'?",
                "in=1 in=0|'in' is given twice",
                "e-plus=1|in is missing",
                "in=1 length=2|length=2, but the data makes it 1",
                "in=1 out=1,32|out: position 1: '32' is out of range; use -32 to 31",
                "in=1 0101|'0101' is not key=value"
            })
    void namesTheFieldAndTheFix(String line, String message) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void refusesAFrameThatContradictsAPin() {
        var pinned = new FrameFormat(List.of(STEP.pinnedTo(3)), List.of(IN), List.of());
        assertThat(pinned.parse("in=1").orElseThrow().get(STEP)).isEqualTo(3);
        assertThatThrownBy(() -> pinned.parse("in=1 e-plus=2")).hasMessageContaining("pinned to 3");
    }

    @Test
    void findsTheFirstDifference() {
        assertThat(FORMAT.firstDifference(Frame.of(OUT, 1, -2, 3), Frame.of(OUT, 1, 2, 4)))
                .hasValue("field out differs at position 1: expected -2, got 2");
        assertThat(FORMAT.firstDifference(Frame.of(OUT, 1, 2), Frame.of(OUT, 1)).orElseThrow())
                .contains("expected 2, got the end");
        assertThat(FORMAT.firstDifference(Frame.EMPTY, Frame.of(OUT, 1))).isEmpty();
    }

    @Property(seed = "1", tries = 200)
    void itemsOfAnyWidthSurviveTheirText(
            @ForAll @IntRange(min = 1, max = 32) int width, @ForAll boolean signed, @ForAll long seed) {
        var field = new Field("words", width, signed);
        int[] items = new Random(seed).longs(20).mapToInt(field::item).toArray();
        assertThat(field.parse(field.format(items))).isEqualTo(items);
    }

    @Test
    void aSettingThatComesOutAgainMayStandTwiceInALine() {
        var tag = Setting.of("tag", "", Domain.range(0, 9));
        var echoing = new FrameFormat(List.of(tag), List.of(), List.of(Field.words("tag", 4)));
        assertThat(echoing.parse("tag=3 tag=3").orElseThrow().get(tag)).isEqualTo(3);
        assertThatThrownBy(() -> echoing.parse("tag=3 tag=4")).hasMessageContaining("given twice");
    }
}
