package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.BusPins;
import io.harqgen.hdlgen.core.bus.RegisterMap.Access;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The AXI4-Lite slave. Give each register that can be read its value, and then call {@link #answer}. */
final class ControlPort {
    private static final Value SLVERR = Value.constant(2, 2);
    private static final int BYTE_ADDRESS_BITS = 2;

    private final Circuit m;
    private final BusPins pins;
    private final RegisterMap map;
    private final Stream writes;
    private final Value strobed;
    private final Map<Register, Value> contents = new LinkedHashMap<>();

    ControlPort(Circuit m, BusPins pins, RegisterMap map) {
        this.m = m;
        this.pins = pins;
        this.map = map;
        writes = decoded("aw")
                .join(
                        "write",
                        pins.take(AxiWrapper.CONTROL + "_w", "data", "strb").hold("w"));
        strobed = m.wire(
                "strobed",
                Value.concat(Integer.BYTES, lane -> writes.get("strb").bit(lane).repeat(Byte.SIZE)));
    }

    /** Whether the write that waits, or is made in this clock, has a 1 for one of a register's bits. */
    Value asks(Register register, int mask) {
        return writes.get(selects(register)).and(ones().and(word(mask)).ne(0));
    }

    /** Whether a write is made in this clock. */
    Value writesNow() {
        return writes.fire();
    }

    /** A register that the processor writes and reads. */
    Value stored(Register register, long initial) {
        int mask = register.bits().stream().mapToInt(RegisterMap.Bits::mask).sum();
        var bytes = new ArrayList<Value>();
        for (int lane = 0; lane < Integer.BYTES; lane++) {
            int low = lane * Byte.SIZE;
            int used = (mask >>> low) & 0xff;
            Value written = writes.fire()
                    .and(writes.get(selects(register)))
                    .and(writes.get("strb").bit(lane));
            bytes.add(
                    used == 0
                            ? Value.constant(0, Byte.SIZE)
                            : m.reg(
                                            name(register) + "_byte" + lane,
                                            writes.data().slice(low, Byte.SIZE),
                                            written)
                                    .init((initial >>> low) & used)
                                    .and(Value.constant(used, Byte.SIZE)));
        }
        Value value = m.wire(name(register), Value.concat(bytes));
        show(register, value);
        return value;
    }

    /** Flags that stay set until a 1 is written to them. An event wins over a write in the same clock. */
    Value sticky(Register register, Value events) {
        Signal flags = m.reg(name(register), events.width()).init(0);
        Value cleared = ones().low(events.width()).onlyIf(writes.fire().and(writes.get(selects(register))));
        flags.set(flags.and(cleared.not()).or(events));
        show(register, flags);
        return flags;
    }

    void show(Register register, Value value) {
        contents.put(register, value.extend(Integer.SIZE).asUnsigned());
    }

    /** Completes both directions. {@code denied} gives the waiting write an error, although its address is right. */
    void answer(Value denied) {
        Value writable = Arithmetic.any(map.all().stream()
                .filter(register -> register.access() != Access.READ)
                .map(register -> writes.get(selects(register)))
                .toList());
        pins.give(
                AxiWrapper.CONTROL + "_b",
                writes.only().with("resp", SLVERR.onlyIf(writable.not().or(denied))));

        Stream reads = decoded("ar");
        Value data = word(0);
        for (var entry : contents.entrySet()) {
            data = data.or(entry.getValue().onlyIf(reads.get(selects(entry.getKey()))));
        }
        Value mapped = Arithmetic.any(
                map.all().stream().map(register -> reads.get(selects(register))).toList());
        pins.give(
                AxiWrapper.CONTROL + "_r",
                reads.only().with(Stream.DATA, data).with("resp", SLVERR.onlyIf(mapped.not())));
    }

    /** The addresses of a channel, with a flag for each register. */
    private Stream decoded(String channel) {
        Stream addresses = pins.take(AxiWrapper.CONTROL + "_" + channel, "addr");
        Value index = addresses.get("addr").dropLow(BYTE_ADDRESS_BITS);
        for (Register register : map.all()) {
            addresses = addresses.with(selects(register), index.eq(register.offset() >> BYTE_ADDRESS_BITS));
        }
        return addresses.hold(channel);
    }

    private Value ones() {
        return writes.data().and(strobed);
    }

    private static Value word(int bits) {
        return Value.constant(Integer.toUnsignedLong(bits), Integer.SIZE);
    }

    private static String selects(Register register) {
        return "is_" + register.name().toLowerCase(Locale.ROOT);
    }

    private static String name(Register register) {
        return "reg_" + register.name().toLowerCase(Locale.ROOT);
    }
}
