/** Frames: the settings and data that go into a core or come out of it, and their text form. */
@NullMarked
package io.harqgen.model.frame;

import org.jspecify.annotations.NullMarked;
