package io.harqgen.cli.files;

import io.harqgen.model.frame.Frame;
import java.util.Optional;

/** The frames of a file, one at a time and in constant memory. */
public interface FrameSource extends AutoCloseable {
    /** The file's name. */
    String name();

    /** Where the frame last read is. */
    String place();

    /** The next frame, with its settings filled in. */
    Optional<Frame> next();

    /** Whether reading on would not have to wait, as it would for someone typing. */
    boolean hasMoreAtOnce();

    @Override
    void close();
}
