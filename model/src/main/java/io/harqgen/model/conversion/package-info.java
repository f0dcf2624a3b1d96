/** Bit conversion: 16QAM symbols made easy to decide, so that a receiver can use them as extra pilots. */
@NullMarked
package io.harqgen.model.conversion;

import org.jspecify.annotations.NullMarked;
