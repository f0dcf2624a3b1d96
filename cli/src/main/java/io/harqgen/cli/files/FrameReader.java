package io.harqgen.cli.files;

import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.CellErrors;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Frames as text: lines of key=value fields, or a table with a header row. The first lines tell which. */
public final class FrameReader implements FrameSource {
    /** Lines of a title and notes that may stand above a table's header. */
    private static final int MOST_TITLE_LINES = 20;

    private static final Pattern FIELD_FIRST = Pattern.compile("(?i)\\h*(?!sep=)[\\w-]+\\h*=");

    private final String name;
    private final Lines lines;
    private final FrameFormat format;
    private @Nullable Function<String, Optional<Frame>> parser;
    private Optional<FrameTable> commented = Optional.empty();

    public FrameReader(String name, InputStream bytes, FrameFormat format) {
        this.name = name;
        this.format = format;
        try {
            lines = new Lines(InputFiles.decoded(bytes));
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String place() {
        return name + ", line " + lines.number();
    }

    @Override
    public Optional<Frame> next() {
        try {
            for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                Optional<Frame> frame = parser == null ? first(line.get()) : parsed(parser, line.get());
                if (frame.isPresent()) {
                    return frame;
                }
            }
            return Optional.empty();
        } catch (Lines.NotText e) {
            throw e.at(place());
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    @Override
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

    /** Chooses the parser at the first line that is not blank or a comment. */
    private Optional<Frame> first(String line) throws IOException {
        if (line.replaceFirst("#.*", "").matches("\\h*") && !CellErrors.isAtStart(line.stripLeading())) {
            commented = FrameTable.withHeaderIn(line, format).or(() -> commented);
            return Optional.empty();
        }
        if (FIELD_FIRST.matcher(line).lookingAt()) {
            parser = format::parse;
            return parsed(parser, line);
        }
        String start = place();
        var title = new ArrayList<String>();
        Optional<String> candidate = Optional.of(line);
        for (int tried = 0; tried < MOST_TITLE_LINES && candidate.isPresent(); tried++) {
            Optional<FrameTable> table = parsed(text -> FrameTable.withHeader(text, format), candidate.get());
            if (table.isPresent()) {
                requireNoFrame(title, table.get());
                parser = table.get()::row;
                return Optional.empty();
            }
            if (commented.isPresent()) {
                parser = commented.get()::row;
                return parsed(parser, line);
            }
            title.add(candidate.get());
            candidate = lines.next();
        }
        throw new InputException(start + ": " + Names.quote(line.strip())
                + " is not key=value, and no header row follows; use the keys " + String.join(", ", format.keys()));
    }

    /** A title is not read, so it must hold no data. */
    private void requireNoFrame(List<String> title, FrameTable table) {
        for (int k = 0; k < title.size(); k++) {
            if (table.isFrame(title.get(k)) || isFrame(title.get(k))) {
                throw new InputException("a frame stands above the header row; move it below, or start it with #")
                        .at(name + ", line " + (lines.number() - title.size() + k));
            }
        }
    }

    private boolean isFrame(String line) {
        try {
            return format.parse(line).isPresent();
        } catch (InputException noFrame) {
            return false;
        }
    }

    private <T> T parsed(Function<String, T> reading, String line) {
        try {
            return reading.apply(line);
        } catch (InputException e) {
            throw e.at(place());
        }
    }
}
