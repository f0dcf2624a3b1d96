package io.harqgen.hdlgen.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that goes away when it is closed, or when the JVM is interrupted. */
public final class Scratch implements AutoCloseable {
    private final Path path;

    private Scratch(Path path) {
        this.path = path;
        Cleanup.add(path);
    }

    /** Work that needs a folder. */
    public interface Work<T> {
        T in(Path folder) throws IOException;
    }

    /** The result of some work in a folder that goes away afterwards. */
    public static <T> T with(Work<T> work) {
        try (Scratch scratch = create()) {
            return work.in(scratch.path);
        } catch (IOException e) {
            throw new ToolException(
                    "cannot work in the temporary folder %s: %s; make room there, or set TMPDIR"
                            .formatted(System.getProperty("java.io.tmpdir"), OutputFiles.reason(e)),
                    e);
        }
    }

    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("harqgen-"));
    }

    /** A scratch folder on the same file system as {@code parent}, so that its files can move there atomically. */
    static Scratch inside(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "building-"));
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        Cleanup.delete(path);
    }
}
