package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.link.receiver.Decoded;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A CRC around a link whose standard has none: {@code crc-attach} in front, and {@code crc-check} behind.
 *
 * @param name the cores' parameter {@code crc}, in one spelling for each CRC
 * @param bits what it adds to a payload
 */
public record AddedCrc(String name, int bits) {
    private static final String PARAMETER = "crc";

    /** Refuses what {@code crc-attach} refuses. */
    public static AddedCrc named(String text) {
        Variant attacher = Catalogue.find("crc-attach").configure(Map.of(PARAMETER, text));
        String name = attacher.parameters().stream()
                .filter(parameter -> parameter.name().equals(PARAMETER))
                .findFirst()
                .orElseThrow()
                .value();
        Frame oneBit = attacher.newModel().apply(Frame.EMPTY.with("in", new int[1]));
        return new AddedCrc(name, oneBit.get("out").length - 1);
    }

    /** From a payload to a code block. */
    UnaryOperator<int[]> attacher(OpenCores cores) {
        OpenCore core = cores.open("crc-attach", Map.of(PARAMETER, name));
        return payload -> core.apply(Frame.EMPTY.with("in", payload)).get("out");
    }

    /** From a code block to its payload and verdict. */
    public Function<int[], Decoded> checker(OpenCores cores) {
        OpenCore core = cores.open("crc-check", Map.of(PARAMETER, name));
        return block -> Decoded.checked(core.apply(Frame.EMPTY.with("in", block)));
    }
}
