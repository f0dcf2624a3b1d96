/** 5G NR's control channels, and control bits inside its uplink shared channel. */
@NullMarked
package io.harqgen.model.nr.control;

import org.jspecify.annotations.NullMarked;
