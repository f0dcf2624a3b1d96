/** What HARQ processes keep between transmissions. */
@NullMarked
package io.harqgen.model.harq;

import org.jspecify.annotations.NullMarked;
