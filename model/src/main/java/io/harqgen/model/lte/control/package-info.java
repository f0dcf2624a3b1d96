/** LTE's control and broadcast channels, and the control bits of its uplink. */
@NullMarked
package io.harqgen.model.lte.control;

import org.jspecify.annotations.NullMarked;
