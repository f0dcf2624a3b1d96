/** Cores joined one after another, with width adapters between them: what {@code CoreDefinition.chain} builds. */
@Internal
@NullMarked
package io.harqgen.hdlgen.chain;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
