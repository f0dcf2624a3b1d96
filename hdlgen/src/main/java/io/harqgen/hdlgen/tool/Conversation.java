package io.harqgen.hdlgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A running tool that takes and gives lines, in a folder that goes away with it. */
public final class Conversation implements AutoCloseable {
    private final Scratch folder;
    private final Process process;
    private final Writer requests;
    private final BufferedReader replies;

    private Conversation(Scratch folder, Process process) {
        this.folder = folder;
        this.process = process;
        requests = process.outputWriter(UTF_8);
        replies = process.inputReader(UTF_8);
    }

    /** Starts a tool once {@code preparation} has filled its folder. */
    public static Conversation with(Tool tool, List<String> arguments, Scratch.Work<?> preparation) {
        try {
            Scratch folder = Scratch.create();
            try {
                preparation.in(folder.path());
                return new Conversation(folder, tool.start(folder.path(), arguments));
            } catch (IOException | RuntimeException e) {
                folder.close();
                throw e;
            }
        } catch (IOException e) {
            throw new ToolException(
                    "cannot work in a temporary folder: " + OutputFiles.reason(e) + "; make room, or set TMPDIR", e);
        }
    }

    /**
     * Sends a line, and returns the rest of the first reply that starts with {@code mark}; none if the tool has ended.
     * The lines before it go to {@code others}.
     */
    public Optional<String> ask(String request, String mark, Consumer<String> others) {
        try {
            requests.write(request + "\n");
            requests.flush();
            for (String line = replies.readLine(); line != null; line = replies.readLine()) {
                if (line.startsWith(mark)) {
                    return Optional.of(line.substring(mark.length()));
                }
                others.accept(line);
            }
            return Optional.empty();
        } catch (IOException ended) {
            return Optional.empty();
        }
    }

    public Path folder() {
        return folder.path();
    }

    @Override
    public void close() {
        process.destroyForcibly();
        folder.close();
    }
}
