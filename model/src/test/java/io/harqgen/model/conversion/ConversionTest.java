package io.harqgen.model.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Labelling;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest {
    private static final Field BITS = Field.bits("bits");

    private static List<Conversion> modes(String text) {
        return text.chars()
                .mapToObj(letter -> Domain.choice(Conversion.class).parse(Character.toString(letter)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "THREE_GPP, 0b23, 1011000000000100, none, 1011110100110111",
        "THREE_GPP, 0q4, 101100000000, none, 101101001111",
        "RING, 11, 11110110, none, 11100110",
        "THREE_GPP, 223, 000000000000, 110000100100, 001100000000"
    })
    void convertsUnlessAProtectedBitWouldBeLost(
            Labelling labelling, String modes, String in, String protect, String out) {
        assertThat(BITS.format(Conversion.apply(BITS.parse(in), modes(modes), BITS.parse(protect), labelling)))
                .isEqualTo(out);
    }

    @ParameterizedTest
    @CsvSource({
        "THREE_GPP, 01, use labelling=ring",
        "RING, 0b, use labelling=3gpp",
        "THREE_GPP, q0, no plain symbol",
        "THREE_GPP, 2b, no plain symbol"
    })
    void refusesModesThatCannotWork(Labelling labelling, String modes, String reason) {
        assertThatThrownBy(() -> Conversion.apply(new int[8], modes(modes), new int[0], labelling))
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 3, 00000000, 00000000",
        "false, 4, 00000000, 00000004",
        "false, 14, 00000000, 00020004",
        "false, 20, 00000000, 00200304",
        "true, 20, 00000000, 00003034",
        "false, 14, 00000018, 00020030",
        "false, 20, ffffff0f, 00000030"
    })
    void controllerConvertsMoreSymbolsWithMoreVariationAndMoreBitsWithLessSinr(
            boolean away, int variation, String protect, String modes) {
        var controller = new ConversionController(List.of(4, 14, 20), List.of(3, 6), away);
        int[] masks = protect.chars().map(digit -> Character.digit(digit, 16)).toArray();
        assertThat(controller.choose(variation, new int[] {9, 8, 7, 6, 5, 4, 3, 2}, masks))
                .isEqualTo(modes(modes));
    }

    @ParameterizedTest
    @CsvSource({
        "RING, 00000000, 01020304",
        "RING, 77777777, 01010101",
        "RING, 88880137, 00002321",
        "PAIRS, 00000000, 0q0q0q0b",
        "PAIRS, fff00001, 000q0q00"
    })
    void controllerClimbsTheOtherLadders(ModeLadder ladder, String protect, String modes) {
        List<Integer> sinrs = List.of(3, 5, 7).subList(0, ladder.modes().size() - 1);
        var controller = new ConversionController(List.of(1, 2, 3, 4), sinrs, false, ladder);
        int[] masks = protect.chars().map(digit -> Character.digit(digit, 16)).toArray();
        assertThat(controller.choose(9, new int[] {9, 8, 7, 6, 5, 4, 3, 2}, masks))
                .isEqualTo(modes(modes));
    }
}
