/** What the link simulator knows of each radio standard. */
@Internal
@NullMarked
package io.harqgen.sim.link.standards;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
