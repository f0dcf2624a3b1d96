package io.harqgen.fpga.board;

import io.harqgen.fpga.DoesNotFit;
import io.harqgen.fpga.PlaceAndRoute;
import io.harqgen.fpga.Synthesis;
import io.harqgen.fpga.Timing;
import io.harqgen.fpga.Usage;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.testbench.Harness;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.testbench.Vectors;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A core wrapped in a self-test for one board, and synthesized. */
public final class SelfTest {
    private static final int BAUD = 115_200;
    private static final int FRAMES = 4;
    private static final int LONGEST_PACKET = 64;

    private final String top;
    private final Board board;
    private final int clocksABit;
    private final String verilog;
    private final Synthesis synthesis;

    /** A bitstream, and the highest clock rate that it is good for. */
    public record Bitstream(Path file, Timing timing) {}

    /** Wraps {@code core}, the Verilog of a variant with a certain top. */
    public SelfTest(Variant variant, String top, String core, Board board) {
        if (variant.memory().isPresent()) {
            throw new InputException(
                    "a self-test has no memory for the port m_axi; use a variant without it, such as soft=internal");
        }
        this.top = top;
        this.board = board;
        clocksABit = (int) Math.round(board.mhz() * 1e6 / BAUD);
        String lit = board.ledsActiveLow() ? "!" : "";
        var ports = new StringJoiner(",\n");
        var leds = new StringBuilder();
        board.ports().forEach(pin -> {
            ports.add((pin.equals("clk") || pin.equals("uart_rx") ? "  input  wire " : "  output wire ") + pin);
            if (pin.startsWith("led_")) {
                leds.append("  assign %s = %s%s;\n"
                        .formatted(
                                pin, lit, pin.startsWith("led_off") ? "1'b0" : pin.substring("led_".length()) + "ed"));
            } else if (pin.startsWith("high")) {
                leds.append("  assign %s = 1'b1;\n".formatted(pin));
            }
        });
        verilog = Resources.fill(
                        SelfTest.class,
                        "selftest.v",
                        Map.of(
                                "top",
                                top,
                                "baud",
                                BAUD,
                                "ports",
                                ports,
                                "leds",
                                leds,
                                "receiving",
                                hasReceiver() ? "!uart_rx" : "1'b0",
                                "wires",
                                Harness.wires(variant),
                                "connections",
                                Harness.connections(variant)))
                + "\n" + Tester.verilog(top + "_tester", Vectors.of(variant, FRAMES, LONGEST_PACKET), clocksABit) + "\n"
                + core;
        synthesis = Synthesis.of(verilog, top + "_selftest", board.target());
    }

    /** The self-test and the core, in one file. */
    public String verilog() {
        return verilog;
    }

    public Usage usage() {
        return synthesis.usage();
    }

    /** What {@link #simulate} runs, in words. */
    public String simulated() {
        return synthesis.hasCellModels()
                ? "the synthesized netlist"
                : "a netlist with Verilog memories and LUT multipliers in place of the block RAMs and DSP blocks";
    }

    /** What the UART and the LEDs show in a simulation of the synthesized netlist, such as "PASS pass=1 fail=0". */
    public String simulate() {
        String watcher = Resources.fill(
                SelfTest.class,
                "watcher.v",
                Map.of(
                        "top",
                        top,
                        "clocks_a_bit",
                        clocksABit,
                        "lit",
                        board.ledsActiveLow() ? "1'b0" : "1'b1",
                        "receive",
                        hasReceiver() ? ", .uart_rx(1'b1)" : ""));
        Synthesis netlist = synthesis.hasCellModels() ? synthesis : Synthesis.ofEcp5Logic(verilog, top + "_selftest");
        return Icarus.run(List.of(netlist.simulationModel(), watcher));
    }

    /**
     * Places, routes and packs it.
     *
     * @throws DoesNotFit if a resource runs out, or the board's clock rate is missed
     */
    public Bitstream implement() {
        var routed = PlaceAndRoute.of(synthesis, board.device(), board.pinFile(), board.mhz(), 1);
        Timing timing = routed.timing();
        if (timing.fmaxMhz() < board.mhz()) {
            throw new DoesNotFit("timing is missed: the design reaches %.1f MHz and the board runs at %s, limited by %s"
                    .formatted(timing.fmaxMhz(), board.mhz(), String.join(" -> ", timing.criticalPath())));
        }
        return new Bitstream(routed.bitstream(), timing);
    }

    private boolean hasReceiver() {
        return board.ports().contains("uart_rx");
    }
}
