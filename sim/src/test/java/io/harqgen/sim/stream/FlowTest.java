package io.harqgen.sim.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.sim.CircuitTester;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowTest {
    private static final StreamField<Value> KEY = StreamField.bits("key", 3);

    /** The side path squares the key, and the main path adds 1 in each of its stages. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aSidePathFollowsTheMainOne(int stages) {
        try (var tester = CircuitTester.of(m -> {
            Flow main = Flow.of(Stage.first(m), m.input("valid", 1)).with(KEY, m.input("key", 3));
            Value square = m.rom("squares", 6, 0, 1, 4, 9, 16, 25, 36, 49)
                    .read("square", main.justInTime("side").get(KEY), Value.TRUE);
            Value sum = main.get(KEY).extend(6);
            for (int stage = 0; stage < stages; stage++) {
                sum = m.reg("sum" + stage, sum.plus(1));
            }
            m.output("y", 6).set(sum.plus(square));
            m.output("arrives", 1).set(main.at("out", sum.stage()).valid());
        })) {
            for (int clock = 0; clock < 16; clock++) {
                int sent = clock - stages;
                assertThat(tester.peek("arrives")).isEqualTo(sent < 0 ? 0 : 1);
                if (sent >= 0) {
                    int key = sent % 8;
                    assertThat(tester.peek("y")).isEqualTo(key * key + key + stages);
                }
                tester.poke("valid", 1).poke("key", clock % 8).step();
            }
        }
    }
}
