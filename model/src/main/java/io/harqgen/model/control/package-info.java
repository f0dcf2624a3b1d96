/** What the control channels of LTE and 5G NR share. */
@NullMarked
package io.harqgen.model.control;

import org.jspecify.annotations.NullMarked;
