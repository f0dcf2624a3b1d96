/** The commands that measure size and speed. */
@Internal
@NullMarked
package io.harqgen.cli.measure;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
