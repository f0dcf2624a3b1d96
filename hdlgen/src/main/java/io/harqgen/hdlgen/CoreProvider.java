package io.harqgen.hdlgen;

import io.harqgen.hdlgen.core.CoreDefinition;
import java.util.List;

/**
 * Adds cores to the command line. Name the class in {@code META-INF/services/io.harqgen.hdlgen.CoreProvider} of its jar,
 * and give that jar to {@code harqgen --jar}.
 */
public interface CoreProvider {
    List<CoreDefinition> cores();
}
