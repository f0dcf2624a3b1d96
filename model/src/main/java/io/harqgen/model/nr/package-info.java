/** 5G NR's LDPC codes and shared channel. */
@NullMarked
package io.harqgen.model.nr;

import org.jspecify.annotations.NullMarked;
