package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** The AXI4-Lite registers of a variant's wrapper, each of 32 bits. Constants for their fields are masks. */
@Internal
public final class RegisterMap {
    public static final int ADDRESS_BITS = 12;
    public static final int QUEUE_DEPTH = 64;
    /** Bits in a number of items, in SIZE and in RESULT. */
    public static final int SIZE_BITS = 25;

    public static final int ROOM = 1;
    public static final int FLUSHING = 2;
    public static final int PUSH_ONCE = 1;
    public static final int PUSH_KEPT = 2;
    public static final int POP_RESULT = 4;
    public static final int FLUSH = 8;
    public static final int FRAME = 1;
    public static final int REFUSAL = 2;
    public static final int CUT = 4;
    public static final int CLIPPED = 8;
    public static final int LOST = 16;
    public static final int ITEMS = (1 << SIZE_BITS) - 1;
    public static final int REFUSED = 1 << 30;
    public static final int VALID = 1 << 31;
    public static final int NO_PACKET = 1 << 31;

    private static final List<Bits> EVENT_BITS = List.of(
            new Bits("FRAME", FRAME, "A frame has left"),
            new Bits("REFUSAL", REFUSAL, "A frame was refused"),
            new Bits("CUT", CUT, "A packet ended inside a frame, had a hole, or was missing"),
            new Bits("CLIPPED", CLIPPED, "An input word did not fit, and was clamped"),
            new Bits("LOST", LOST, "A result found its queue full"));

    public static final Register IDENTITY =
            new Register("IDENTITY", 0x00, Access.READ, "A CRC-32 of the variant and the bus width", List.of());
    public static final Register STATUS = new Register(
            "STATUS",
            0x04,
            Access.READ,
            "The queue of entries",
            List.of(
                    new Bits("ROOM", ROOM, "One may be pushed"),
                    new Bits("FLUSHING", FLUSHING, "A FLUSH has frames left to end")));
    public static final Register EVENTS =
            new Register("EVENTS", 0x08, Access.CLEAR, "What has happened; write 1 to clear", EVENT_BITS);
    public static final Register ENABLE =
            new Register("ENABLE", 0x0c, Access.READ_WRITE, "The events that raise irq", EVENT_BITS);
    public static final Register FRAMES =
            new Register("FRAMES", 0x10, Access.READ, "Frames since reset, refused ones included", List.of());
    public static final Register REFUSALS =
            new Register("REFUSALS", 0x14, Access.READ, "Refused frames since reset", List.of());
    public static final Register COMMAND = new Register(
            "COMMAND",
            0x18,
            Access.WRITE,
            "What to do; reads as 0",
            List.of(
                    new Bits("PUSH_ONCE", PUSH_ONCE, "Queue SETTINGS and SIZE for one frame"),
                    new Bits("PUSH_KEPT", PUSH_KEPT, "Queue them for all frames until another entry waits"),
                    new Bits("POP_RESULT", POP_RESULT, "Drop the oldest result"),
                    new Bits(
                            "FLUSH",
                            FLUSH,
                            "End all frames that are queued or under way, and drop input until the next push")));
    public static final Register RESULT = new Register(
            "RESULT",
            0x1c,
            Access.READ,
            "The oldest result, or 0",
            List.of(
                    new Bits("ITEMS", ITEMS, "Items in the first output's packet"),
                    new Bits("REFUSED", REFUSED, "The frame was refused"),
                    new Bits("VALID", VALID, "There is a result")));

    private static final int SIZES_BASE = 0x100;
    private static final int STATUS_BASE = 0x200;
    private static final int LISTS_BASE = 0x800;
    private static final int SETTINGS_BASE = 0x400;

    /** What a read and a write do. */
    public enum Access {
        READ,
        WRITE,
        READ_WRITE,
        /** Reads; a 1 that is written clears its bit. */
        CLEAR
    }

    /** Neighbouring bits of a register. */
    public record Bits(String name, int mask, String meaning) {}

    /** A register whose name is an identifier, at an offset in bytes. */
    public record Register(String name, int offset, Access access, String meaning, List<Bits> bits) {}

    private final Variant variant;
    private final int busWidth;
    private final boolean padsEmptyFrames;

    RegisterMap(Variant variant, int busWidth, boolean padsEmptyFrames) {
        this.padsEmptyFrames = padsEmptyFrames;
        this.variant = variant;
        this.busWidth = busWidth;
    }

