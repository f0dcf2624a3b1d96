/** Files, folders and outside programs, for the modules that simulate and synthesize. */
@Internal
@NullMarked
package io.harqgen.hdlgen.tool;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
