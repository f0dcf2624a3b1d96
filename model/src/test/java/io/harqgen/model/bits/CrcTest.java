package io.harqgen.model.bits;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CrcTest {
    private static final Field BITS = Field.bits("bits");
    private static final String DIGITS = "0x" + HexFormat.of().formatHex("123456789".getBytes(US_ASCII));
    private static final Crc CKSUM = new Crc(32, 0x04C1_1DB7, false);

    static List<Crc> crcs() {
        return List.of(Crc.CRC16, Crc.CRC24A, Crc.CRC24B, Crc.UMTS16, Crc.UMTS24, CKSUM, new Crc(1, 1, false));
    }

    @Test
    void givesThePublishedCheckValues() {
        assertCheckValue(Crc.CRC16, "31C3");
        assertCheckValue(Crc.CRC24A, "CDE703");
        assertCheckValue(Crc.CRC24B, "23EF52");
        // POSIX inverts this to 765E7680.
        assertCheckValue(CKSUM, "89A1897F");
    }

    @Test
    void umtsSendsTheSameRemaindersBackwards() {
        assertCheckValue(Crc.UMTS16, "C38C");
        assertCheckValue(Crc.UMTS24, "4AF7C4");
    }

    @ParameterizedTest
    @MethodSource("crcs")
    void holdsUntilAnyBitIsFlipped(Crc crc) {
        int[] word = crc.append(new Random(1).ints(50, 0, 2).toArray());
        assertThat(crc.holds(word)).isTrue();
        for (int k = 0; k < word.length; k++) {
            int[] wrong = word.clone();
            wrong[k] ^= 1;
            assertThat(crc.holds(wrong)).as("bit %d", k).isFalse();
        }
    }

    @Test
    void zerosHoldUnlessTheyAreFewerThanTheCrc() {
        assertThat(Crc.CRC16.holds(new int[16])).isTrue();
        assertThat(Crc.CRC16.holds(new int[15])).isFalse();
    }

    @Test
    void refusesWhatIsNoGenerator() {
        assertThatThrownBy(() -> new Crc(16, 0x11021, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("leave out its highest term");
        assertThatThrownBy(() -> new Crc(33, 1, false)).hasMessageContaining("1 to 32 bits");
    }

    private static void assertCheckValue(Crc crc, String remainder) {
        assertThat(crc.append(BITS.parse(DIGITS))).isEqualTo(BITS.parse(DIGITS + remainder));
    }
}
