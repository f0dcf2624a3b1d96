/** The link simulator: encoder, transmitter, channel, receiver, combining and decoder. */
@Internal
@NullMarked
package io.harqgen.sim.link;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
