/** A design laid out as modules with named signals: what both back ends print. */
@Internal
@NullMarked
package io.harqgen.hdlgen.compiler.layout;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
