package io.harqgen.cli.files.samples;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How the numbers of a file become items, or items numbers.
 *
 * @param format the format, unless the file is to tell it
 * @param scale the item that the number 1 stands for
 * @param lowestBitFirst whether packed bits fill a byte from its bottom
 * @param warnings takes each doubt about the file
 */
public record SampleOptions(
        @Nullable FileFormat format, @Nullable Double scale, boolean lowestBitFirst, Consumer<String> warnings) {
    void warn(String warning) {
        warnings.accept(warning);
    }
}
