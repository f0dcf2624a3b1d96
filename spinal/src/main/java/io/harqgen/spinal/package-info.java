/** Cores as SpinalHDL components, and SpinalHDL components as parts of cores. See docs/spinal.md. */
@NullMarked
package io.harqgen.spinal;

import org.jspecify.annotations.NullMarked;
