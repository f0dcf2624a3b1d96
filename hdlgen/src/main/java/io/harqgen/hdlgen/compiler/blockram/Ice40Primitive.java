package io.harqgen.hdlgen.compiler.blockram;

import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.tool.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lattice's SB_RAM40_4K (FPGA-TN-02002): 256 rows of 16 bits. Narrower words lie interleaved in a row. */
final class Ice40Primitive implements Primitive {
    private static final int ROW_BITS = 16;
    private static final int ROWS = 256;
    private static final int ADDRESS_PINS = 11;

    /** By mode: the pin of a word's bit 0. */
    private static final List<Integer> FIRST_PIN = List.of(0, 0, 1, 3);

    @Override
    public String type() {
        return "SB_RAM40_4K";
    }

    @Override
    public List<Block.Shape> shapes() {
        return List.of(new Block.Shape(11, 2), new Block.Shape(10, 4), new Block.Shape(9, 8), new Block.Shape(8, 16));
    }

    @Override
    public boolean hasOutputRegister() {
        return false;
    }

    @Override
    public int fewestBits(Memory memory) {
        // There is no distributed RAM.
        return memory.contents().isEmpty() ? 64 : 1024;
    }

    @Override
    public Map<String, String> parameters(Block block) {
        String mode = String.valueOf(mode(block));
        Map<String, String> parameters = Primitive.pins("READ_MODE", mode, "WRITE_MODE", mode);
        parameters.putAll(block.initialValues(
                "INIT_%X",
                ROW_BITS * ROW_BITS,
                (address, bit) -> address % ROWS * ROW_BITS + (bit << mode(block)) + address / ROWS));
        return parameters;
    }

    @Override
    public int outputBits() {
        return ROW_BITS;
    }

    @Override
    public List<Map<String, String>> connections(Block block) {
        var data = new ArrayList<>(Collections.nCopies(ROW_BITS, "1'b0"));
        IntStream.range(0, block.shape().width())
                .forEach(bit -> data.set(ROW_BITS - 1 - pin(block, bit), block.data(bit)));
        int unused = ADDRESS_PINS - block.shape().addressBits();
        UnaryOperator<String> padded = address -> unused == 0 ? address : "{" + unused + "'d0, " + address + "}";
        return List.of(
                Primitive.pins("WCLK", "clk", "WCLKE", block.write(), "WE", "1'b1", "MASK", "16'd0"),
                Primitive.pins("WADDR", padded.apply(block.writeAddress())),
                Primitive.pins("WDATA", "{" + String.join(", ", data) + "}"),
                Primitive.pins("RCLK", "clk", "RCLKE", "read", "RE", "1'b1"),
                Primitive.pins("RADDR", padded.apply("read_address"), "RDATA", "out"));
    }

    @Override
    public String word(Block block) {
        int width = block.shape().width();
        return IntStream.range(0, width)
                .mapToObj(k -> "out[" + pin(block, width - 1 - k) + "]")
                .collect(Collectors.joining(", ", "{", "}"));
    }

    @Override
    public String model() {
        return Resources.fill(
                Primitive.class,
                "ice40.v",
                Map.of(
                        "declared",
                        Primitive.numbered("INIT_%X = 0", 16),
                        "contents",
                        Primitive.numbered("INIT_%X", 16)));
    }

    private static int mode(Block block) {
        return Integer.numberOfTrailingZeros(ROW_BITS / block.shape().width());
    }

    private static int pin(Block block, int bit) {
        return (bit << mode(block)) + FIRST_PIN.get(mode(block));
    }
}
