package io.harqgen.spinal;

import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.util.List;

/**
 * Yosys's proof that two texts of a module {@code top} are one circuit. Signals and memories of one name are paired, and
 * each pair is proved equal by induction. A memory is not expanded: what goes into its ports must be equal.
 */
final class Equivalence {
    private static final String READ = """
            read_verilog @.v; hierarchy -top top; proc -norom; flatten; opt_clean; memory_collect; rename top @; design -stash @
            """;

    private Equivalence() {}

    static boolean holds(String gold, String gate) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("gold.v"), gold);
            Files.writeString(work.resolve("gate.v"), gate);
            Files.writeString(work.resolve("proof.ys"), READ.replace("@", "gold") + READ.replace("@", "gate") + """
                    design -copy-from gold gold; design -copy-from gate gate
                    equiv_make gold gate both; hierarchy -top both; opt_merge
                    equiv_simple -short; equiv_induct -seq 1; equiv_status
                    """);
            return Tool.YOSYS.run(work, List.of("-s", "proof.ys")).contains("Equivalence successfully proven!");
        });
    }
}
