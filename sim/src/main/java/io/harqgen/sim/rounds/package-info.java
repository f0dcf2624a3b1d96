/** The rounds of a verification: what is sent to a core, and how what comes back is judged. */
@Internal
@NullMarked
package io.harqgen.sim.rounds;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
