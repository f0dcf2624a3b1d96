package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.harqgen.hdlgen.dsl.Branch;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.testbench.Icarus;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long descriptions of every shape compile to right Verilog, in work and text that grow linearly. */
class GrowthTest {
    private static final int TERMS = 10_000;
    private static final int WIDTH = 16;
    private static final int INPUT = 301;

    /** Icarus itself takes minutes to load the longest. */
    private static final int TERMS_SIMULATED = 400;

    private interface Description {
        Value of(Circuit m, Value a, int terms);
    }

    private interface Step {
        Value of(Circuit m, Value sofar, Value a, int k);
    }

    /** {@code result} is what the output must be for {@link #INPUT} and {@link #TERMS_SIMULATED}. */
    private record Shape(String name, Description description, int result) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Shape> shapes() {
        return List.of(
                chain("sums", (m, x, a, k) -> x.plus(a), (x, k) -> x + INPUT),
                chain("shared terms", (m, x, a, k) -> x.plus(x).xor(x).plus(1), (x, k) -> (2 * x ^ x) + 1),
                chain("cut sums", (m, x, a, k) -> x.extend(WIDTH + 1).plus(k).low(WIDTH), (x, k) -> x + k),
                chain("choices", (m, x, a, k) -> a.eq(k).choose(a.not(), x), (x, k) -> k == INPUT ? ~INPUT : x),
                chain("wires", (m, x, a, k) -> m.wire("w" + k, x.plus(k)), (x, k) -> x + k),
                chain("modules", (m, x, a, k) -> m.module("m" + k, "", () -> m.wire("w", x.plus(k))), (x, k) -> x + k),
                new Shape("a pinned pipeline", GrowthTest::pinnedPipeline, INPUT + 7),
                new Shape("a growing concatenation", GrowthTest::concatenation, INPUT),
                new Shape("assignments", GrowthTest::assignments, INPUT + 1),
                new Shape("a chain of conditions", GrowthTest::conditions, INPUT + 1));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void fourTimesTheTermsTakeUnderFiveTimesAsMuch(Shape shape) {
        // Allocated bytes stand for time, which a test must not depend on.
        var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = thread.getCurrentThreadAllocatedBytes();
        String quarter = verilog(shape, TERMS / 4);
        long between = thread.getCurrentThreadAllocatedBytes();
        String whole = verilog(shape, TERMS);
        assertThat(thread.getCurrentThreadAllocatedBytes() - between).isLessThan(5 * (between - start));
        assertThat(whole.length()).isLessThan(5 * quarter.length());
        assertThat(whole.lines()).allMatch(line -> line.length() <= 120);

        String bench = "module bench; reg [15:0] a; wire [15:0] y; top top(.a(a), .y(y));"
                + " initial begin #1 a = %d; #1 $display(\"%%0d\", y); end endmodule".formatted(INPUT);
        assertThat(Icarus.run(List.of(verilog(shape, TERMS_SIMULATED), bench)))
                .isEqualTo(Integer.toString(shape.result & 0xFFFF));
    }

    private static String verilog(Shape shape, int terms) {
        return Circuit.verilog(
                "top", m -> m.output("y", WIDTH).set(shape.description.of(m, m.input("a", WIDTH), terms)));
    }

    private static Shape chain(String name, Step step, IntBinaryOperator meaning) {
        Description description = (m, a, terms) -> {
            Value sofar = a;
            for (int k = 0; k < terms; k++) {
                sofar = step.of(m, sofar, a, k);
            }
            return sofar;
        };
        return new Shape(name, description, IntStream.range(0, TERMS_SIMULATED).reduce(INPUT, meaning));
    }

    /** Declared against the flow, so that the constant has to pass every register in turn. */
    private static Value pinnedPipeline(Circuit m, Value a, int terms) {
        List<Signal> stages =
                IntStream.range(0, terms).mapToObj(k -> m.reg("r" + k, WIDTH)).toList();
        IntStream.range(1, terms).forEach(k -> stages.get(k - 1).set(stages.get(k)));
        stages.get(terms - 1).init(7).set(7);
        return a.plus(stages.get(0));
    }

    private static Value concatenation(Circuit m, Value a, int terms) {
        Value all = a;
        for (int k = 0; k < terms; k++) {
            all = Value.concat(all, a.bit(k * 7 % WIDTH));
        }
        return m.wire("all", all.reversed()).dropLow(terms).reversed();
    }

    private static Value assignments(Circuit m, Value a, int terms) {
        Signal result = m.wire("result", WIDTH);
        result.set(0);
        IntStream.range(0, terms).forEach(k -> m.when(a.ge(k), () -> result.set(k + 1L)));
        return result;
    }

    /** Each arm also sets a wire of its own, whose block needs the conditions before it. */
    private static Value conditions(Circuit m, Value a, int terms) {
        Value sum = a.like(0);
        Branch branch = m.when(a.top(), () -> {});
        for (int k = 0; k < terms; k++) {
            Signal own = m.wire("own" + k, WIDTH);
            long number = k + 1L;
            own.set(0);
            branch = branch.elseWhen(a.le(k), () -> own.set(number));
            sum = sum.or(own);
        }
        return sum;
    }
}
