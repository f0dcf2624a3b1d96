/** The hardware description language: signals, conditions, state machines, memories and modules. */
@NullMarked
package io.harqgen.hdlgen.dsl;

import org.jspecify.annotations.NullMarked;
