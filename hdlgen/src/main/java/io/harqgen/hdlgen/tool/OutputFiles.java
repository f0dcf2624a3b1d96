package io.harqgen.hdlgen.tool;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.io.IOException;
import io.harqgen.model.InputException;
import java.util.Locale;
import java.util.UUID;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.attribute.PosixFileAttributeView;

/** Writes results so that an existing file is replaced whole or not at all. */
public final class OutputFiles {
    private OutputFiles() {}

    /** Writes text as UTF-8, making the folder if need be. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes bytes, making the folder if need be. */
    public static void write(Path file, byte[] bytes) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("cannot write " + file + ": it is a folder; name a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe, such as /dev/stdout, must be written to and never replaced.
                Files.write(file, bytes);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), bytes);
            }
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ": " + reason(e) + "; choose another place", e);
        }
    }

    /** Makes a folder for results, so that a bad place is refused before long work and not after it. */
    public static Path folder(Path folder) {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("cannot make the folder " + folder + ": " + reason(e) + "; choose another place", e);
        }
    }

    /** Why a file operation failed, in words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return String.valueOf(reason).toLowerCase(Locale.ROOT);
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path draft = folder(requireNonNull(file.getParent())).resolve(".harqgen-" + UUID.randomUUID());
        Cleanup.add(draft);
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            var existing = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (existing != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, existing.readAttributes().permissions());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Cleanup.delete(draft);
        }
    }
}
