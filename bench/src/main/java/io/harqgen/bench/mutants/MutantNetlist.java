package io.harqgen.bench.mutants;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A core's netlist with many mutations in it, of which an input selects one. So one Verilator build serves them all. */
final class MutantNetlist {
    private static final String SELECTOR = "mutant";
    private static final int SELECTOR_BITS = 16;
    private static final int CELLS_FOLLOWED = 8;

    /** Word-level cells, with no don't-care left that the simulator and the prover could read differently. */
    private static final String PREPARE = """
            read_verilog design.v; hierarchy -top original; proc -norom; flatten
            opt -nodffe -nosdff -mux_undef; wreduce; memory -nomap -nordff; memory_map -rom-only
            pmuxtree; setundef -zero; opt -nodffe -nosdff
            """;

    private final Variant variant;
    private final Path folder;
    private final String original;
    private final List<Mutation> mutations;

    MutantNetlist(Variant variant, int count, long seed, Path folder) throws IOException {
        this.variant = variant;
        this.folder = Files.createDirectories(folder).toAbsolutePath();
        original = variant.verilog("original");
        Files.writeString(folder.resolve("design.v"), original);
        yosys(PREPARE + "mutate -list %d -seed %d -o list.txt".formatted(2 * count, seed));
        List<String> commands = Files.readAllLines(folder.resolve("list.txt")).stream()
                .filter(Mutation::isOfLogic)
                .collect(Collectors.toCollection(ArrayList::new));
        // Yosys lists them strategy by strategy, so the first ones alone would not be a fair sample.
        Collections.shuffle(commands, new Random(seed));
        mutations = IntStream.range(0, Math.min(count, commands.size()))
                .mapToObj(index -> new Mutation(index + 1, commands.get(index)))
                .toList();
        yosys(PREPARE
                + mutations.stream().map(MutantNetlist::listFedWires).collect(Collectors.joining())
                + mutations.stream()
                        .map(mutation -> "%s -ctrl %s %d %d\n"
                                .formatted(mutation.command(), SELECTOR, SELECTOR_BITS, mutation.number()))
                        .collect(Collectors.joining())
                + """
                opt_clean; write_verilog -noattr mutants.v
                expose -evert t:$mem_v2; techmap; setundef -zero; aigmap; opt_clean; write_aiger -ascii -symbols mutants.aag
                """);
    }

    /** The drivers of the inputs of {@link #gates}, with the selector tied to a number. */
    static Map<String, int[]> selecting(Map<String, int[]> inputs, int number) {
        var selected = new TreeMap<>(inputs);
        selected.put(
                SELECTOR,
                IntStream.range(0, SELECTOR_BITS).map(bit -> number >> bit & 1).toArray());
        return selected;
    }

    List<Mutation> mutations() {
        return mutations;
    }

    String describe(Mutation mutation) throws IOException {
        String fed = Files.readAllLines(folder.resolve("fed" + mutation.number() + ".txt")).stream()
                .map(line -> line.substring(line.indexOf('/') + 1))
                .filter(name -> !name.startsWith("$"))
                .findFirst()
                .orElse("unnamed logic");
        return mutation.describe(original, fed);
    }

    /** Commands that list the wires behind a mutation's cell, the nearest first. */
    private static String listFedWires(Mutation mutation) {
        return IntStream.range(0, CELLS_FOLLOWED)
                .mapToObj(cells -> "tee -q %s fed%d.txt select -list c:%s %%co%d w:* %%i\n"
                        .formatted(cells == 0 ? "-o" : "-a", mutation.number(), mutation.cell(), 2 * cells + 1))
                .collect(Collectors.joining());
    }

    /** Verilog with the core's own ports. At power-up it reads which mutant it is from a file. */
    String verilog() throws IOException {
        var declarations = new ArrayList<>(List.of("input clk", "input rst"));
        var names = new ArrayList<>(List.of("clk", "rst", SELECTOR));
        variant.pins().forEach(pin -> {
            declarations.add("%s [%d:0] %s".formatted(pin.input() ? "input" : "output", pin.width() - 1, pin.name()));
            names.add(pin.name());
        });
        return Files.readString(folder.resolve("mutants.v"))
                + """
                module selected (%s);
                  reg [%d:0] %s;
                  integer file, items;
                  initial begin
                    file = $fopen("%s", "r");
                    items = $fscanf(file, "%%d", %3$s);
                    if (items != 1) $stop;
                    $fclose(file);
                  end
                  original core (%s);
                endmodule
                """.formatted(
                                String.join(", ", declarations),
                                SELECTOR_BITS - 1,
                                SELECTOR,
                                selection().toString().replace("\\", "\\\\").replace("\"", "\\\""),
                                names.stream()
                                        .map(name -> "." + name + "(" + name + ")")
                                        .collect(Collectors.joining(", ")));
    }

    /** Makes {@link #verilog} this mutant from its next power-up on. */
    void select(int number) {
        OutputFiles.write(selection(), number + "\n");
    }

    /** The same netlist as gates, with each memory's ports brought out. */
    Gates gates() throws IOException {
        return Gates.parse(Files.readAllLines(folder.resolve("mutants.aag")));
    }

    private Path selection() {
        return folder.resolve("selected.txt");
    }

    private void yosys(String script) throws IOException {
        Files.writeString(folder.resolve("script.ys"), script);
        Tool.YOSYS.run(folder, List.of("-q", "script.ys"));
    }
}
