/** From a transmission's bits to their LLRs: mapper, channel, estimator and demapper. */
@Internal
@NullMarked
package io.harqgen.sim.link.air;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
