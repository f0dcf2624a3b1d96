package io.harqgen.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.files.Design;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.Verification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Generates, verifies and estimates each core of a design file.")
final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "DESIGN.yaml", description = "The design file.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the Verilog and report.json.")
    private Path folder;

    @Option(names = "--json", description = "Prints the report in place of the table.")
    private boolean json;

    @Option(names = "--markdown", description = "Prints the table as Markdown.")
    private boolean markdown;

    private final Table table = new Table("module", "verdict", "target", "LUTs", "FFs", "BRAMs", "DSPs", "MHz");

    @Override
    public Integer call() {
        Design design = Design.read(file);
        OutputFiles.folder(folder);
        ObjectNode report = Reports.object().put("version", 1);
        ArrayNode cores = report.putArray("cores");
        boolean passed = true;
        for (Design.Entry entry : design.entries()) {
            passed &= build(design, entry, cores.addObject());
        }
        OutputFiles.write(folder.resolve("report.json"), Reports.text(report.put("passed", passed)));
        terminal().print(json ? Reports.text(report) : markdown ? table.markdown() : table.plain(200));
        return Exit.of(passed);
    }

    private boolean build(Design design, Design.Entry entry, ObjectNode report) {
        Variant variant = entry.variant();
        Path verilog = folder.resolve(entry.name() + ".v");
        OutputFiles.write(verilog, variant.verilog(entry.name()));
        Verdict verdict = Verification.of(variant)
                .rtl(verilog)
                .frames(design.frames())
                .seed(design.seed())
                .failuresIn(folder.resolve("failures").resolve(entry.name()))
                .progress(terminal())
                .run();
        verdict.failure().ifPresent(failure -> terminal().error(entry.name() + ": " + failure));
        report.put("name", entry.name()).set("verification", Reports.of(variant, design.seed(), verdict));
        ArrayNode estimates = report.putArray("estimates");
        boolean fits = true;
        for (Target target : design.targets()) {
            Estimate estimate = Estimate.of(variant, target, Estimate.DEFAULT_SEEDS, terminal());
            estimates.add(Reports.of(variant, estimate));
            estimate.shortage()
                    .ifPresent(
                            shortage -> terminal().error(entry.name() + " does not fit " + target + ": " + shortage));
            fits &= estimate.shortage().isEmpty();
            var row = new ArrayList<>(List.of(entry.name(), verdict.passed() ? "PASS" : "FAIL", target.toString()));
            row.addAll(estimate.cells());
            table.add(row.toArray(String[]::new));
        }
        return verdict.passed() && fits;
    }
}
