package com.example;

import io.harqgen.hdlgen.CoreProvider;
import io.harqgen.hdlgen.core.CoreDefinition;
import java.util.List;

/** What {@code harqgen --jar} finds in this project's jar. */
public final class SpinalCores implements CoreProvider {
    static final CoreDefinition ELASTIC =
            new CoreDefinition("elastic-buffer", "A queue of bits, from spinalhdl-lib", ElasticBuffer::new);

    @Override
    public List<CoreDefinition> cores() {
        return List.of(ELASTIC);
    }
}
