package io.harqgen.sim.bus;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.testbench.MemoryModel;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.sim.verilator.PortBinding;
import io.harqgen.sim.verilator.VerilatedCore;
import io.harqgen.sim.verilator.VerilatorBuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A wrapper's Verilog at the level of its pins, with registers and memories that start at random. */
final class VerilatedWrapper implements AutoCloseable {
    /** A pin has up to 128 bits, so it takes this many words, lowest first. */
    static final int WORDS_A_PIN = 2;

    private static final String LIBRARY = "wrapper.so";

    /** The functions of shim.cpp. */
    interface Shim extends Library {
        Pointer open(int seed, @Nullable String traceFile, long firstTracedClock);

        void close(Pointer shim);

        int clock(Pointer shim, long[] pins);

        String failure(Pointer shim);
    }

    private final Shim shim;
    private final Pointer handle;
    private final List<Pin> pins;
    private final long[] words;

    VerilatedWrapper(Shim shim, AxiWrapper wrapper, int seed, @Nullable Path waveform, long firstTracedClock) {
        this.shim = shim;
        handle = shim.open(seed, waveform == null ? null : waveform.toString(), firstTracedClock);
        pins = wrapper.pins();
        words = new long[WORDS_A_PIN * pins.size()];
    }

    /** Builds Verilog that has a wrapper's ports, unless it is in the cache. */
    static Shim build(AxiWrapper wrapper, String verilog, Progress progress) {
        String source = Resources.text(VerilatedWrapper.class, "shim.cpp");
        String memory = MemoryModel.header(wrapper.variant());
        List<Pin> pins = wrapper.pins();
        List<String> inputs = VerilatorBuild.withToolchain(List.of(verilog, source, memory, pins.toString()));
        Path folder = Cache.entry("verilator-bus", inputs, (work, entry) -> {
            progress.report(
                    "compiling the wrapper of " + wrapper.variant().definition().name() + " with Verilator");
            VerilatorBuild.verilate(verilog, work);
            PortBinding.requireSamePorts(
                    pins,
                    wrapper.variant() + " --bus axi --bus-width " + wrapper.busWidth(),
                    Files.readString(work.resolve("Vdut.h")));
            Files.writeString(
                    work.resolve("pins.h"), macro("HQ_INPUTS", pins, true) + macro("HQ_OUTPUTS", pins, false));
            Files.writeString(work.resolve(MemoryModel.FILE), memory);
            VerilatorBuild.compile(
                    work,
                    source,
                    List.of("-shared", "-o", entry.resolve(LIBRARY).toString()));
        });
        return VerilatedCore.load(folder.resolve(LIBRARY), Shim.class);
    }

    private static String macro(String name, List<Pin> pins, boolean input) {
        return IntStream.range(0, pins.size())
                .filter(index -> pins.get(index).input() == input)
                // The memory in shim.cpp drives its own.
                .filter(index -> !(input && pins.get(index).name().startsWith(MemoryPort.NAME + "_")))
                .mapToObj(index -> " X(" + index + ", " + pins.get(index).name() + ")")
                .collect(Collectors.joining("", "#define " + name + "(X)", "\n"));
    }

    /** The number by which the other methods know a pin. */
    int pin(String name) {
        return pins.stream().map(Pin::name).toList().indexOf(name);
    }

    String name(int pin) {
        return pins.get(pin).name();
    }

    /** A word of a pin, as it was just before the latest rising edge. */
    long get(int pin, int word) {
        return words[WORDS_A_PIN * pin + word];
    }

    boolean isHigh(int pin) {
        return get(pin, 0) != 0;
    }

    /** Sets a word of an input, and drops the bits that the pin does not have. */
    void set(int pin, int word, long value) {
        int bits = Math.min(Long.SIZE, pins.get(pin).width() - Long.SIZE * word);
        words[WORDS_A_PIN * pin + word] = bits > 0 ? value & (-1L >>> -bits) : 0;
    }

    void set(int pin, boolean high) {
        set(pin, 0, high ? 1 : 0);
    }

    void clock() {
        if (shim.clock(handle, words) != 0) {
            throw new BusFault(shim.failure(handle));
        }
    }

    void requireOutputsLow() {
        for (int pin = 0; pin < pins.size(); pin++) {
            if (!pins.get(pin).input() && (get(pin, 0) | get(pin, 1)) != 0) {
                throw new BusFault(name(pin) + " is not 0 while aresetn is low");
            }
        }
    }

    @Override
    public void close() {
        shim.close(handle);
    }
}
