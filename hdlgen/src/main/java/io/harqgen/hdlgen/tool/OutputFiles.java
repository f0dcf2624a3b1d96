package io.harqgen.hdlgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.harqgen.model.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;

/** Writes results so that an existing file is replaced whole or not at all. */
public final class OutputFiles {
    private OutputFiles() {}

    /** Writes text as UTF-8, making the folder if need be. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes bytes, making the folder if need be. */
    public static void write(Path file, byte[] bytes) {
        write(file, draft -> Files.write(draft, bytes));
    }

    /** Makes a file's content. */
    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    /** Has content written aside, and then puts it in place. */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("cannot write " + file + ": it is a folder; name a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe, such as /dev/stdout, must be written to and never replaced.
                content.writeTo(file);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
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
            throw new InputException(
                    "cannot make the folder " + folder + ": " + reason(e) + "; choose another place", e);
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

    private static void replace(Path file, Content content) throws IOException {
        Path draft = folder(requireNonNull(file.getParent())).resolve(".harqgen-" + UUID.randomUUID());
        Cleanup.add(draft);
        try {
            content.writeTo(Files.createFile(draft));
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
