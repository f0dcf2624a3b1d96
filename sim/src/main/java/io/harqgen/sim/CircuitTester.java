package io.harqgen.sim;

import io.harqgen.hdlgen.compiler.layout.FilePlan;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.verilog.AssertionPrinter;
import io.harqgen.hdlgen.compiler.verilog.VerilogWriter;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.tool.Conversation;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Drives any small circuit clock by clock, from a test. It runs the generated Verilog in Icarus, so an undefined value
 * shows as one. A failed assertion of the circuit is an {@link AssertionError}. For one thread.
 */
public final class CircuitTester implements AutoCloseable {
    private static final String TOP = "circuit";
    private static final String REPLY = "harqgen tester: ";

    // The requests of tester.v; from 0 up they number the ports.
    private static final int STEP = -1;
    private static final int RESET = -2;
    private static final int FLUSH = -3;

    private final List<Net> ports;
    private final Conversation simulator;

    private CircuitTester(Unit netlist) {
        ports = netlist.nets().stream().filter(Net::isPort).toList();
        FilePlan file = FilePlan.of("", netlist);
        String verilog = VerilogWriter.write(file);
        String bench = bench(!file.top().clockPorts().isEmpty());
        simulator = Conversation.with(Tool.VVP, List.of("-n", "simulation"), folder -> {
            Files.writeString(folder.resolve("all.v"), verilog + bench);
            return Tool.IVERILOG.run(
                    folder,
                    List.of(
                            "-g2001",
                            "-D" + AssertionPrinter.SIMULATION_MACRO,
                            "-s",
                            "harqgen_tester",
                            "-o",
                            "simulation",
                            "all.v"));
        });
    }

    /** A circuit whose ports are its {@code m.input} and {@code m.output}, after a reset and with its inputs at 0. */
    public static CircuitTester of(Consumer<Circuit> description) {
        return new CircuitTester(Circuit.elaborate(TOP, description)).reset();
    }

    /** Sets an input, until it is poked again. A negative number is two's complement. */
    public CircuitTester poke(String input, long value) {
        return poke(input, BigInteger.valueOf(value));
    }

    public CircuitTester poke(String input, BigInteger value) {
        Net port = port(input, Net.Role.INPUT);
        if (value.bitLength() + (value.signum() < 0 ? 1 : 0) > port.width()) {
            throw new InputException("%d does not fit the %d bits of '%s'".formatted(value, port.width(), input));
        }
        ask(ports.indexOf(port), Exprs.constant(value, port.width()).value());
        return this;
    }

    /** One rising edge of the clock. */
    public CircuitTester step() {
        return step(1);
    }

    public CircuitTester step(int clocks) {
        if (clocks < 0) {
            throw new InputException("cannot step " + clocks + " clocks; use 0 or more");
        }
        ask(STEP, BigInteger.valueOf(clocks));
        return this;
    }

    /** One clock with the reset high. */
    public CircuitTester reset() {
        ask(RESET, BigInteger.ZERO);
        return this;
    }

    /** An output now, with all pokes in effect, as an unsigned number. */
    public long peek(String output) {
        return asLong(output, peekWide(output));
    }

    /** The same as two's complement. */
    public long peekSigned(String output) {
        int width = port(output, Net.Role.OUTPUT).width();
        return asLong(output, Exprs.constant(peekWide(output), width).signedValue());
    }

    /** The same at any width, unsigned. */
    public BigInteger peekWide(String output) {
        Net port = port(output, Net.Role.OUTPUT);
        String answer = ask(ports.indexOf(port), BigInteger.ZERO);
        String bits = answer.substring(answer.length() - port.width());
        if (!bits.matches("[01]+")) {
            throw new AssertionError("'%s' is undefined (%s); a register behind it has no init() and has not been set"
                    .formatted(output, bits));
        }
        return new BigInteger(bits, 2);
    }

    /** Writes a VCD file of every signal, from the start until now or until an assertion failed. */
    public void saveWaveform(Path file) {
        // A simulation that has ended has written its file already.
        var unused = simulator.ask(FLUSH + " 0", REPLY, line -> {});
        OutputFiles.write(
                file,
                draft ->
                        Files.write(draft, Files.readAllBytes(simulator.folder().resolve("waveform.vcd"))));
    }

    @Override
    public void close() {
        simulator.close();
    }

    private static long asLong(String output, BigInteger number) {
        if (number.bitLength() >= Long.SIZE) {
            throw new InputException("'" + output + "' is " + number + ", too large for a long; use peekWide()");
        }
        return number.longValue();
    }

    private Net port(String name, Net.Role role) {
        List<Net> candidates =
                ports.stream().filter(port -> port.role() == role).toList();
        return candidates.stream()
                .filter(port -> port.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        Names.canonical(role.name()),
                        name,
                        candidates.stream().map(Net::name).toList()));
    }

    private String ask(int request, BigInteger value) {
        var printed = new ArrayList<String>();
        return simulator
                .ask(request + " " + value.toString(16), REPLY, printed::add)
                .orElseThrow(() -> new AssertionError(printed.stream()
                        .filter(line -> line.startsWith(AssertionPrinter.FAILURE))
                        .findFirst()
                        .orElse("the simulation has ended. " + String.join("\n", printed))));
    }

    private String bench(boolean clocked) {
        var declarations = new StringBuilder();
        var cases = new StringBuilder();
        var connections = new StringJoiner(", ");
        if (clocked) {
            connections.add(".clk(clk), .rst(rst)");
        }
        for (int k = 0; k < ports.size(); k++) {
            Net port = ports.get(k);
            boolean input = port.role() == Net.Role.INPUT;
            declarations.append("  %s [%d:0] port%d;\n".formatted(input ? "reg" : "wire", port.width() - 1, k));
            declarations.append(input ? "  initial #1 port%d = 0;\n".formatted(k) : "");
            cases.append(
                    input
                            ? "        %d: port%d = value;\n".formatted(k, k)
                            : "        %d: #1 answer = port%d;\n".formatted(k, k));
            connections.add(".%s(port%d)".formatted(port.name(), k));
        }
        int widest = ports.stream().mapToInt(Net::width).reduce(Integer.SIZE, Math::max);
        return Resources.fill(
                CircuitTester.class,
                "tester.v",
                Map.of(
                        "ports",
                        declarations,
                        "connections",
                        connections,
                        "cases",
                        cases,
                        "width",
                        widest,
                        "top",
                        TOP,
                        "reply",
                        REPLY));
    }
}
