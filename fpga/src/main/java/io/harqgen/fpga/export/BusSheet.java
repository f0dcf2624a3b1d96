package io.harqgen.fpga.export;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.hdlgen.core.bus.RegisterMap.Bits;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.frame.Field;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A wrapper's streams and registers, for people. */
public final class BusSheet {
    private static final int COLUMNS = 110;

    private BusSheet() {}

    /** A row for each register, and one under it for each of its fields. */
    public static Table registers(RegisterMap map) {
        var table = new Table("offset", "register", "access", "bits", "meaning");
        for (Register register : map.all()) {
            String access = switch (register.access()) {
                case READ -> "read";
                case WRITE -> "write";
                case READ_WRITE -> "read, write";
                case CLEAR -> "read, clear";
            };
            table.add("0x%03x".formatted(register.offset()), register.name(), access, "", register.meaning());
            register.bits().forEach(bits -> table.add("", "", "", range(bits) + " " + bits.name(), bits.meaning()));
        }
        return table;
    }

    static String text(AxiWrapper wrapper, String top) {
        var streams = new Table("stream", "an item in memory");
        Stream.concat(wrapper.inputs().stream(), wrapper.outputs().stream())
                .forEach(port -> streams.add(port.name(), layout(port)));
        RegisterMap map = wrapper.registers();
        return """
                %s_axi: %s on a bus of %d bits. Its IDENTITY is 0x%08x.
                After reset, %s.

                %s
                %s""".formatted(
                        top,
                        wrapper.variant(),
                        wrapper.busWidth(),
                        map.identity(),
                        map.startsReady()
                                ? "each packet is a frame with the default settings"
                                : "nothing moves until an entry is pushed",
                        streams.plain(COLUMNS),
                        registers(map).plain(COLUMNS));
    }

    private static String layout(Port port) {
        var layout = new RawLayout(port.fields());
        return port.fields().stream()
                        .map(field -> field.name() + ": " + stored(layout, field))
                        .collect(Collectors.joining(", then "))
                + (layout.isBits() ? "; a byte fills from its top" : "; lowest byte first")
                + port.conditionInWords()
                        .map(words -> ". Has a packet: " + words)
                        .orElse("");
    }

    private static String stored(RawLayout layout, Field field) {
        return layout.isBits()
                ? "a bit"
                : "%sint%d, of which the core uses %d bits"
                        .formatted(field.signed() ? "" : "u", layout.storedBits(field), field.width());
    }

    private static String range(Bits bits) {
        int low = Integer.numberOfTrailingZeros(bits.mask());
        int high = low + Integer.bitCount(bits.mask()) - 1;
        return high == low ? String.valueOf(low) : high + ":" + low;
    }
}
