/** Reads users' frame files and design files. */
@Internal
@NullMarked
package io.harqgen.cli.files;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
