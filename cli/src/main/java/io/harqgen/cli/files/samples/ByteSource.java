package io.harqgen.cli.files.samples;

import io.harqgen.hdlgen.tool.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A file or pipe whose first bytes can be looked at before it is read. */
final class ByteSource implements Closeable {
    static final int HEAD_BYTES = 4096;

    private final @Nullable Path file;
    private final InputStream rest;
    private byte[] head = new byte[0];
    private @Nullable InputStream stream;
    private @Nullable FileChannel channel;

    ByteSource(String name, InputStream standardInput) {
        boolean piped = name.equals("-");
        rest = piped ? standardInput : InputFiles.open(Path.of(name));
        file = !piped && Files.isRegularFile(Path.of(name)) ? Path.of(name) : null;
    }

    /** The first bytes that have come, without waiting for more from someone who is typing. */
    byte[] firstBytes() throws IOException {
        if (head.length == 0) {
            byte[] buffer = new byte[HEAD_BYTES];
            head = Arrays.copyOf(buffer, Math.max(0, rest.read(buffer)));
        }
        return head;
    }

    /** The first {@link #HEAD_BYTES}, or all if there are fewer. */
    byte[] head() throws IOException {
        byte[] more = rest.readNBytes(HEAD_BYTES - head.length);
        head = ByteBuffer.allocate(head.length + more.length)
                .put(head)
                .put(more)
                .array();
        return head;
    }

    /** All the bytes; the head is not to be asked for after this. */
    InputStream stream() {
        if (stream == null) {
            stream = new SequenceInputStream(new ByteArrayInputStream(head), rest);
        }
        return stream;
    }

    OptionalLong size() {
        return file == null
                ? OptionalLong.empty()
                : OptionalLong.of(file.toFile().length());
    }

    /** The whole file; or for a pipe, a temporary copy of what has not been read. */
    FileChannel randomAccess() throws IOException {
        if (file != null) {
            channel = FileChannel.open(file);
        } else {
            channel = FileChannel.open(
                    Files.createTempFile("harqgen-", ".npy"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            stream().transferTo(Channels.newOutputStream(channel));
        }
        return channel;
    }

    @Override
    public void close() throws IOException {
        try (rest) {
            if (channel != null) {
                channel.close();
            }
        }
    }
}
