package com.example;

import io.harqgen.hdlgen.CoreProvider;
import io.harqgen.hdlgen.core.CoreDefinition;
import java.util.List;

/** What {@code harqgen --jar} finds in this project's jar. */
public final class ExampleCores implements CoreProvider {
    static final CoreDefinition DIFFERENTIAL =
            new CoreDefinition("differential-encoder", "Differential encoding of bits", DifferentialEncoder::new);

    @Override
    public List<CoreDefinition> cores() {
        return List.of(DIFFERENTIAL);
    }
}
