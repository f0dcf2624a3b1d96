/** Benchmarks. They measure and print; none of them is a test. */
@Internal
@NullMarked
package io.harqgen.bench;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
