/** A core that stays open for another program, behind a line protocol. */
@Internal
@NullMarked
package io.harqgen.cli.serve;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
