package io.harqgen.hdlgen.tool;

import java.nio.file.Files;
import java.io.IOException;
import java.nio.file.Path;

/** A temporary folder that goes away when it is closed, or when the JVM is interrupted. */
public final class Scratch implements AutoCloseable {
    private final Path path;

    private Scratch(Path path) {
        this.path = path;
        Cleanup.add(path);
    }

    public static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("harqgen-"));
    }

    /** A scratch folder on the same file system as {@code parent}, so that its files can move there atomically. */
    public static Scratch inside(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "building-"));
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        Cleanup.delete(path);
    }
}
