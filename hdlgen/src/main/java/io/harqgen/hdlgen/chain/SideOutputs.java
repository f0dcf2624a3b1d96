package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Boundary;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.stream.Stream;
import java.util.ArrayList;
import java.util.List;

/**
 * The outputs that leave a chain before its last stage. A later stage may yet refuse their frame, so each packet's last
 * beat waits for the end of the frame on the chain's first output, and takes its mark of refusal from there.
 */
final class SideOutputs {
    private record Side(Port port, Stream beats, int lead) {
        String name() {
            return port.name().replace("m_axis", "side");
        }
    }

    private final List<Side> sides = new ArrayList<>();

    /** Adds an output of the chain, whose stage may be {@code lead} frames ahead of the chain's end. */
    void add(Port port, Stream beats, int lead) {
        sides.add(new Side(port, beats, lead));
    }

    /** Drives these outputs, and the chain's first with {@code results}. */
    void connect(Boundary outside, Port first, Stream results) {
        if (sides.isEmpty()) {
            outside.output(first, results);
            return;
        }
        var names = new ArrayList<>(List.of("result"));
        sides.forEach(side -> names.add(side.name() + "_result"));
        List<Stream> copies = results.fork(names.toArray(String[]::new));
        outside.output(first, copies.get(0));
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            Stream verdicts = copies.get(k + 1).filter(results.last()).only(Stream.BAD);
            outside.output(side.port(), marked(side, verdicts.slice(side.name() + "_verdict")));
        }
    }

    private static Stream marked(Side side, Stream verdicts) {
        Stream beats = side.beats();
        // A slice holds two beats, and so two frames of a status.
        for (int k = 0; 2 * k < side.lead(); k++) {
            beats = beats.slice(side.name() + "_waiting" + k);
        }
        return beats.awaiting(side.name(), verdicts).stage(side.name() + "_marked");
    }
}
