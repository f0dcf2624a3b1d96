/** QAM constellations, and the rearrangement of a symbol's bits. */
@NullMarked
package io.harqgen.model.qam;

import org.jspecify.annotations.NullMarked;
