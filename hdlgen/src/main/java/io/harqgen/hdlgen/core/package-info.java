/** What a core is: its parameters, settings, ports, model, hardware and stimulus, in the form that every command uses. */
@NullMarked
package io.harqgen.hdlgen.core;

import org.jspecify.annotations.NullMarked;
