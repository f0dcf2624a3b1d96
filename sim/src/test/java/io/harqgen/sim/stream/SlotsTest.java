package io.harqgen.sim.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.sim.CircuitTester;
import java.util.ArrayList;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotsTest {
    /** Two packets under stalls, the second of three beats. Each has slots for three beats, and a fourth that takes none. */
    @ParameterizedTest
    @CsvSource({"3, 1 2 3 -", "1, 1 - - -!", "2, 1 2 - -!", "4, 1 2 4 -!", "7, 1 2 7 -!"})
    void aPacketOfAnyLengthLeavesTheNextInStep(int length, String first) {
        var random = new Random(length);
        var seen = new ArrayList<String>();
        try (var tester = CircuitTester.of(SlotsTest::fourSlots)) {
            int sent = 0;
            for (int clock = 0; clock < 100 && seen.size() < 8; clock++) {
                boolean offers = sent < length + 3;
                int number = sent < length ? sent + 1 : sent - length + 1;
                boolean takes = random.nextBoolean();
                tester.poke("offers", offers ? 1 : 0)
                        .poke("x", number)
                        .poke("ends", sent == length - 1 || sent == length + 2 ? 1 : 0)
                        .poke("takes", takes ? 1 : 0);
                if (takes && tester.peek("gives") == 1) {
                    seen.add((tester.peek("is_filled") == 1 ? Long.toString(tester.peek("y")) : "-")
                            + (tester.peek("refused") == 1 ? "!" : ""));
                }
                sent += offers ? (int) tester.peek("accepts") : 0;
                tester.step();
            }
        }
        assertThat(String.join(" ", seen)).isEqualTo(first + " 1 2 3 -");
    }

    private static void fourSlots(Circuit m) {
        Stream packet = Stream.of(m, m.input("offers", 1), m.output("accepts", 1))
                .with(Stream.DATA, m.input("x", 3))
                .with(Stream.LAST, m.input("ends", 1));
        Stream slots = Stream.of(m, "slots", Value.TRUE);
        Value slot = Serial.counter(m, "slot", 4, slots.fire());
        Stream out = Slots.fill("fit", slots, packet, slot.lt(3), slot.eq(2), slot.eq(3));
        out.readyWhen(m.input("takes", 1));
        m.output("gives", 1).set(out.valid());
        m.output("y", 3).set(out.data());
        m.output("is_filled", 1).set(out.get(Slots.FILLED));
        m.output("refused", 1).set(out.bad().and(slot.eq(3)));
    }
}
