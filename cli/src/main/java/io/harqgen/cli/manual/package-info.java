/** The generated parts of the manual: the cores' pages, their block diagrams and the protocol's timing diagram. */
@Internal
@NullMarked
package io.harqgen.cli.manual;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
