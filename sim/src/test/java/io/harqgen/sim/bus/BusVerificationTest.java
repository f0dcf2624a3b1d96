package io.harqgen.sim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.bus.VerilatedWrapper.Shim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusVerificationTest {
    private static final int FRAMES = 60;
    private static final int COPIES = 32;

    @TempDir
    Path folder;

    /** Bits in symbols of any size, I/Q words, and a status port. */
    @ParameterizedTest
    @CsvSource({"rearranger, 32", "qam-demapper, 64", "crc-check, 128"})
    void wrapperMatchesTheModel(String core, int width) throws IOException {
        AxiWrapper wrapper = wrapper(core, width);
        Verdict verdict = verdict(wrapper, verilog(wrapper), FRAMES, OptionalLong.empty());
        assertThat(verdict.failure()).isEmpty();
        assertThat(List.of(verdict.frames(), verdict.faultyFrames(), verdict.resets()))
                .allMatch(count -> count > 0);
        requireCleanLint(wrapper);
    }

    /** Its entries leave out packets that are due, and give sizes for those that are not. Most of its frames are empty. */
    @Test
    void noEntryHangsAWrapperAndEmptyFramesMayBePadded() {
        var wrapper = new AxiWrapper(Catalogue.find("harq-controller").configure(), 32, true);
        String verilog = verilog(wrapper);
        assertThat(verdict(wrapper, verilog, 3 * FRAMES, OptionalLong.empty()).failure())
                .isEmpty();
        // One waits for every packet, and the other for those that the settings call for.
        for (String damaged : List.of(
                verilog.replaceAll("(measured_s_axis_absent <= )[^;]+;", "$1 1'b0;"),
                verilog.replaceAll("(measured_s_axis_missing <= )[^;]+;", "$1 1'b0;"))) {
            assertThat(damaged).isNotEqualTo(verilog);
            assertThat(verdict(wrapper, damaged, 3 * FRAMES, OptionalLong.empty())
                            .failure())
                    .isPresent();
        }
    }

    @Tag("long")
    @TestFactory
    Stream<DynamicTest> everyCoreMatchesItsModelInItsWrapper() {
        List<CoreDefinition> cores = Catalogue.all();
        return IntStream.range(0, cores.size()).mapToObj(index -> {
            int width = AxiWrapper.WIDTHS.get(index % AxiWrapper.WIDTHS.size());
            return DynamicTest.dynamicTest(cores.get(index).name() + " at " + width, () -> {
                var wrapper = new AxiWrapper(cores.get(index).configure(), width);
                assertThat(verdict(wrapper, verilog(wrapper), 4 * FRAMES, OptionalLong.empty())
                                .failure())
                        .isEmpty();
                requireCleanLint(wrapper);
            });
        });
    }

    @Test
    void damagedWrapperFailsAndItsRoundReplays() throws IOException {
        AxiWrapper wrapper = wrapper("rearranger", 32);
        String damaged = verilog(wrapper).replace("? inner_m_axis_tdata :", "? inner_m_axis_tdata | 32'h100 :");
        Verdict.Failure failure = verdict(wrapper, damaged, FRAMES, OptionalLong.empty())
                .failure()
                .orElseThrow();
        assertThat(failure.problem()).contains("on m_axis: byte", "but the model gives");
        assertThat(failure.replay()).startsWith("harqgen verify rearranger --bus axi --bus-width 32 --frames 60");
        assertThat(Files.readString(failure.waveform())).contains("s_axi_awvalid");
        long round = Long.parseLong(failure.replay().substring(failure.replay().lastIndexOf(' ') + 1));
        assertThat(verdict(wrapper, damaged, FRAMES, OptionalLong.of(round)).failure())
                .contains(failure);
    }

    /**
     * These cores move a beat in every clock. The wrapper keeps that up for frames of two beats or more, and may lose a
     * clock at a packet's end.
     */
    @ParameterizedTest
    @CsvSource({"rearranger, 32", "qam-demapper, 64"})
    void wrapperDoesNotSlowTheCore(String core, int width) {
        AxiWrapper wrapper = wrapper(core, width);
        Port input = wrapper.inputs().get(0);
        var random = new SplittableRandom(1);
        Shim shim = VerilatedWrapper.build(wrapper, verilog(wrapper), Progress.NONE);
        try (var dut = new VerilatedWrapper(shim, wrapper, 1, null, 0)) {
            var host = new Host(wrapper, new BusBench(dut, wrapper, random), random);
            for (int trial = 0; trial < 30; trial++) {
                Job job = host.reset(false).next();
                long beats = input.beats(job.frame(), RawBytes.items(input, job.frame()));
                long period = Math.max(2, beats);
                host.stage(job, false);
                host.push(RegisterMap.PUSH_KEPT);
                host.send(Collections.nCopies(COPIES, job));
                assertThat(clocksForHalfTheCopies(host.bench(), period))
                        .isBetween(COPIES / 2 * beats, COPIES / 2 * period);
                if (RawBytes.bits(input, job.frame()) >= Byte.SIZE) {
                    Collections.nCopies(COPIES, List.of(job)).forEach(host::send);
                    assertThat(clocksForHalfTheCopies(host.bench(), period))
                            .isLessThanOrEqualTo(COPIES / 2 * (period + 1));
                }
            }
        }
    }

    private static long clocksForHalfTheCopies(BusBench bench, long period) {
        bench.run(COPIES * (period + 1) + 200);
        List<Long> ends =
                bench.packets(0).stream().map(PacketSink.Packet::clock).toList();
        bench.packets(0).clear();
        assertThat(ends).hasSize(COPIES);
        return ends.get(COPIES - 1) - ends.get(COPIES / 2 - 1);
    }

    private Verdict verdict(AxiWrapper wrapper, String verilog, long frames, OptionalLong round) {
        return new BusVerification(wrapper, verilog, frames, 1).run(round, folder, "", Progress.NONE);
    }

    private void requireCleanLint(AxiWrapper wrapper) throws IOException {
        Files.writeString(folder.resolve("wrapper.v"), verilog(wrapper));
        Tool.Result lint =
                Tool.VERILATOR.attempt(folder, List.of("--lint-only", "-Wall", "-Wno-DECLFILENAME", "wrapper.v"));
        assertThat(lint.output()).doesNotContain("%");
    }

    private static AxiWrapper wrapper(String core, int width) {
        return new AxiWrapper(Catalogue.find(core).configure(), width);
    }

    private static String verilog(AxiWrapper wrapper) {
        return wrapper.verilog(wrapper.variant().defaultTop());
    }
}
