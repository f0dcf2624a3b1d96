package io.harqgen.sim.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.sim.CircuitTester;
import java.util.ArrayList;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadModifyWriteTest {
    private static final StreamField<Value> ADDRESS = StreamField.bits("address", 2);

    /** Four words, so that operations meet at every distance. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, 1", "0, 3", "4, 2"})
    void eachOperationSeesAllBeforeIt(int readRegisters, int writeDelay) {
        var random = new Random(1);
        long[] words = new long[4];
        var expected = new ArrayList<Long>();
        var written = new ArrayList<Long>();
        try (var tester = CircuitTester.of(m -> counters(m, readRegisters, writeDelay))) {
            for (int clock = 0; clock < 320; clock++) {
                boolean opening = clock < words.length;
                boolean valid = opening || (clock < 300 && random.nextInt(5) > 0);
                boolean fresh = opening || random.nextInt(12) == 0;
                int address = opening ? clock : random.nextInt(words.length);
                int term = random.nextInt(256);
                tester.poke("valid", valid ? 1 : 0)
                        .poke("fresh", fresh ? 1 : 0)
                        .poke("address", address)
                        .poke("term", term)
                        .step();
                if (valid) {
                    words[address] = ((fresh ? 0 : words[address]) + term) % 256;
                    expected.add(words[address]);
                }
                if (tester.peek("writes") == 1) {
                    written.add(tester.peek("new_word"));
                }
            }
        }
        assertThat(written).isEqualTo(expected);
    }

    private static void counters(Circuit m, int readRegisters, int writeDelay) {
        Flow adds = Flow.of(Stage.first(m), m.input("valid", 1))
                .with(ADDRESS, m.input("address", 2))
                .with(ReadModifyWrite.FRESH, m.input("fresh", 1))
                .with(Stream.DATA, m.input("term", 8));
        Ram ram = m.ram("counts", 8, 4);
        Value read = ram.read("read", adds.get(ADDRESS), Value.TRUE);
        var loop = new ReadModifyWrite("loop", adds, own -> own.get(ADDRESS), writeDelay);
        Value latest = loop.latest(read.stage().later(readRegisters).fetch("fetched", read));
        Flow writes = loop.write(latest.plus(loop.beside(latest).data()));
        ram.write(writes.get(ADDRESS), writes.get(ReadModifyWrite.WORD), writes.valid());
        m.output("writes", 1).set(writes.valid());
        m.output("new_word", 8).set(writes.get(ReadModifyWrite.WORD));
    }
}
