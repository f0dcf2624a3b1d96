package io.harqgen.cli.files;

import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** The frames of a file, one at a time. */
public final class FrameReader implements AutoCloseable {
    private final String name;
    private final Lines lines;
    private final FrameFormat format;

    private FrameReader(String name, Lines lines, FrameFormat format) {
        this.name = name;
        this.lines = lines;
        this.format = format;
    }

    /** Opens a file, or standard input for {@code -}. */
    public static FrameReader open(String file, InputStream standardInput, FrameFormat format) {
        String name = file.equals("-") ? "standard input" : file;
        try {
            return new FrameReader(
                    name,
                    new Lines(InputFiles.decoded(file.equals("-") ? standardInput : InputFiles.open(Path.of(file)))),
                    format);
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    public String name() {
        return name;
    }

    /** The file and line of the frame last read. */
    public String place() {
        return name + ", line " + lines.number();
    }

    public Optional<Frame> next() {
        try {
            for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                Optional<Frame> frame = format.parse(line.get());
                if (frame.isPresent()) {
                    return frame;
                }
            }
            return Optional.empty();
        } catch (InputException e) {
            throw e.at(place());
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    /** Whether reading on would not have to wait, as it would for someone typing. */
    public boolean hasMoreAtOnce() {
        try {
            return lines.ready();
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }
}
