package io.harqgen.cli.files;

import io.harqgen.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;

/** The lines of a text, of bounded length, whatever they end with. */
public final class Lines implements AutoCloseable {
    /** Characters in a line: room for the largest frame of any core, with its expected value. */
    static final int LONGEST = 64 << 20;

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private int next;
    private int end;
    private boolean afterReturn;
    private long number;

    /** What is read is not lines of text. */
    static final class NotText extends InputException {
        private static final long serialVersionUID = 1L;

        NotText(String message) {
            super(message);
        }
    }

    public Lines(Reader reader) {
        this.reader = reader;
    }

    /** The number of the line last read, from 1. */
    long number() {
        return number;
    }

    /** Whether more text can be read without waiting. */
    boolean ready() throws IOException {
        return next < end || reader.ready();
    }

    public Optional<String> next() throws IOException {
        if (afterReturn && fill() && buffer[next] == '\n') {
            next++;
        }
        afterReturn = false;
        if (!fill()) {
            return Optional.empty();
        }
        number++;
        var line = new StringBuilder();
        while (fill()) {
            int start = next;
            while (next < end && buffer[next] != '\n' && buffer[next] != '\r') {
                if (buffer[next++] == 0) {
                    throw new NotText(
                            "this is not text; for packed bytes add --frame-size, for samples --format, and save a spreadsheet as CSV");
                }
            }
            if (line.append(buffer, start, next - start).length() > LONGEST) {
                throw new NotText("the line is longer than " + LONGEST + " characters; put one frame on each line");
            }
            if (next < end) {
                afterReturn = buffer[next++] == '\r';
                break;
            }
        }
        return Optional.of(line.toString());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean fill() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return next < end;
    }
}
