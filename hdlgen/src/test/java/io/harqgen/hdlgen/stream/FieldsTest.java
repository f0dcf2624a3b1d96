package io.harqgen.hdlgen.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.passes.Checks;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import java.util.HashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static Stream source(Circuit m, String name) {
        return Stream.of(m, m.input(name + "_valid", 1), m.output(name + "_ready", 1))
                .with("tag", m.input(name + "_tag", 4))
                .with(Stream.LAST, m.input(name + "_last", 1));
    }

    private static List<String> doubts(BinaryOperator<Stream> joiner, String read) {
        return Checks.doubts(Circuit.elaborate("top", m -> {
            Stream both = joiner.apply(source(m, "a"), source(m, "b")).stage("both");
            both.readyWhen(Value.TRUE);
            m.output("y", both.get(read).width()).set(both.get(read));
        }));
    }

    @Test
    void aFieldThatHidesAnotherIsDoubtedOnlyIfItIsRead() {
        for (BinaryOperator<Stream> joiner : List.<BinaryOperator<Stream>>of(
                (a, b) -> a.join("j", b), (a, b) -> a.during("j", b), (a, b) -> a.joinFrames("j", b))) {
            assertThat(doubts(joiner, "tag")).singleElement().asString().contains("both streams have a field 'tag'");
            assertThat(doubts((a, b) -> joiner.apply(a, b.without("tag")), "tag"))
                    .isEmpty();
        }
        assertThat(doubts((a, b) -> a.during("j", b), Stream.LAST)).isEmpty();
    }

    @Test
    void aMapWithNoOrderIsTakenByName() {
        Circuit.elaborate("top", m -> {
            Stream beats = source(m, "a").only();
            beats.readyWhen(Value.TRUE);
            var fields = new HashMap<String, Value>();
            List.of("zebra", "apple", "mango", "b").forEach(name -> fields.put(name, Value.TRUE));
            assertThat(beats.with(fields).fields().keySet()).containsExactly("apple", "b", "mango", "zebra");
            assertThat(beats.with("z", Value.TRUE)
                            .with(beats.with("y", Value.TRUE)
                                    .with("x", Value.TRUE)
                                    .fields())
                            .fields()
                            .keySet())
                    .containsExactly("z", "y", "x");
        });
    }

    @Test
    void aFieldNeverReadsWhatAnotherOfItsNameWrote() {
        StreamField<Value> mine = StreamField.bits("size");
        StreamField<Value> yours = StreamField.bits("size");
        assertThatThrownBy(() -> Circuit.elaborate("top", m -> {
                    Stream beats = source(m, "a")
                            .with(mine, m.input("x", 2))
                            .stage("held")
                            .join("both", source(m, "b"));
                    assertThat(beats.get(mine).width()).isEqualTo(2);
                    assertThat(beats.has(yours)).isFalse();
                    beats.get(yours);
                }))
                .isInstanceOf(HdlException.class)
                .hasMessageContainingAll("two fields are called 'size'", "rename one");
    }

    @Test
    void aFieldHasItsWidth() {
        assertThatThrownBy(() -> Circuit.elaborate(
                        "top", m -> source(m, "a").with(StreamField.bits("size", 3), m.input("x", 2))))
                .isInstanceOf(HdlException.class)
                .hasMessageContaining("has 3 bits, not 2");
    }
}
