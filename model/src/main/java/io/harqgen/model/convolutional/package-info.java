/** Convolutional codes, and their decoder. */
@NullMarked
package io.harqgen.model.convolutional;

import org.jspecify.annotations.NullMarked;
