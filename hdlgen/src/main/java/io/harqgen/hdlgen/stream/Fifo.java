package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A first-in, first-out queue in RAM: a beat a clock, with two clocks of latency. */
public final class Fifo {
    /** Makes a RAM for some bits of each beat, and gives those of the beat that leaves. */
    private interface Storage {
        Value stored(String prefix, Value word);
    }

    private Fifo() {}

    /** Queues {@code depth} beats, a power of two, and one more in the RAM's output register. */
    public static Stream of(String name, Stream in, int depth) {
        return queued(name, in, depth, memory -> {
            Map<String, Value> fields = in.fields();
            Value stored = memory.stored("", Value.concat(List.copyOf(fields.values())));
            int low = 0;
            for (var field : fields.entrySet()) {
                field.setValue(signedLike(
                        field.getValue(), stored.slice(low, field.getValue().width())));
                low += field.getValue().width();
            }
            return fields;
        });
    }

    /** The same with a RAM for each field, so that those which nobody reads are left out. It suits LUT RAM. */
    static Stream byField(String name, Stream in, int depth) {
        return queued(name, in, depth, memory -> {
            Map<String, Value> fields = in.fields();
            fields.replaceAll((field, value) ->
                    value.isConstant() ? value : signedLike(value, memory.stored(field + "_", value)));
            return fields;
        });
    }

    private static Stream queued(String name, Stream in, int depth, Function<Storage, Map<String, Value>> fields) {
        if (depth < 2 || Integer.bitCount(depth) != 1) {
            throw new HdlException("a FIFO's depth is a power of two from 2 up, not " + depth);
        }
        Circuit m = in.circuit();
        return m.scope(name, () -> {
            int addressWidth = Value.bitsFor(depth - 1L);
            // The pointers have one more bit than an address, which tells full from empty.
            Signal head = m.reg("head", addressWidth + 1).init(0);
            Signal tail = m.reg("tail", addressWidth + 1).init(0);
            in.readyWhen(tail.ne(head.xor(head.like(depth))));
            m.when(in.fire(), () -> tail.set(tail.plus(1)));

            Stream waiting = Stream.of(m, "read", head.ne(tail));
            m.when(waiting.fire(), () -> head.set(head.plus(1)));
            Map<String, Value> stored = fields.apply((prefix, word) -> {
                Ram ram = m.ram(prefix + "ram", word.width(), depth);
                ram.write(tail.low(addressWidth), word.asUnsigned(), in.fire());
                return ram.read(prefix + "word", head.low(addressWidth), waiting.ready());
            });
            return waiting.stage("out").with(stored);
        });
    }

    private static Value signedLike(Value field, Value bits) {
        return field.isSigned() ? bits.asSigned() : bits;
    }
}
