/** 5G NR's polar code, and its list decoder. */
@NullMarked
package io.harqgen.model.polar;

import org.jspecify.annotations.NullMarked;
