package io.harqgen.hdlgen.compiler.blockram;

import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Statement.Read;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.OutputRegisters;
import io.harqgen.hdlgen.compiler.passes.Simplifier;
import io.harqgen.hdlgen.tool.Resources;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts a family's block RAMs in the place of a netlist's memories. Those that are too small for one stay as they are. */
public final class NativeMemories {
    /** With this macro, a file with block RAMs has models of them. */
    public static final String MODEL_MACRO = "HARQGEN_RAM_MODELS";

    private static final Set<String> STYLE_ATTRIBUTES = Set.of("ram_style", "rom_style");

    private final Primitive primitive;
    private final BlockModules modules;

    private NativeMemories(Primitive primitive, Unit top) {
        this.primitive = primitive;
        modules = new BlockModules(primitive, top.name());
    }

    /** Rewrites a checked netlist in place. */
    public static void apply(Unit top, RamKind kind) {
        Primitive.of(kind).ifPresent(primitive -> new NativeMemories(primitive, top).replaceAll(top));
    }

    /** What a simulator's command line needs for this kind of RAM, with a blank before it. */
    public static String modelOption(RamKind kind) {
        return kind == RamKind.INFERRED ? "" : " -D" + MODEL_MACRO;
    }

    /** A file with the model of its block RAM at the end. One that has no block gets none, which would be a second top. */
    public static String withModel(String verilog, RamKind kind) {
        return verilog
                + Primitive.of(kind)
                        .filter(primitive -> verilog.contains(" " + primitive.type() + " #("))
                        .map(primitive -> BlockModules.wrapped(Resources.fill(
                                Primitive.class,
                                "models.v",
                                Map.of(
                                        "macro",
                                        MODEL_MACRO,
                                        "type",
                                        primitive.type(),
                                        "model",
                                        primitive.model().strip()))))
                        .orElse("");
    }

    /** The memories that a family keeps in block RAM, but whose word goes through logic before a register. */
    public static List<Memory> lackingRegisters(Unit top, RamKind kind) {
        return Primitive.of(kind)
                .filter(Primitive::hasOutputRegister)
                .map(primitive -> {
                    List<Read> reads = new NativeMemories(primitive, top).blockReads(top);
                    var registers = new OutputRegisters(top, reads);
                    return reads.stream()
                            .filter(read -> registers.enable(read).isEmpty())
                            .map(Read::memory)
                            .toList();
                })
                .orElse(List.of());
    }

    private List<Read> blockReads(Unit top) {
        Simplifier.simplify(top);
        return top.statements()
                .filter(Read.class::isInstance)
                .map(Read.class::cast)
                .filter(read -> wantsBlocks(read.memory()))
                .toList();
    }

    private void replaceAll(Unit top) {
        List<Read> reads = blockReads(top);
        var registers = new OutputRegisters(top, primitive.hasOutputRegister() ? reads : List.of());
        registers.bypass();
        reads.forEach(read -> new Tiling(read, shapeOf(read.memory()), registers.enable(read), modules).build());
    }

    private boolean wantsBlocks(Memory memory) {
        long bits = (long) memory.width() * memory.depth();
        return memory.owner().attributes(memory).stream()
                .filter(hint -> STYLE_ATTRIBUTES.contains(hint.name()))
                .findFirst()
                .map(hint -> hint.value().equals("block"))
                .orElse(bits > (long) blocks(memory, shapeOf(memory)) * primitive.fewestBits(memory));
    }

    /** Of the shapes that take the fewest blocks, the one with the smallest multiplexer. */
    private Block.Shape shapeOf(Memory memory) {
        return primitive.shapes().stream()
                .min(Comparator.<Block.Shape>comparingInt(shape -> blocks(memory, shape))
                        .thenComparingInt(shape -> Tiling.pages(memory, shape)))
                .orElseThrow();
    }

    private static int blocks(Memory memory, Block.Shape shape) {
        return Tiling.pages(memory, shape) * ((memory.width() - 1) / shape.width() + 1);
    }
}
