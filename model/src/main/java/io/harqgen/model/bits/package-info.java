/** Reordering of bits and words: permutations, patterns, partial swap and multiplexing. */
@NullMarked
package io.harqgen.model.bits;

import org.jspecify.annotations.NullMarked;
