package io.harqgen.cli.manual;

import io.harqgen.hdlgen.compiler.netlist.Memory;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One box of a block diagram. */
final class DiagramBox {
    enum Kind {
        PORT,
        MODULE,
        STAGES
    }

    final Kind kind;

    /** One name, or those of a run of stages in their order. */
    final List<String> names = new ArrayList<>();

    final String purpose;
    final Set<Memory> memories = new LinkedHashSet<>();

    /** The blocks that feed it. */
    final Set<DiagramBox> sources = new LinkedHashSet<>();

    DiagramBox(Kind kind, String name, String purpose) {
        this.kind = kind;
        this.purpose = purpose;
        names.add(name);
    }
}
