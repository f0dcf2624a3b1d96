package io.harqgen.cli.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Engine;
import io.harqgen.cli.command.EngineChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.files.Lines;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.sim.verilator.RuleViolation;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        description = {
            "Keeps a core open for another program, such as the Python package.",
            "It answers each line of JSON on standard input with one on standard output, until the input ends."
        })
public final class ServeCommand extends Subcommand {
    /** Rises only if a released request changes its meaning. */
    private static final int PROTOCOL = 1;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    @Mixin
    private CoreChoice core;

    @Mixin
    private BackendChoice backend;

    @Mixin
    private EngineChoice engineChoice;

    private final Set<String> warned = new HashSet<>();

    @Override
    public Integer call() {
        Variant variant = backend.applyTo(core.entry(cores()).variant());
        Engine engine = engineChoice.chosen();
        // A user's model may print, and must not do so among the replies.
        PrintStream output = System.out;
        System.setOut(System.err);
        try (var served = new ServedCore(variant, engine, terminal());
                var lines = new Lines(new InputStreamReader(terminal().input(), StandardCharsets.UTF_8))) {
            ObjectNode greeting = Reports.object()
                    .put("protocol", PROTOCOL)
                    .put("core", variant.toString())
                    .put("engine", engine.toString());
            send(greeting.setAll(served.description()), variant.warnings());
            for (Optional<String> line = lines.next();
                    line.isPresent() && !terminal().outputLost();
                    line = lines.next()) {
                send(replyTo(line.get(), served), served.warnings());
            }
        } catch (IOException e) {
            throw InputFiles.unreadable("standard input", e);
        } finally {
            System.setOut(output);
        }
        return Exit.SUCCESS;
    }

    private static ObjectNode replyTo(String line, ServedCore served) {
        try {
            return served.answer(JSON.readTree(line));
        } catch (JsonProcessingException e) {
            return Reports.object()
                    .put(
                            "refused",
                            "the request is not JSON: " + e.getOriginalMessage() + "; send one object on each line");
        } catch (InputException e) {
            return Reports.object().put("refused", e.getMessage());
        } catch (RuleViolation e) {
            return Reports.object().put("mismatch", e.getMessage());
        }
    }

    /** Each warning goes out once. */
    private void send(ObjectNode reply, List<String> warnings) {
        warnings.stream()
                .filter(warned::add)
                .forEachOrdered(warning -> reply.withArray("warnings").add(warning));
        terminal().print(reply.toString());
    }
}
