/** Work on bits and words: permutations, patterns, partial swap, multiplexing, scrambling and CRCs. */
@NullMarked
package io.harqgen.model.bits;

import org.jspecify.annotations.NullMarked;
