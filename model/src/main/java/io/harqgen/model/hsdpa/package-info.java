/** The HS-DSCH chain of HSDPA, from a transport block to the bits of its symbols. */
@NullMarked
package io.harqgen.model.hsdpa;

import org.jspecify.annotations.NullMarked;
