package com.example;

import io.harqgen.hdlgen.CoreProvider;
import io.harqgen.hdlgen.core.CoreDefinition;
import java.util.List;

public final class MyCores implements CoreProvider {
    static final CoreDefinition SCRAMBLER = new CoreDefinition("scrambler", "Scrambles bits", Scrambler::new);

    @Override
    public List<CoreDefinition> cores() {
        return List.of(SCRAMBLER);
    }
}
