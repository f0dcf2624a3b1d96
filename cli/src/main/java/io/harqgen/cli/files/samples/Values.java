package io.harqgen.cli.files.samples;

import java.io.IOException;
import java.util.OptionalLong;

/** The numbers of a file, in time order with the fields alternating. */
interface Values {
    boolean hasNext() throws IOException;

    /** The next number, once {@link #hasNext} has said that there is one. */
    double next() throws IOException;

    /** Whether the number last read ends a row of a matrix. */
    default boolean endsRow() throws IOException {
        return false;
    }

    /** How many numbers at the end may only be filling a byte. */
    default int padding() {
        return 0;
    }

    /** How many numbers there are, if that is known before they are read. */
    default OptionalLong count() {
        return OptionalLong.empty();
    }
}
