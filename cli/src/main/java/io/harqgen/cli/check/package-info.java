/** The commands that verify and prove. */
@Internal
@NullMarked
package io.harqgen.cli.check;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
