/** Pseudo-random permutations for frequency hopping. */
@NullMarked
package io.harqgen.model.hop;

import org.jspecify.annotations.NullMarked;
