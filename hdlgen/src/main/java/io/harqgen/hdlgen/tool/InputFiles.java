package io.harqgen.hdlgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.model.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens users' text files, whichever way their editor saved them. */
public final class InputFiles {
    /** The most characters in a file that is read whole. */
    private static final int LARGEST_TEXT = 64 << 20;

    private InputFiles() {}

    /** A file's bytes. */
    public static InputStream open(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("cannot read " + file + ": it is a folder; name a file");
            }
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** A file's whole text. */
    public static String text(Path file) {
        try (Reader reader = decoded(open(file))) {
            var text = new StringBuilder();
            char[] buffer = new char[1 << 16];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > LARGEST_TEXT) {
                    throw new InputException(
                            file + " is larger than " + (LARGEST_TEXT >> 20) + " MB; is it the right file?");
                }
            }
            return text.toString();
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /**
     * Text in UTF-8 or UTF-16, with or without a byte-order mark. Bytes of a legacy code page become replacement
     * characters, which do no harm in a comment.
     */
    public static Reader decoded(InputStream bytes) throws IOException {
        var in = new PushbackInputStream(bytes, 2);
        byte[] start = in.readNBytes(2);
        in.unread(start);
        Charset charset = UTF_8;
        if (start.length == 2 && (start[0] == (byte) 0xFF || (start[0] != 0 && start[1] == 0))) {
            charset = StandardCharsets.UTF_16LE;
        } else if (start.length == 2 && (start[0] == (byte) 0xFE || (start[0] == 0 && start[1] != 0))) {
            charset = StandardCharsets.UTF_16BE;
        }
        var reader = new BufferedReader(new InputStreamReader(in, charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    public static InputException unreadable(String name, IOException cause) {
        return new InputException("cannot read " + name + ": " + OutputFiles.reason(cause) + "; check the path", cause);
    }
}
