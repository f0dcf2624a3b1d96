package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What random frames do not reach in {@code crc-attach} and {@code crc-check}. */
class CrcCoresTest {
    private static final Field IN = Field.bits("in");
    private static final int LARGEST_NR_BLOCK = 1_277_992;

    @ParameterizedTest
    @CsvSource({
        "crc-check, 24",
        "crc-check crc=umts24 lanes=1, 24",
        "crc-check crc=umts16 lanes=5 max-length=100, 16",
        "crc-check crc=0x107 lanes=32, 8"
    })
    void zerosAreRefusedUntilTheyOutgrowTheCrcAndAreThenOk(String words, int width) {
        Variant checker = Variants.of(words);
        var results = new ArrayList<Optional<Frame>>();
        try (var rtl = new RtlEngine(checker)) {
            for (int length = 1; length <= width; length++) {
                Frame tooShort = frame(checker, new int[length]);
                assertThatThrownBy(() -> checker.newModel().apply(tooShort)).hasMessageContaining("no payload");
                rtl.send(tooShort, results::add);
                rtl.send(frame(checker, new int[width + length]), results::add);
            }
            rtl.finish();
        }
        for (int length = 1; length <= width; length++) {
            assertThat(results.get(2 * length - 2)).isEmpty();
            assertThat(checker.format().formatOutput(results.get(2 * length - 1).orElseThrow()))
                    .isEqualTo("out=" + "0".repeat(length) + " ok=1");
        }
    }

    @Test
    void theLargestNrBlockPassesBothCores() {
        int[] block = new Random(1).ints(LARGEST_NR_BLOCK, 0, 2).toArray();
        int[] word = inRtl("crc-attach crc=0x107 lanes=32", block).get("out");
        assertThat(Arrays.mismatch(word, new Crc(8, 7, false).append(block))).isNegative();
        Frame checked = inRtl("crc-check crc=0x107 lanes=32", word);
        assertThat(Arrays.mismatch(checked.get("out"), block)).isNegative();
        assertThat(checked.get("ok")).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({
        "16, 31C3",
        "24a, CDE703",
        "24B, 23EF52",
        "umts16, C38C",
        "umts24, 4AF7C4",
        "0x1864cfb, CDE703",
        "0x107, F4",
        "0x104C11DB7, 89A1897F"
    })
    void eachNameAndPolynomialGivesItsCheckValue(String crc, String remainder) {
        String digits = "0x313233343536373839";
        Frame result = Variants.of("crc-attach crc=" + crc).newModel().apply(Frame.of(IN, IN.parse(digits)));
        assertThat(result.get("out")).isEqualTo(IN.parse(digits + remainder));
    }

    @ParameterizedTest
    @CsvSource({
        "crc=24, is no CRC",
        "crc=0x, is no CRC",
        "crc=0x1, degree 1 to 32",
        "crc=0x304C11DB7, degree 1 to 32",
        "crc=0x8408, lacks the term 1",
        "max-length=24, allow a length of at least 25",
        "length=24, allow a length of at least 25"
    })
    void aBadParameterIsRefusedWithItsFix(String choice, String reason) {
        assertThatThrownBy(() -> Variants.of("crc-check " + choice))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    private static Frame inRtl(String words, int[] bits) {
        Variant core = Variants.of(words);
        try (var rtl = new RtlEngine(core)) {
            return rtl.apply(frame(core, bits));
        }
    }

    private static Frame frame(Variant core, int[] bits) {
        return core.format().complete(Frame.of(IN, bits));
    }
}
