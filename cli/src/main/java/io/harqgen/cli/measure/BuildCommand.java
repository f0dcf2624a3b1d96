package io.harqgen.cli.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.files.Design;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.Verification;
import io.harqgen.sim.throughput.Throughput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Generates, verifies and estimates each core of a design file.")
public final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "DESIGN.yaml", description = "The design file.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the Verilog and report.json.")
    private Path folder;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "Builds only the entries with this name or core. Repeatable.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--json", description = "Prints the report in place of the table.")
    private boolean json;

    @Option(names = "--markdown", description = "Prints a Markdown table for each target.")
    private boolean markdown;

    private final Table table = new Table(
            "module",
            "verdict",
            "target",
            "LUTs",
            "FFs",
            "BRAMs",
            "DSPs",
            "MHz",
            "Mbit/s in, out",
            "clocks a frame",
            "frame");
    private final Set<String> gaps = new LinkedHashSet<>();
    private final Map<Target, Table> byTarget = new LinkedHashMap<>();

    @Override
    public Integer call() {
        Design design = Design.read(file, cores()::find);
        List<Design.Entry> entries = design.named(only);
        entries.forEach(entry -> terminal().warn(entry.name(), entry.variant().warnings()));
        OutputFiles.folder(folder);
        ObjectNode report = Reports.object().put("version", 1);
        ArrayNode cores = report.putArray("cores");
        boolean passed = true;
        for (Design.Entry entry : entries) {
            passed &= build(design, entry, cores.addObject());
        }
        OutputFiles.write(folder.resolve("report.json"), Reports.text(report.put("passed", passed)));
        String pages = byTarget.entrySet().stream()
                .map(each -> "### " + each.getKey() + "\n\n" + each.getValue().markdown())
                .collect(Collectors.joining("\n"));
        terminal().print(json ? Reports.text(report) : markdown ? pages : table.plain(200));
        gaps.forEach(terminal()::error);
        return Exit.of(passed);
    }

    private boolean build(Design design, Design.Entry entry, ObjectNode report) {
        Variant variant = entry.variant();
        Path verilog = folder.resolve(entry.name() + ".v");
        String text = variant.verilog(entry.name());
        OutputFiles.write(verilog, text);
        Verdict verdict = Verification.of(variant)
                .rtl(verilog)
                .frames(design.frames())
                .seed(design.seed())
                .failuresIn(folder.resolve("failures").resolve(entry.name()))
                .progress(terminal())
                .replayedWith(jarOptions())
                .run();
        verdict.failure().ifPresent(failure -> terminal().error(entry.name() + ": " + failure));
        report.put("name", entry.name()).set("verification", Reports.of(variant, design.seed(), verdict));
        ArrayNode reports = report.putArray("estimates");
        List<Target> targets = design.targetsOf(entry);
        List<Estimate> estimates = Parallel.map(
                targets.size(), k -> Estimate.of(variant, targets.get(k), Estimate.DEFAULT_SEEDS, terminal()));
        Throughput throughput =
                estimates.stream().allMatch(estimate -> estimate.median().isEmpty())
                        ? Throughput.NO_CLOCK
                        : Throughput.of(variant, terminal());
        for (Estimate estimate : estimates) {
            ObjectNode figures = EstimateReport.of(variant, estimate, throughput);
            gaps.addAll(EstimateReport.gaps(figures));
            reports.add(figures);
            estimate.shortage()
                    .ifPresent(shortage ->
                            terminal().error(entry.name() + " does not fit " + estimate.target() + ": " + shortage));
            table.add(row(
                    List.of(
                            entry.name(),
                            verdict.passed() ? "PASS" : "FAIL",
                            estimate.target().toString()),
                    figures,
                    true));
            boolean timed = estimate.target().device().isPresent();
            byTarget.computeIfAbsent(
                            estimate.target(),
                            target -> timed
                                    ? new Table(
                                            "variant",
                                            "LUTs",
                                            "FFs",
                                            "block RAMs",
                                            "DSPs",
                                            "MHz",
                                            "Mbit/s in, out",
                                            "clocks a frame",
                                            "frame")
                                    : new Table("variant", "LUTs", "FFs", "block RAMs", "DSPs", "ns without routing"))
                    .add(row(
                            List.of("`" + variant.withRam(RamKind.INFERRED)
                                    + (variant.ram() == RamKind.INFERRED ? "`" : " --ram native`")),
                            figures,
                            timed));
        }
        return verdict.passed()
                && estimates.stream().allMatch(estimate -> estimate.shortage().isEmpty());
    }

    private static String[] row(List<String> first, JsonNode figures, boolean timed) {
        var cells = new ArrayList<>(first);
        List.of("luts", "ffs", "brams", "dsps")
                .forEach(key -> cells.add(figures.path(key).asText()));
        if (!timed) {
            cells.add(figures.path("logic_ns").asText());
        } else {
            JsonNode mhz = figures.path("fmax_mhz");
            cells.add(
                    mhz.isNumber()
                            ? "%.1f".formatted(mhz.asDouble())
                            : figures.has("does_not_fit") ? "does not fit" : "-");
            cells.addAll(
                    figures.hasNonNull("frame")
                            ? List.of(
                                    figures.path("throughput_in_mbps") + ", " + figures.path("throughput_out_mbps"),
                                    figures.path("clocks_per_frame").asText(),
                                    figures.path("frame").asText())
                            : List.of("-", "-", "-"));
        }
        return cells.toArray(String[]::new);
    }
}
