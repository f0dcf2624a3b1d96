package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StageTest {
    private static final StreamField<Value> TAG = StreamField.bits("tag", 4);

    private static Flow source(Circuit m) {
        return Flow.of(Stage.first(m), m.input("valid", 1)).with(TAG, m.input("tag", 4));
    }

    private static void assertRefused(Consumer<Circuit> description, String... phrases) {
        assertThatThrownBy(() -> Circuit.verilog("top", description))
                .isInstanceOf(HdlException.class)
                .hasMessageContaining("StageTest.java:")
                .hasMessageContainingAll(phrases);
    }

    @Test
    void aRegisterOrAReadMovesAValueOn() {
        Circuit.verilog("top", m -> {
            Flow beats = source(m);
            Value word = m.rom("words", 4, new long[16]).read("word", beats.get(TAG), Value.TRUE);
            Value held = m.reg("held", word.plus(m.input("setting", 4)));
            assertThat(held.stage().clocksAfter(beats.stage())).isEqualTo(2);
            m.output("y", 4).set(held.xor(held.stage().fetch("waiting", beats.get(TAG))));
        });
    }

    @Test
    void twoStagesCannotBeMixed() {
        List<BiConsumer<Circuit, Flow>> mistakes = List.of(
                (m, beats) -> beats.get(TAG).plus(beats.next("later").get(TAG)),
                (m, beats) -> Value.concat(beats.get(TAG), beats.next("later").get(TAG)),
                (m, beats) -> beats.valid().choose(beats.next("later").get(TAG), Value.constant(0, 4)),
                (m, beats) -> beats.next("later").with(TAG, beats.get(TAG)),
                (m, beats) -> beats.stage().later(2).reg("skipping", 4).set(beats.get(TAG)),
                (m, beats) -> m.when(
                        beats.valid(),
                        () -> m.reg("kept", 4).set(beats.next("later").get(TAG))),
                (m, beats) -> m.ram("ram", 4, 16)
                        .write(beats.get(TAG), beats.next("later").get(TAG), Value.TRUE));
        mistakes.forEach(mistake -> assertRefused(m -> mistake.accept(m, source(m)), "stages", "mixed in", "fetch()"));
    }

    @Test
    void twoPipelinesCannotBeMixed() {
        assertRefused(
                m -> source(m).get(TAG).plus(Stage.first(m).own(m.input("other", 4))), "two pipelines", "timeless()");
    }

    @Test
    void aValueCannotBeFetchedBeforeItIsKnown() {
        assertRefused(
                m -> {
                    Flow beats = source(m);
                    beats.stage().fetch("soon", beats.next("later").get(TAG));
                },
                "'soon' is wanted in stage 0",
                "only in stage 1");
    }

    @Test
    void aSidePathMustBeNoLongerThanTheMainOne() {
        assertRefused(
                m -> {
                    Flow beats = source(m);
                    beats.justInTime("side").next("slow").get(TAG).plus(beats.get(TAG));
                },
                "add a stage");
    }

    @Test
    void aSidePathMustMeetItsPipeline() {
        assertRefused(m -> m.output("y", 4).set(source(m).justInTime("side").get(TAG)), "'side' never meets");
    }
}
