/** Co-simulation from JUnit 5. */
@NullMarked
package io.harqgen.sim.junit;

import org.jspecify.annotations.NullMarked;
