package io.harqgen.hdlgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Folders of build results, named by a hash of what went into them. An entry is built aside and moved into place in one
 * step, so two processes can share the cache and an interrupted build leaves nothing half done.
 */
public final class Cache {
    private Cache() {}

    /** Makes an entry's files. */
    public interface Builder {
        /** Builds in {@code work}, which is thrown away, and leaves the results in {@code entry}. */
        void build(Path work, Path entry) throws IOException;
    }

    /** {@code $HARQGEN_CACHE}, or {@code harqgen} in the user's cache folder. */
    public static Path root() {
        return environment("HARQGEN_CACHE")
                .orElseGet(() -> environment("XDG_CACHE_HOME")
                        .orElseGet(() -> environment("HOME")
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".cache"))
                        .resolve("harqgen"));
    }

    /** The entry for some inputs, built now if it is not there. */
    public static Path entry(String kind, List<String> inputs, Builder builder) {
        Path entry = root().resolve(kind).resolve(hash(inputs));
        if (Files.isDirectory(entry)) {
            return entry;
        }
        try (Scratch draft = Scratch.inside(root().resolve(kind));
                Scratch work = Scratch.create()) {
            builder.build(work.path(), draft.path());
            try {
                Files.move(draft.path(), entry, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException e) {
                // Another process may have finished the same entry first.
                if (!Files.isDirectory(entry)) {
                    throw e;
                }
            }
            return entry;
        } catch (IOException e) {
            throw new ToolException(
                    "cannot build in the cache %s: %s; set HARQGEN_CACHE to a folder that you can write"
                            .formatted(root(), OutputFiles.reason(e)),
                    e);
        }
    }

    private static Optional<Path> environment(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(value -> Path.of(value).toAbsolutePath());
    }

    private static String hash(List<String> inputs) {
        try {
            var digest = MessageDigest.getInstance("SHA-256");
            inputs.forEach(input -> digest.update((input.length() + ":" + input).getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
