package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.ctc.SwapPlan;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results worked out by hand from the definitions, on both engines. */
class TransmitterExamplesTest {
    private static final String BLOCK = " in=0xACBCD2114DAE";

    private static String run(String core, String frames) {
        return Engine.RTL.results(core, frames);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rearranger            | mod=16qam rearrange=c2 in=1011          | out=1101
            rearranger            | mod=16qam rearrange=c2 inverse=1 in=1101 | out=1011
            rearranger            | mod=64qam rearrange=ends in=110000      | out=011000
            rearranger            | mod=qpsk rearrange=ends in=10           | out=10
            rearranger pad=1 mods=8psk,16qam | mod=16qam rearrange=c2 in=101100 | out=11010011
            rearranger pad=1 mods=8psk,16qam | mod=8psk rearrange=b1 in=1001    | out=001001
            rearranger pad=1 mods=8psk,16qam | mod=8psk rearrange=b2 in=100     | out=010
            rearranger pad=1 mods=8psk,16qam | mod=8psk rearrange=b3 in=100     | out=101
            stream-rate-matcher   | length0=4 length1=2 length2=2 r-max=2 r=0 in=101100101110 | out=11001110
            stream-rate-matcher   | length0=4 length1=2 length2=2 r-max=2 r=1 in=101100101110 | out=10111011
            qam-mapper            | mod=bpsk in=01                          | i=1,-1 q=0,0
            qam-mapper            | mod=256qam in=0000000011111111          | i=5,-15 q=5,-15
            qam-mapper iq-bits=16 | mod=16qam in=0110                    | i=15543 q=-5181
            qam-mapper iq-bits=16 | mod=8psk in=000001011110             | i=16384,11585,0,-16384 q=0,11585,16384,0
            qam-mapper labelling=ring iq-bits=11 | mod=16qam in=00001010 | i=162,-486 q=486,162
            """)
    void symbolCores(String core, String frame, String result) {
        assertThat(run(core, frame)).isEqualTo(result);
    }

    @Test
    void subpacketsWrapAndReverse() {
        String codeword = run("ctc-tx", BLOCK).substring("out=".length());
        String third = codeword.repeat(3).substring(200, 300);
        assertThat(run("ctc-tx", "length=100 spid=2" + BLOCK)).isEqualTo("out=" + third);
        assertThat(run("ctc-tx", "length=100 spid=2 reverse=1" + BLOCK))
                .isEqualTo("out=" + new StringBuilder(third).reverse());
    }

    @Test
    void swapAndMultiplexActOnTheInterleavedSubblocks() {
        String codeword = run("ctc-tx", BLOCK).substring("out=".length());
        String a = run("partial-swap", "split=12 part=first in=" + codeword.substring(0, 24))
                .substring("out=".length());
        String b = run("partial-swap", "split=12 part=second in=" + codeword.substring(24, 48))
                .substring("out=".length());
        assertThat(run("ctc-tx", "swap=fsnnnn mux-ab=3" + BLOCK))
                .isEqualTo(run("multiplexer", "group=3 a=" + a + " b=" + b) + codeword.substring(48));
    }

    @Test
    void everySwapPlanPassesThroughTheVerilog() {
        String frames = IntStream.range(0, 4096)
                .mapToObj(code -> "swap=" + SwapPlan.DOMAIN.decode(code).orElseThrow() + BLOCK)
                .collect(Collectors.joining("\n"));
        assertThat(run("ctc-tx", frames).lines().distinct().count()).isGreaterThan(1000);
    }

    @Test
    void controllerReplaysDropsAndFrees() {
        assertThat(run("harq-controller max-tx=2", """
                process=1 event=new in=101
                process=2 event=new in=0011
                process=1 event=nack
                process=1 event=nack
                process=1 event=nack
                process=2 event=ack
                process=2 event=ack
                """)).isEqualTo("""
                tx=0 status=sent out=101
                tx=0 status=sent out=0011
                tx=1 status=sent out=101
                tx=1 status=dropped out=
                tx=0 status=idle out=
                tx=0 status=acked out=
                tx=0 status=idle out=""");
    }

    @Test
    void aNackGivesTheSameBlockWithTheOtherSwapPartAndAnotherRearrangement() {
        String symbols = "mod=16qam length=96";
        assertThat(run("ctc-harq-tx", symbols + BLOCK + "\nevent=nack " + symbols)
                        .lines())
                .containsExactly(
                        "tx=0 status=sent " + run("ctc-tx", symbols + " swap=ssssss" + BLOCK),
                        "tx=1 status=sent " + run("ctc-tx", symbols + " swap=ffffff rearrange=reverse" + BLOCK));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ctc-tx pattern=0,1,1                    | listed twice
            ctc-tx pattern=4,3,2,1,0                | does not divide the sizes [24, 36
            ctc-tx ratio=0:0                        | no ratio
            rearranger rearrangements=mine:0,1      | use 3 for 8psk, 4 for 16qam or 6 for 64qam
            rearranger rearrangements=c2:0,1,2,3    | is taken
            rearranger mod=16qam rearrange=ends  | no pattern for 16qam
            qam-mapper labelling=wimax mod=256qam | unknown value
            ctc-harq-tx schedule=swop:ssssss        | did you mean 'swap'?
            """)
    void badPatternsAreRefusedWithTheReason(String core, String reason) {
        Engine.assertRefused(core, "", reason);
    }
}
