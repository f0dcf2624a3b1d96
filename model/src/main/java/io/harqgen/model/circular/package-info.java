/** Rate matching from a circular buffer, as LTE and 5G NR do it. */
@NullMarked
package io.harqgen.model.circular;

import org.jspecify.annotations.NullMarked;
