/** The IEEE 802.16e convolutional turbo code (CTC) chain. */
@NullMarked
package io.harqgen.model.ctc;

import org.jspecify.annotations.NullMarked;