    /** Every register, by offset. */
    public List<Register> all() {
        var all = new ArrayList<>(List.of(IDENTITY, STATUS, EVENTS, ENABLE, FRAMES, REFUSALS, COMMAND, RESULT));
        variant.inputs().forEach(port -> all.add(size(port)));
        statusFields().forEach(field -> all.add(status(field)));
        listPorts().forEach(port -> all.addAll(list(port)));
        all.addAll(settings());
        all.sort(Comparator.comparingInt(Register::offset));
        return all;
    }

    public int identity() {
        var crc = new CRC32();
        crc.update((variant.withBackend(Backend.DIRECT) + " " + busWidth + (padsEmptyFrames ? " padded" : ""))
                .getBytes(StandardCharsets.UTF_8));
        return (int) crc.getValue();
    }

    /** The staged frame size of an input. */
    public Register size(Port input) {
        var bits = new ArrayList<>(List.of(new Bits("ITEMS", ITEMS, "Items in a frame; 0 for a whole packet")));
        if (input.conditionInWords().isPresent()) {
            bits.add(new Bits(
                    "NO_PACKET",
                    NO_PACKET,
                    "No packet comes on this input; if the settings call for one, the frame is refused"));
        }
        return new Register(
                identifier(input.name().replace("s_axis", "size")),
                SIZES_BASE + Integer.BYTES * variant.inputs().indexOf(input),
                Access.READ_WRITE,
                "The next entry's frame size on " + input.name(),
                bits);
    }

    /** The staged settings word, lowest bits first. */
    public List<Register> settings() {
        var words = new ArrayList<Register>();
        for (int word = 0; word * Integer.SIZE < variant.settingsWord().width(); word++) {
            int bits = Math.min(Integer.SIZE, variant.settingsWord().width() - word * Integer.SIZE);
            words.add(new Register(
                    "SETTINGS" + word,
                    SETTINGS_BASE + Integer.BYTES * word,
                    Access.READ_WRITE,
                    "The next entry's settings word, from bit " + word * Integer.SIZE,
                    List.of(new Bits("CODES", -1 >>> -bits, "As on the core's data sheet"))));
        }
        return words;
    }

    /** The outputs that go to registers: any but the first that is a status of one item a beat, or has one beat. */
    public List<Port> statusPorts() {
        return variant.outputs().stream()
                .skip(1)
                .filter(port -> port.isOneBeat() || port.isStatus())
                .toList();
    }

    /** Their fields that have a register each. */
    public List<Field> statusFields() {
        return statusPorts().stream()
                .filter(port -> !port.isOneBeat())
                .flatMap(port -> port.fields().stream())
                .toList();
    }

    /** The others among them, whose beat is spread over registers. */
    public List<Port> listPorts() {
        return statusPorts().stream().filter(Port::isOneBeat).toList();
    }

    /** The oldest result's beat of one of the {@link #listPorts}, lowest bits first. */
    public List<Register> list(Port port) {
        Field field = port.fields().get(0);
        int first = listPorts().stream()
                .takeWhile(other -> !other.equals(port))
                .mapToInt(RegisterMap::wordsOf)
                .sum();
        if (LISTS_BASE + Integer.BYTES * (first + wordsOf(port)) > 1 << ADDRESS_BITS) {
            throw new InputException("the beat of " + port.name()
                    + " is too wide for the wrapper's registers; make it a stream of several beats");
        }
        return IntStream.range(0, wordsOf(port))
                .mapToObj(word -> new Register(
                        identifier("result_" + field.name()) + word,
                        LISTS_BASE + Integer.BYTES * (first + word),
                        Access.READ,
                        "The oldest result's %s from bit %d, the first item lowest; or 0"
                                .formatted(field.name(), word * Integer.SIZE),
                        List.of()))
                .toList();
    }

    /** The oldest result's value of a status field; a signed one is sign-extended. */
    public Register status(Field field) {
        return new Register(
                identifier("result_" + field.name()),
                STATUS_BASE + Integer.BYTES * statusFields().indexOf(field),
                Access.READ,
                "The oldest result's " + field.name() + ", or 0",
                List.of());
    }

    /** Whether a kept entry of the defaults is in force after reset. */
    public boolean startsReady() {
        return !variant.inputs().isEmpty()
                && variant.inputs().stream()
                        .allMatch(port -> port.conditionInWords().isEmpty())
                && variant.settingsWord().fields().stream()
                        .allMatch(setting -> setting.defaultCode().isPresent());
    }

    private static String identifier(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    private static int wordsOf(Port list) {
        return (list.fields().get(0).width() * list.lanes() - 1) / Integer.SIZE + 1;
    }
}
