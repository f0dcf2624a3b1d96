package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Impossible settings that random frames seldom meet. Model and Verilog must both refuse them, and the next frame be right. */
class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hsdsch-harq      | mod=qpsk codes=1 xrv=0 nir=7 in=0xC0FFEE                       | below the 8 systematic bits
            hsdsch-harq      | mod=qpsk codes=1 xrv=0 nir=9 in=0xC0FFEE                       | repetition cannot place
            hsdsch-harq      | mod=qpsk codes=1 xrv=0 nir=99 in=0xC0FF                        | multiple of 3
            hsdsch-tx        | mod=qpsk codes=1 xrv=0 nir=51 in=0xC0FFEE                      | below the 52 systematic bits
            hsdsch-tx        | mod=qpsk codes=1 xrv=0 nir=53 in=0xC0FFEE                      | repetition cannot place
            rate-matcher     | mode=repeat e-ini=1 e-plus=0 e-minus=1 in=101                  | for ever
            rate-matcher     | mode=select e-ini=0 e-plus=0 e-minus=0 in=101                  | for ever
            stream-rate-matcher | r=2 r-max=2 in=101101                                      | not a version
            lte-rate-matcher | ncb=1 length=9 d0=0x35A7C91E04B d1=0xCBD7C3A9156 d2=0x4EECB08D2F7 | no bit to send
            lte-rate-matcher | ncb=65 filler=44 length=9 d0=0x35A7C91E04B d1=0xCBD7C3A9156 d2=0x4EECB08D2F7 | no bit to send
            lte-rate-matcher places=8 max-k=300 | ncb=1 length=9 d0=0x35A7C91E04B d1=0xCBD7C3A9156 d2=0x4EECB08D2F7 | no bit to send
            lte-turbo-encoder | in=0x123456789AB                                              | use 40 or 48
            lte-sch-tx       | length=48 nir=3 in=0x1234                                      | under 4 places
            lte-sch-tx       | length=48 mod=64qam layers=3 in=0x1234                         | a multiple of 18
            nr-rate-matcher  | bg=2 zc=2 ncb=10 filler-start=0 filler=10 length=8 in=0xDAB4C91E04B35A7CBD7C3A915 | no bit to send
            bit-converter    | modes=01 in=10110000                                           | does not suit
            bit-converter    | modes=2b in=10110000                                           | no plain symbol
            """)
    void bothRefuse(String core, String line, String reason) {
        Variant variant = Variants.of(core);
        Frame impossible = variant.format().parse(line).orElseThrow();
        assertThatThrownBy(() -> variant.newModel().apply(impossible))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);

        Frame legal = variant.format().parse(variant.notes().example()).orElseThrow();
        try (var rtl = new RtlEngine(variant)) {
            assertThatThrownBy(() -> rtl.apply(impossible)).hasMessageContaining("the core refused");
            assertThat(variant.format().firstDifference(variant.newModel().apply(legal), rtl.apply(legal)))
                    .isEmpty();
        }
    }

    @Test
    void aChainRefusesACodeWordThatEndsInTheWrongLaneOfTheRightBeat() {
        Variant chain = Variants.of("multiplexer+nr-rate-matcher max-zc=7 nr-rate-matcher-length=24");
        String half = "10".repeat(25);
        Frame right = chain.format()
                .complete(chain.format()
                        .parse("bg=2 zc=2 a=" + half + " b=" + half)
                        .orElseThrow());
        Frame tooLong = right;
        for (Field field : chain.format().inputs()) {
            tooLong = tooLong.with(field, new int[51]);
        }
        Frame wrong = tooLong.withCode(chain.settingsWord().fields().get(0), 51);
        try (var rtl = new RtlEngine(chain)) {
            assertThatThrownBy(() -> rtl.apply(wrong)).hasMessageContaining("the core refused");
            assertThat(rtl.apply(right).get("out"))
                    .isEqualTo(chain.newModel().apply(right).get("out"));
        }
    }

    @Test
    void aChainRefusesAShortLastBeatForAStageThatTakesWholeOnes() {
        Variant chain = Variants.of("rate-matcher+bit-converter mode=repeat e-minus=316");
        Frame threeBits = chain.format()
                .complete(chain.format()
                        .parse("e-ini=99999 e-plus=1 in=101 modes=0")
                        .orElseThrow());
        Frame fourBits = chain.format()
                .complete(chain.format()
                        .parse("e-ini=99999 e-plus=1 in=1011 modes=0")
                        .orElseThrow());
        try (var rtl = new RtlEngine(chain)) {
            assertThatThrownBy(() -> rtl.apply(threeBits)).hasMessageContaining("the core refused");
            assertThat(rtl.apply(fourBits).get("out")).containsExactly(1, 0, 1, 1);
        }
    }

    @Test
    void aRateMatcherThatLosesEveryBitSendsOneEmptyBeat() {
        Variant matcher = Variants.of("rate-matcher");
        try (var rtl = new RtlEngine(matcher)) {
            assertThat(rtl.apply(matcher.format()
                                    .parse("mode=puncture e-ini=1 e-plus=1 e-minus=1048575 in=0xFFFFFF")
                                    .orElseThrow())
                            .get("out"))
                    .isEmpty();
        }
    }
}
