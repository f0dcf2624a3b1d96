package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Origin;
import java.util.ArrayList;
import java.util.List;

/** The side paths of a design that still wait to learn how late they start. */
final class SidePaths {
    private record Waiting(String name, Stage source, Stage start, Runnable connection, Origin origin) {}

    private final List<Waiting> waiting = new ArrayList<>();

    void add(String name, Stage source, Stage start, Runnable connection) {
        waiting.add(new Waiting(name, source, start, connection, Origin.ofCaller()));
    }

    /** Connects those that have met their pipeline. */
    void connectPlaced() {
        List<Waiting> placed = waiting.stream()
                .filter(path -> path.start.isPlacedBeside(path.source))
                .toList();
        waiting.removeAll(placed);
        placed.forEach(path -> path.connection.run());
    }

    void requireAllPlaced() {
        if (!waiting.isEmpty()) {
            throw new HdlException(
                    waiting.get(0).origin,
                    "the side path '" + waiting.get(0).name
                            + "' never meets its pipeline, so nothing says when it starts; use next() or at() instead");
        }
    }
}
