/** The bridge to SpinalHDL: the only package that names a Scala or SpinalHDL type. */
@Internal
@NullMarked
package io.harqgen.hdlgen.spinal;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
