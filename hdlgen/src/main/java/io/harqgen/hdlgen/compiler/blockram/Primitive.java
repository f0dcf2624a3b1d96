package io.harqgen.hdlgen.compiler.blockram;

import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A family's block RAM, used with one write port and one read port. */
interface Primitive {
    /** The shapes of an 18 kbit block, whose every ninth bit is lost below a width of 9. */
    List<Block.Shape> EIGHTEEN_KBIT = List.of(
            new Block.Shape(14, 1),
            new Block.Shape(13, 2),
            new Block.Shape(12, 4),
            new Block.Shape(11, 9),
            new Block.Shape(10, 18),
            new Block.Shape(9, 36));

    static Optional<Primitive> of(RamKind kind) {
        return switch (kind) {
            case INFERRED -> Optional.empty();
            case ICE40 -> Optional.of(new Ice40Primitive());
            case ECP5 -> Optional.of(new Ecp5Primitive());
            case XC7 -> Optional.of(XilinxPrimitive.SERIES_7);
            case XCUP -> Optional.of(XilinxPrimitive.ULTRASCALE);
        };
    }

    /** The vendor's name for it. */
    String type();

    /** Deepest first. */
    List<Block.Shape> shapes();

    boolean hasOutputRegister();

    /** A memory with no more bits than this in each block is cheaper in LUTs. */
    int fewestBits(Memory memory);

    Map<String, String> parameters(Block block);

    /** The bits of the wire {@code out}, which takes the data outputs. */
    int outputBits();

    /** What is connected to each pin, in lines. */
    List<Map<String, String>> connections(Block block);

    /** The block's word, from {@code out}. */
    String word(Block block);

    /** A module of this type for simulation, on top of {@code harqgen_block_model}. */
    String model();

    /** Pins and their signals, in turn. */
    static Map<String, String> pins(String... pairs) {
        var pins = new LinkedHashMap<String, String>();
        for (int k = 0; k < pairs.length; k += 2) {
            pins.put(pairs[k], pairs[k + 1]);
        }
        return pins;
    }

    /** Numbered names, the highest first, as a concatenation has them. */
    static String numbered(String format, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> format.formatted(count - 1 - k))
                .collect(Collectors.joining(", "));
    }
}
