package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one command printed, and its exit status. */
record Cli(int status, String out, String err) {
    /** The top of the repository. */
    static final Path ROOT = Path.of(System.getProperty("harqgen.root", ".."));

    /** Runs the words of a line, and then some more arguments as they are. */
    static Cli run(String line, Object... more) {
        return withInput("", line, more);
    }

    static Cli withInput(String input, String line, Object... more) {
        return withBytes(input.getBytes(UTF_8), line, more);
    }

    static Cli withBytes(byte[] input, String line, Object... more) {
        var arguments = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
        Arrays.stream(more).map(String::valueOf).forEach(arguments::add);
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Harqgen.execute(
                new Terminal(new ByteArrayInputStream(input), out, err, false), arguments.toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** The results of a command that must have succeeded. */
    String results() {
        assertThat(status).as(err).isZero();
        return out;
    }

    JsonNode json() {
        return parse(results());
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void assertRefused(String... phrases) {
        assertThat(err).contains(phrases).doesNotContain("Exception", "\tat ");
        assertThat(status).isEqualTo(Exit.BAD_INPUT);
    }

    /** The clocks that a variant's Verilog takes for some frames. The report goes to the folder. */
    static int clocks(String variant, String frames, Path folder) throws IOException {
        Path report = folder.resolve("report.json");
        withInput(frames, "run " + variant + " --in - --engine rtl --report", report)
                .results();
        return parse(Files.readString(report)).get("cycles").asInt();
    }
}
