package io.harqgen.sim.throughput;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.ToolException;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.verilator.RuleViolation;
import io.harqgen.sim.verilator.VerilatedCore;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What came of sending a variant's {@link Workload} through its Verilog, back to back and with no stalls. */
public sealed interface Throughput {
    /** No simulation was run, since there is no clock rate to go with it. */
    Throughput NO_CLOCK = new Unknown("there is no clock rate");

    /**
     * The steady state.
     *
     * @param frame the workload's name
     * @param clocks from the end of one frame to the end of the next, on average
     * @param bitsIn a frame's input data
     * @param bitsOut its results
     */
    record Measured(String frame, double clocks, long bitsIn, long bitsOut) implements Throughput {
        public double mbpsIn(double mhz) {
            return bitsIn * mhz / clocks;
        }

        public double mbpsOut(double mhz) {
            return bitsOut * mhz / clocks;
        }

        /** With two decimals at most, and none for a whole number. */
        public BigDecimal roundedClocks() {
            BigDecimal rounded =
                    BigDecimal.valueOf(clocks).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
            return rounded.setScale(Math.max(0, rounded.scale()), RoundingMode.UNNECESSARY);
        }
    }

    /** There is no figure. */
    record Unknown(String reason) implements Throughput {}

    /** Simulates a variant. Its back end and its RAMs do not change its clocks, so all share one simulation. */
    static Throughput of(Variant variant, Progress progress) {
        return of(
                variant,
                variant.withRam(RamKind.INFERRED).withBackend(Backend.DIRECT).verilog(variant.defaultTop()),
                progress);
    }

    /** Simulates {@code verilog}, which is the variant's under any module name. */
    static Throughput of(Variant variant, String verilog, Progress progress) {
        try {
            VerilatedCore core = VerilatedCore.of(variant, verilog, progress);
            return new Run(variant, core).steadyState();
        } catch (ToolException e) {
            return new Unknown("it takes a simulation, and " + e.getMessage());
        } catch (InputException e) {
            return new Unknown("the core does not take the same frame over and over: " + e.getMessage());
        } catch (RuleViolation e) {
            return new Unknown(e.getMessage() + "; run verify");
        }
    }

    /** Simulations of growing length. Of each, the first quarter fills the core's buffers and the last drains them. */
    final class Run {
        /** A quarter holds whole rounds of a rhythm of 1, 2, 3, 4, 6, 8 or 12 frames. */
        private static final int FIRST_QUARTER = 24;

        /** Frames of this many clocks are slow to simulate, and fill the buffers at once. So fewer are tried first. */
        private static final int LONG_FRAME = 10_000;

        private static final int QUARTER_OF_LONG_FRAMES = 3;

        private static final int LAST_QUARTER = 16 * FIRST_QUARTER;

        private final Variant variant;
        private final VerilatedCore core;
        private final Workload workload;

        private Run(Variant variant, VerilatedCore core) {
            this.variant = variant;
            this.core = core;
            workload = Workload.of(variant);
        }

        /** The clock in which a frame ended, and the bits that it gave. */
        private record Result(long clock, long bits, boolean right) {}

        private Throughput steadyState() {
            boolean isLong = send(1).get(0).clock() > LONG_FRAME;
            for (int quarter = isLong ? QUARTER_OF_LONG_FRAMES : FIRST_QUARTER; ; quarter *= 2) {
                List<Result> results = send(4 * quarter);
                if (!results.stream().allMatch(Result::right)) {
                    return new Unknown("the Verilog and the model differ on the frame; run verify");
                }
                long second =
                        results.get(2 * quarter).clock() - results.get(quarter).clock();
                long third = results.get(3 * quarter).clock()
                        - results.get(2 * quarter).clock();
                if (second == third || quarter == LAST_QUARTER) {
                    long bits = results.subList(quarter, 3 * quarter).stream()
                            .mapToLong(Result::bits)
                            .sum();
                    return new Measured(
                            workload.name(),
                            (second + third) / (2.0 * quarter),
                            Workload.bits(variant.format().inputs(), workload.frame(0)),
                            bits / (2L * quarter));
                }
            }
        }

        private List<Result> send(int frames) {
            FrameFormat format = variant.format();
            Model model = variant.newModel();
            var results = new ArrayList<Result>();
            try (var engine = new RtlEngine(variant, core)) {
                for (int index = 0; index < frames; index++) {
                    Frame expected = model.apply(workload.frame(index));
                    engine.send(
                            workload.frame(index),
                            output -> results.add(new Result(
                                    engine.cycles(),
                                    Workload.bits(format.outputs(), expected),
                                    matches(expected, output))));
                }
                engine.finish();
            }
            return results;
        }

        private boolean matches(Frame expected, Optional<Frame> output) {
            return output.isPresent()
                    && variant.format().firstDifference(expected, output.get()).isEmpty();
        }
    }
}
