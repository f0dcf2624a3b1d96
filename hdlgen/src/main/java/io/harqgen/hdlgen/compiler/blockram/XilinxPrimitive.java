package io.harqgen.hdlgen.compiler.blockram;

import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.tool.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * AMD's RAMB18E1 (UG473) and RAMB18E2 (UG573). Port A reads and port B writes; at 36 bits each takes the data pins of
 * both. A word's top ninth lies in the parity bits.
 */
enum XilinxPrimitive implements Primitive {
    SERIES_7("RAMB18E1", "DI", "DO"),
    ULTRASCALE("RAMB18E2", "DIN", "DOUT");

    private static final int ADDRESS_PINS = 14;
    private static final int DATA_PINS = 16;
    private static final int PARITY_PINS = 2;
    private static final int WIDEST = 36;
    private static final int PARAMETER_BITS = 256;

    private final String type;
    private final String in;
    private final String out;

    XilinxPrimitive(String type, String in, String out) {
        this.type = type;
        this.in = in;
        this.out = out;
    }

    @Override
    public String type() {
        return type;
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
        return memory.contents().isEmpty() ? 3072 : 8192;
    }

    @Override
    public Map<String, String> parameters(Block block) {
        int width = block.shape().width();
        int parity = width / 9;
        int data = width - parity;
        String registered = block.registered() ? "1" : "0";
        Map<String, String> parameters = this == SERIES_7
                ? Primitive.pins("RAM_MODE", width == WIDEST ? "\"SDP\"" : "\"TDP\"", "SIM_DEVICE", "\"7SERIES\"")
                : Primitive.pins("CLOCK_DOMAINS", "\"COMMON\"");
        parameters.putAll(Primitive.pins(
                "READ_WIDTH_A",
                String.valueOf(width),
                "WRITE_WIDTH_B",
                String.valueOf(width),
                "DOA_REG",
                registered,
                "DOB_REG",
                registered));
        parameters.putAll(block.initialValues(
                "INIT_%02X", PARAMETER_BITS, (address, bit) -> bit < data ? address * data + bit : -1));
        parameters.putAll(block.initialValues(
                "INITP_%02X", PARAMETER_BITS, (address, bit) -> bit < data ? -1 : address * parity + bit - data));
        return parameters;
    }

    @Override
    public int outputBits() {
        return WIDEST;
    }

    @Override
    public List<Map<String, String>> connections(Block block) {
        int width = block.shape().width();
        int parity = width / 9;
        int data = width - parity;
        int unused = ADDRESS_PINS - block.shape().addressBits();
        UnaryOperator<String> padded =
                address -> unused == 0 ? address : "{%s, %d'b%s}".formatted(address, unused, "1".repeat(unused));
        boolean wide = width == WIDEST;
        var lines = new ArrayList<>(List.of(
                Primitive.pins("CLKARDCLK", "clk", "ENARDEN", "read", "WEA", "2'd0", "REGCEAREGCE", block.fetch()),
                Primitive.pins("ADDRARDADDR", padded.apply("read_address")),
                Primitive.pins(pin(out, "", "A"), "out[15:0]", pin(out, "P", "A"), "out[33:32]"),
                Primitive.pins(pin(out, "", "B"), "out[31:16]", pin(out, "P", "B"), "out[35:34]"),
                Primitive.pins(
                        "CLKBWRCLK",
                        "clk",
                        "ENBWREN",
                        block.write(),
                        "WEBWE",
                        wide ? "4'hf" : "4'h3",
                        "REGCEB",
                        "1'b0"),
                Primitive.pins("ADDRBWRADDR", padded.apply(block.writeAddress())),
                Primitive.pins(
                        pin(in, "", "A"), filled(block, 0, wide ? DATA_PINS : 0, DATA_PINS),
                        pin(in, "P", "A"), filled(block, data, wide ? PARITY_PINS : 0, PARITY_PINS)),
                Primitive.pins(
                        pin(in, "", "B"), filled(block, wide ? DATA_PINS : 0, Math.min(data, DATA_PINS), DATA_PINS),
                        pin(in, "P", "B"),
                                filled(
                                        block,
                                        wide ? data + PARITY_PINS : data,
                                        Math.min(parity, PARITY_PINS),
                                        PARITY_PINS)),
                Primitive.pins(
                        "RSTRAMARSTRAM", "1'b0", "RSTRAMB", "1'b0", "RSTREGARSTREG", "1'b0", "RSTREGB", "1'b0")));
        if (this == ULTRASCALE) {
            lines.add(Primitive.pins("ADDRENA", "1'b1", "ADDRENB", "1'b1", "SLEEP", "1'b0"));
        }
        return lines;
    }

    @Override
    public String word(Block block) {
        int width = block.shape().width();
        int parity = width / 9;
        String data = "out[%d:0]".formatted(width - parity - 1);
        return parity == 0 ? data : "{out[%d:32], %s}".formatted(31 + parity, data);
    }

    @Override
    public String model() {
        var values = new HashMap<String, Object>(Map.of(
                "type", type,
                "in", in,
                "out", out,
                "own_pins", this == ULTRASCALE ? " ADDRENA, ADDRENB, SLEEP," : ""));
        values.put(
                "declared", Primitive.numbered("INIT_%02X = 0", 64) + ", " + Primitive.numbered("INITP_%02X = 0", 8));
        values.put("data", Primitive.numbered("INIT_%02X", 64));
        values.put("parity", Primitive.numbered("INITP_%02X", 8));
        return Resources.fill(Primitive.class, "xilinx.v", values);
    }

    /** Such as DIPADIP. */
    private static String pin(String direction, String parity, String port) {
        return direction + parity + port + direction + parity;
    }

    private static String filled(Block block, int low, int bits, int pins) {
        if (bits == 0 || block.isRom()) {
            return pins + "'d0";
        }
        String data = "data[%d:%d]".formatted(low + bits - 1, low);
        return bits == pins ? data : "{%d'd0, %s}".formatted(pins - bits, data);
    }
}
