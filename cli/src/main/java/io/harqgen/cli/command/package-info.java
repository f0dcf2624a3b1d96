/** What the commands share: the terminal, exit statuses, and the options that name a core. */
@Internal
@NullMarked
package io.harqgen.cli.command;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
