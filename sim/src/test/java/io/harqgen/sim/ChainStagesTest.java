package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.junit.CoSimulation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Stages that have several outputs, or that store frames, before a chain's end. */
@ExtendWith(CoSimulation.class)
class ChainStagesTest {
    private static final Field SOFT = Field.signedWords("soft", Byte.SIZE);
    private static final Field SUMS = Field.signedWords("sums", Byte.SIZE);
    private static final Field SIGNS = Field.bits("signs");

    /** Gives the sign of each word, and on a second output the words themselves. */
    private static final class Slicer implements Core {
        private final Port input;
        private final Port signs;
        private final Port sums;

        Slicer(Declarations core) {
            input = core.input(Port.of(SOFT));
            signs = core.output(Port.of(SIGNS));
            sums = core.output(Port.of(SUMS).named("sums"));
        }

        @Override
        public Model model() {
            return frame -> Frame.of(SUMS, frame.get(SOFT))
                    .with(
                            SIGNS,
                            Arrays.stream(frame.get(SOFT))
                                    .map(word -> word < 0 ? 1 : 0)
                                    .toArray());
        }

        @Override
        public void build(CoreIo io) {
            Stream in = io.input(input);
            List<Stream> copies = in.fork("for_signs", "for_sums");
            io.output(signs, copies.get(0).with(Stream.DATA, in.data().top()));
            io.output(sums, copies.get(1));
        }

        @Override
        public void draw(Stimulus stimulus) {
            stimulus.fill(SOFT, stimulus.size(1, 100, 1));
        }

        @Override
        public Notes notes() {
            return new Notes(
                    "", "soft=1", new Notes.Clocks("", frame -> frame.get(SOFT).length), Notes.Clocks.fixed(1));
        }
    }

    /** Its last stage refuses an odd number of sums, which the first has stored by then. */
    private static Variant receiver() {
        return CoreDefinition.chain(
                        Catalogue.find("hsdsch-rx"),
                        new CoreDefinition("slicer", "Takes signs", Slicer::new),
                        Catalogue.find("rearranger"))
                .configure(Map.of("max-codes", "1", "max-nir", "300", "mod", "qpsk"));
    }

    @Test
    void aReceiverCombinesTransmissionsInsideAChain() {
        Variant chain = receiver();
        Model model = chain.newModel();
        String settings = "codes=1 nir=960 xrv=0 coded=240 llr=";
        Frame first = parse(chain, "new=1 " + settings + "-3,".repeat(959) + "-3");
        Frame second = parse(chain, "new=0 " + settings + "1,".repeat(959) + "1");
        assertThatThrownBy(() -> model.apply(second)).hasMessageContaining("holds nothing");
        try (var rtl = new RtlEngine(chain)) {
            for (Model engine : List.<Model>of(model, rtl::apply)) {
                assertThat(engine.apply(first).get("sums")).containsOnly(-12);
                Frame combined = engine.apply(second);
                assertThat(combined.get("sums")).containsOnly(-8);
                assertThat(combined.get("out")).containsOnly(1);
            }
        }
    }

    @Test
    void storedFramesAndLongSideOutputsSurviveRefusals(CoSimulation.Verifier verifier) {
        assertThat(verifier.verify(Verification.of(receiver()).frames(60)).frames())
                .isEqualTo(60);
    }

    @Test
    void theLastStageKeepsThePlainNames() {
        Variant chain = Variants.of("crc-check+crc-check crc=0x7");
        assertThat(chain.outputs())
                .extracting(Port::name)
                .containsExactly("m_axis", "m_axis_status", "m_axis_status_crc_check");
        // 111 is a word of the inner code, but its CRC would be 00.
        assertThat(chain.format().formatOutput(chain.newModel().apply(parse(chain, "in=11101"))))
                .isEqualTo("out=1 ok=1 crc-check-ok=0");
    }

    @Test
    void aCrcCoreRefusesALengthThatEndsInTheWrongLaneOfTheRightBeat() {
        Variant chain = Variants.of("crc-attach+crc-check+crc-attach lanes=3 max-length=200 crc-attach2.lanes=8");
        Frame right = parse(chain, "in=101");
        Frame wrong = right.withCode(chain.format().setting("crc-attach2-length"), 4);
        try (var rtl = new RtlEngine(chain)) {
            assertThatThrownBy(() -> rtl.apply(wrong)).hasMessageContaining("the core refused");
            assertThat(rtl.apply(right).get("ok")).containsExactly(1);
        }
    }

    private static Frame parse(Variant chain, String line) {
        return chain.format().complete(chain.format().parse(line).orElseThrow());
    }
}
