/** The hardware generator: the DSL, the cores and the catalogue that lists them. */
@NullMarked
package io.harqgen.hdlgen;

import org.jspecify.annotations.NullMarked;
