package io.harqgen.fpga;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Yosys miscompiles a table with a constant column, in front of a choice of a constant and a register with an enable. */
class ConstantColumnsTest {
    private static final int WIDTH = 6;
    private static final int TABLES = 40;

    @ParameterizedTest
    @EnumSource(names = {"ICE40_UP5K", "XC7"})
    void synthesisKeepsWhatATableMeans(Target target) {
        Consumer<Circuit> tables = m -> {
            var random = new Random(1);
            for (int k = 0; k < TABLES; k++) {
                Value bits = m.input("random" + k, 8);
                Value word = table(m, "table" + k, bits.low(4 + k % 2), random);
                Value chosen = k % 4 < 2 ? word : bits.bit(6).choose(word, Value.constant(random.nextInt(64), WIDTH));
                m.output("held" + k, WIDTH).set(m.reg("word" + k, chosen, bits.bit(7)));
            }
        };
        SideBySide.assertSame(tables, SideBySide.mapped(tables, target));
    }

    /** The first 8 or 16 rows differ in some columns only. The rest are equal, and become the default. */
    private static Value table(Circuit m, String name, Value index, Random random) {
        int fixed = random.nextInt(1 << WIDTH);
        int varying = random.nextInt(1 << WIDTH) | 3;
        int otherwise = random.nextInt(1 << WIDTH);
        int[] rows = random.ints(8 << random.nextInt(2), 0, 1 << WIDTH).toArray();
        return m.table(name, index, WIDTH, row -> row < rows.length ? fixed ^ (rows[row] & varying) : otherwise);
    }
}
