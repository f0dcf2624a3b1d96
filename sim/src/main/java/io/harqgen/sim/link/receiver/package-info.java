/** From LLRs to a block: combining and decoding, in software or in cores. */
@Internal
@NullMarked
package io.harqgen.sim.link.receiver;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
