package io.harqgen.cli.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Engine;
import io.harqgen.cli.command.EngineChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.files.FrameSource;
import io.harqgen.cli.files.samples.InputFile;
import io.harqgen.cli.files.samples.ResultFile;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.sim.RtlEngine;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = {
            "Passes a file of frames or samples through a core and prints a line of results for each.",
            "An output field in the file is an expected value; a difference gives exit status 1."
        })
public final class RunCommand extends Subcommand {
    private static final int DIFFERENCES_SHOWN = 10;
    private static final int FRAMES_BETWEEN_REPORTS = 256;

    @Mixin
    private CoreChoice core;

    @Mixin
    private BackendChoice backend;

    @Mixin
    private FrameFiles files;

    @Mixin
    private EngineChoice engineChoice;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Writes JSON with the frames and, for rtl, the clocks they took.")
    private @Nullable Path report;

    private long frames;
    private long differences;

    @Override
    public Integer call() {
        Variant variant = backend.applyTo(variant(core));
        Engine engine = engineChoice.chosen();
        ObjectNode figures = Reports.object().put("core", variant.toString()).put("engine", engine.toString());
        try (InputFile input = files.input(variant, terminal())) {
            FrameSource reader = input.frames();
            ResultFile output = files.output(variant, terminal(), input);
            output.write(results -> {
                if (engine == Engine.MODEL) {
                    runModel(reader, variant, results);
                } else {
                    figures.put("cycles", runRtl(reader, variant, results));
                }
            });
            figures.put("clipped", input.clipped() + output.clipped());
            if (frames == 0) {
                terminal().note("harqgen: note: " + reader.name() + " holds no frames");
            }
        }
        if (report != null) {
            OutputFiles.write(report, Reports.text(figures.put("frames", frames).put("mismatches", differences)));
        }
        if (differences > 0) {
            terminal().error(differences + " of " + frames + " frames differ");
        }
        return Exit.of(differences == 0);
    }

    private void runModel(FrameSource reader, Variant variant, Consumer<Frame> results) {
        forEachFrame(reader, variant, (place, exchange) -> {
            results.accept(exchange.output());
            compare(variant, place, exchange, exchange.output());
        });
    }

    /** Returns the clocks that the frames took. */
    private long runRtl(FrameSource reader, Variant variant, Consumer<Frame> results) {
        try (var rtl = new RtlEngine(variant, terminal())) {
            terminal().clearStatus();
            try {
                forEachFrame(
                        reader,
                        variant,
                        (place, exchange) -> rtl.send(
                                exchange.input(),
                                output -> output.ifPresentOrElse(
                                        result -> {
                                            results.accept(result);
                                            compare(variant, place, exchange, result);
                                        },
                                        () -> differs(place, "the Verilog refuses a frame that the model takes"))));
            } finally {
                // The frames before a bad line still get their results.
                rtl.finish();
            }
            return rtl.cycles();
        }
    }

    /** The model sees every frame, with either engine: it can say why a frame is illegal, and hardware cannot. */
    private void forEachFrame(FrameSource reader, Variant variant, BiConsumer<String, Exchange> action) {
        Model model = variant.newModel();
        for (Optional<Frame> frame = reader.next(); frame.isPresent(); frame = reader.next()) {
            Frame output;
            try {
                output = model.apply(frame.get());
            } catch (InputException e) {
                throw e.at(reader.place());
            }
            action.accept(reader.place(), new Exchange(frame.get(), output));
            boolean reportDue = ++frames % FRAMES_BETWEEN_REPORTS == 0;
            if (reportDue) {
                terminal().report("frames", frames, 0);
            }
            if ((reportDue || !reader.hasMoreAtOnce()) && terminal().outputLost()) {
                return;
            }
        }
        terminal().warn(variant.definition().name(), model.warnings());
    }

    private void compare(Variant variant, String place, Exchange exchange, Frame result) {
        FrameFormat format = variant.format();
        format.firstDifference(exchange.input(), result)
                .or(() -> format.firstDifference(exchange.output(), result)
                        .map(text -> "the Verilog departs from the model: " + text))
                .ifPresent(difference -> differs(place, difference));
    }

    private void differs(String place, String difference) {
        if (++differences <= DIFFERENCES_SHOWN) {
            terminal().error(place + ": " + difference);
        }
    }
}
