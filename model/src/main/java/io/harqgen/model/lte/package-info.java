/** The LTE turbo code. */
@NullMarked
package io.harqgen.model.lte;

import org.jspecify.annotations.NullMarked;
