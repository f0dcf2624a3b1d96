package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.RtlEngine;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReceiversTest {
    @ParameterizedTest
    @EnumSource
    void ctcRxGivesBackTheEncodersBits(Engine engine) {
        String block = " in=0xACBCD2114DAE";
        String settings = "mod=64qam spid=1 swap=fsbnsf mux=3 mux-ab=2 reverse=1 rearrange=b1";
        String sent = Engine.MODEL.results("ctc-tx", settings + block);
        String received =
                engine.results("ctc-rx", "n=24 " + settings + " " + asLlrs(sent).replace("out=", "llr="));
        assertThat(received.strip()).isEqualTo(asLlrs(Engine.MODEL.results("ctc-encoder", block)));
    }

    /** With three coded bits, each sum gets 320 LLRs, many of them in consecutive clocks. */
    @ParameterizedTest
    @EnumSource
    void sumsAreClampedOnArrivalAndProcessesKeptApart(Engine engine) {
        String settings = "mod=qpsk codes=1 nir=3 xrv=0 coded=3 ";
        String frames = settings + "process=0 llr=" + "31,".repeat(959) + "-32\n"
                + settings + "process=1 llr=" + "-32,".repeat(959) + "-32\n"
                + settings + "process=0 new=0 llr=" + "0,".repeat(959) + "-1\n";
        assertThat(engine.results("hsdsch-rx processes=2 max-codes=1 max-nir=30", frames)
                        .lines())
                .containsExactly("out=127,95,127", "out=-127,-127,-127", "out=127,94,127");
    }

    @Test
    void aRetransmissionOfAnotherSizeIsRefusedAndLeavesTheBufferWhole() {
        Engine.assertRefused(
                "ctc-rx", "n=24 llr=5,6\nn=36 new=0 llr=1,1\n", "new=0 with n=36, but process 0 holds n=24");

        Variant receiver = Catalogue.find("ctc-rx").configure();
        Function<String, Frame> frame = line -> receiver.format().parse(line).orElseThrow();
        try (var rtl = new RtlEngine(receiver)) {
            Frame stored = rtl.apply(frame.apply("n=24 llr=5,6"));
            assertThatThrownBy(() -> rtl.apply(frame.apply("n=36 new=0 llr=1,1")))
                    .hasMessageContaining("refused");
            assertThat(receiver.format().firstDifference(stored, rtl.apply(frame.apply("n=24 new=0 llr=0,0"))))
                    .isEmpty();
        }
    }

    private static String asLlrs(String line) {
        return Pattern.compile("=([01]+)")
                .matcher(line.strip())
                .replaceAll(bits -> bits.group(1)
                        .chars()
                        .mapToObj(bit -> bit == '0' ? "9" : "-9")
                        .collect(Collectors.joining(",", "=", "")));
    }
}
