package io.harqgen.hdlgen.compiler.blockram;

import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.tool.Resources;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lattice's DP16KD (FPGA-TN-02204). Port A writes and port B reads; at 36 bits each takes the data pins of both. */
final class Ecp5Primitive implements Primitive {
    private static final int ADDRESS_PINS = 14;
    private static final int DATA_PINS = 18;

    /** A parameter of the contents holds 16 rows, each of 18 bits in 20. */
    private static final int ROW_BITS = 20;

    private static final int PARAMETER_BITS = 16 * ROW_BITS;

    @Override
    public String type() {
        return "DP16KD";
    }

    @Override
    public List<Block.Shape> shapes() {
        return EIGHTEEN_KBIT;
    }

    @Override
    public boolean hasOutputRegister() {
        return true;
    }

    @Override
    public int fewestBits(Memory memory) {
        // Distributed RAM is 4 bits wide, whether or not all are used.
        return memory.contents().isEmpty() ? 512 * Math.min(4, memory.width()) : 2048;
    }

    @Override
    public Map<String, String> parameters(Block block) {
        int width = block.shape().width();
        String mode = block.registered() ? "\"OUTREG\"" : "\"NOREG\"";
        Map<String, String> parameters = Primitive.pins(
                "DATA_WIDTH_A",
                String.valueOf(width),
                "DATA_WIDTH_B",
                String.valueOf(width),
                "REGMODE_A",
                mode,
                "REGMODE_B",
                mode,
                "GSR",
                "\"DISABLED\"");
        parameters.putAll(block.initialValues(
                "INITVAL_%02X",
                PARAMETER_BITS, (address, bit) -> {
                    int dense = address * width + bit;
                    int place = width < 9 ? dense / 8 * 9 + dense % 8 : dense;
                    return place / DATA_PINS * ROW_BITS + place % DATA_PINS;
                }));
        return parameters;
    }

    @Override
    public int outputBits() {
        return 2 * DATA_PINS;
    }

    @Override
    public List<Map<String, String>> connections(Block block) {
        int unused = ADDRESS_PINS - block.shape().addressBits();
        // From 18 bits on, the lowest address pins of the port that writes are its byte enables.
        int enables = block.shape().width() < DATA_PINS ? 0 : block.shape().width() / 9;
        IntFunction<String> written = pin -> pin < enables
                ? "1'b1"
                : pin < unused || block.isRom() ? "1'b0" : "write_address[" + (pin - unused) + "]";
        return List.of(
                Primitive.pins(
                        "CLKA", "clk", "CEA", block.write(), "WEA", "1'b1", "OCEA", block.fetch(), "RSTA", "1'b0"),
                bus("CSA", 3, pin -> "1'b0"),
                bus("ADA", ADDRESS_PINS, written),
                bus("DIA", DATA_PINS, block::data),
                bus("DOA", DATA_PINS, pin -> "out[" + pin + "]"),
                Primitive.pins("CLKB", "clk", "CEB", "read", "WEB", "1'b0", "OCEB", block.fetch(), "RSTB", "1'b0"),
                bus("CSB", 3, pin -> "1'b0"),
                bus("ADB", ADDRESS_PINS, pin -> pin < unused ? "1'b0" : "read_address[" + (pin - unused) + "]"),
                bus("DIB", DATA_PINS, pin -> block.data(DATA_PINS + pin)),
                bus("DOB", DATA_PINS, pin -> "out[" + (DATA_PINS + pin) + "]"));
    }

    @Override
    public String word(Block block) {
        int width = block.shape().width();
        return width > DATA_PINS ? "out" : "out[%d:%d]".formatted(DATA_PINS + width - 1, DATA_PINS);
    }

    @Override
    public String model() {
        var lists = new HashMap<String, Object>();
        for (String bus : List.of("ADA", "ADB", "DIA", "DIB", "DOA", "DOB")) {
            lists.put(
                    bus.toLowerCase(Locale.ROOT),
                    Primitive.numbered(bus + "%d", bus.startsWith("AD") ? ADDRESS_PINS : DATA_PINS));
        }
        lists.put("declared", Primitive.numbered("INITVAL_%02X = 0", 64));
        lists.put("contents", Primitive.numbered("INITVAL_%02X", 64));
        return Resources.fill(Primitive.class, "ecp5.v", lists);
    }

    private static Map<String, String> bus(String name, int pins, IntFunction<String> signal) {
        var bus = new LinkedHashMap<String, String>();
        IntStream.range(0, pins).forEach(pin -> bus.put(name + pin, signal.apply(pin)));
        return bus;
    }
}
