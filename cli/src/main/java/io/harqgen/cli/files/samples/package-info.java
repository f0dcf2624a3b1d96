/** Reads and writes the files of radio tools: raw samples, numbers as text, NumPy arrays and SigMF recordings. */
@Internal
@NullMarked
package io.harqgen.cli.files.samples;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
