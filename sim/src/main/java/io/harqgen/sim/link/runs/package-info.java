/** A link's sweeps: their shards, their progress and their saved results. */
@Internal
@NullMarked
package io.harqgen.sim.link.runs;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
