package io.harqgen.sim.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.sim.CircuitTester;
import io.harqgen.sim.junit.CoSimulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of the reference pages are the code of this package, and do what the pages say. */
@ExtendWith(CoSimulation.class)
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("harqgen.root", ".."));
    private static final int LENGTH = 4;
    private static final int CLOCKS = 40;

    /** What an example gives for the frame 1, 2, 3, 4 and its job, and in which clock its first beat comes. */
    record Example(String name, Function<Circuit, Stream> hardware, int latency, List<Integer> data) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Example> examples() {
        return List.of(
                new Example("tally", m -> StreamExamples.runningSum(in(m)), 1, List.of(1, 3, 6, 10)),
                new Example("registers", m -> StreamExamples.tripled(in(m)), 2, List.of(3, 6, 9, 12)),
                new Example("during", m -> StreamExamples.plusLength(in(m), jobs(m)), 0, List.of(5, 6, 7, 8)),
                new Example("Framer", m -> StreamExamples.itemsLeft(in(m), jobs(m)), 1, List.of(4, 3, 2, 1)),
                new Example("Walk", m -> StreamExamples.everyThird(jobs(m)), 1, List.of(0, 3, 6, 9)),
                new Example("repeat", m -> StreamExamples.nibbles(in(m)), 0, List.of(1, 0, 2, 0, 3, 0, 4, 0)),
                new Example("collect", m -> StreamExamples.pairs(in(m)), 1 + 1, List.of(0x0201, 0x0403)),
                new Example("Fifo", m -> StreamExamples.queued(in(m)), 2, List.of(1, 2, 3, 4)),
                new Example("Gearbox", m -> StreamExamples.sixBits(in(m)), 1, List.of(1, 8, 48, 0, 4, 0)),
                new Example("MultiBuffer", m -> StreamExamples.reversed(in(m), jobs(m)), 3 + 2, List.of(4, 3, 2, 1)),
                new Example("FrameQueue", m -> StreamExamples.belowTotal(in(m)), 3 + 3, List.of(9, 8, 7, 6)),
                new Example("Calculation", m -> StreamExamples.thirdOfSquare(jobs(m)), 1 + 9 + 17, List.of(5)),
                new Example("Pipelines", m -> StreamExamples.squares(in(m)), 3, List.of(1, 4, 9, 16)),
                new Example("Flow", m -> PipelineExamples.squarePlusTable(in(m)), 3, List.of(12, 25, 40, 17)),
                new Example("ReadModifyWrite", m -> PipelineExamples.twoSums(in(m)), 3, List.of(1, 2, 4, 6)),
                new Example("component", m -> PipelineExamples.doubledTwice(in(m)), 2, List.of(4, 8, 12, 16)),
                new Example("SharedMultipliers", m -> StreamExamples.complexSquares(in(m)), 6, List.of(1, 4, 9, 16)));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aStreamExampleGivesItsDataAtTheStatedLatency(Example example) {
        var clocks = new ArrayList<Integer>();
        var data = new ArrayList<Integer>();
        try (var tester = CircuitTester.of(m -> {
            Stream out = example.hardware().apply(m);
            out.readyWhen(Value.TRUE);
            m.output("result_valid", 1).set(out.valid());
            m.output("result", out.data().width()).set(out.data().asUnsigned());
        })) {
            for (int clock = 0; clock < CLOCKS; clock++) {
                if (tester.peek("result_valid") == 1) {
                    clocks.add(clock);
                    data.add((int) tester.peek("result"));
                }
                tester.step();
            }
        }
        assertThat(data).isEqualTo(example.data());
        assertThat(clocks.get(0)).isEqualTo(example.latency());
    }

    @Test
    void theExampleCoreMatchesItsModelAndRefusesFaults(CoSimulation.Verifier verifier) {
        var core = new CoreDefinition("tail-clearer", "Clears the end of a frame", TailClearer::new);
        assertThat(verifier.verify(core.configure()).faultyFrames()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "streams.md, StreamExamples.java",
        "pipelines.md, PipelineExamples.java",
        "core-definition.md, TailClearer.java"
    })
    void aPageShowsTheCompiledCode(String page, String file) throws IOException {
        String source = Files.readString(ROOT.resolve("sim/src/test/java/io/harqgen/sim/manual/" + file));
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(Files.readString(ROOT.resolve("docs/" + page)))
                        .results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block.group(1)));
    }

    private static Stream in(Circuit m) {
        var next = m.reg("next", 8).init(1);
        Stream in = Stream.of(m, "in", next.le(LENGTH));
        m.when(in.fire(), () -> next.set(next.plus(1)));
        return in.with(Stream.DATA, next).with(Stream.LAST, next.eq(LENGTH));
    }

    private static Stream jobs(Circuit m) {
        var waiting = m.reg("waiting", 1).init(1);
        Stream jobs = Stream.of(m, "jobs", waiting);
        m.when(jobs.fire(), () -> waiting.set(0));
        // No constant, which the parts would fold away.
        return jobs.with("length", Value.constant(LENGTH, 8).onlyIf(waiting));
    }
}
