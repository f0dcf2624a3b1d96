package io.harqgen.cli.check;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.proof.CoreProof;
import io.harqgen.fpga.proof.Finding;
import io.harqgen.fpga.proof.StreamPart;
import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "prove",
        description = {
            "Proves with Yosys that a stalled beat holds still and that no beat is lost or doubled.",
            "Pipelines are proved by induction. Other cores are checked in a small configuration, for a bounded number of clocks."
        })
public final class ProveCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Option(names = "--parts", description = "Proves the stream parts in place of a core.")
    private boolean parts;

    @Option(names = "--depth", paramLabel = "N", description = "Clocks of a bounded check. Default: ${DEFAULT-VALUE}.")
    private int depth = CoreProof.DEFAULT_DEPTH;

    @Option(
            names = "--failures",
            paramLabel = "DIR",
            description = "Where a failure's trace goes. Default: ${DEFAULT-VALUE}.")
    private Path failures = Path.of("harqgen-failures");

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        requireRange("--depth", depth, 2, 10_000);
        if (parts && core.isGiven()) {
            throw new InputException("--parts takes no core or -p; leave out one or the other");
        }
        ObjectNode report = Reports.object();
        ArrayNode rows = report.putArray("findings");
        if (parts) {
            for (StreamPart part : StreamPart.values()) {
                terminal().report("proving " + part);
                show(part.toString(), part.toString(), part.prove(part.verilog()), rows);
            }
        } else {
            Variant variant = smallVariant();
            show(
                    variant.definition().name(),
                    variant.toString(),
                    CoreProof.of(variant, variant.verilog(variant.defaultTop()), depth, terminal()),
                    rows);
        }
        boolean passed = rows.valueStream()
                .noneMatch(row -> row.path("outcome").asText().equals(Finding.Outcome.FAILED.toString()));
        terminal().print(json ? Reports.text(report.put("passed", passed)) : "");
        return Exit.of(passed);
    }

    /** The user's own configuration if there is one. */
    private Variant smallVariant() {
        // The monitors name signals and macros of the direct back end, whatever a design file says.
        Variant given = variant(core).withBackend(Backend.DIRECT);
        return given.choices().isEmpty()
                ? given.definition().configure(given.core().smallConfiguration())
                : given;
    }

    private void show(String name, String subject, List<Finding> findings, ArrayNode rows) {

        var lines = new StringJoiner("\n").add(subject);
        for (Finding finding : findings) {
            ObjectNode row = rows.addObject()
                    .put("subject", subject)
                    .put("claim", finding.claim())
                    .put("outcome", finding.outcome().toString())
                    .put("method", finding.method());
            lines.add("  %-13s%s: %s".formatted(finding.outcome(), finding.claim(), finding.method()));
            finding.trace().ifPresent(trace -> {
                Path file = failures.resolve(name + "-proof" + rows.size() + ".vcd");
                OutputFiles.write(file, trace);
                row.put("trace", file.toString());
                lines.add("  trace        " + file);
            });
        }
        terminal().print(json ? "" : lines.toString());
    }
}
