/** A core inside a self-test, as a bitstream for an iCE40 board. */
@Internal
@NullMarked
package io.harqgen.fpga.board;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
