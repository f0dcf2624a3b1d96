package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;
import java.util.Map;

/** A first-in, first-out queue in RAM: a beat a clock, with two clocks of latency. */
public final class Fifo {
    private Fifo() {}

    /** Queues {@code depth} beats, a power of two, and one more in the RAM's output register. */
    public static Stream of(String name, Stream in, int depth) {
        if (depth < 2 || Integer.bitCount(depth) != 1) {
            throw new HdlException("a FIFO's depth is a power of two from 2 up, not " + depth);
        }
        Circuit m = in.circuit();
        return m.scope(name, () -> {
            Value word = Value.concat(List.copyOf(in.fields().values()));
            Ram ram = m.ram("ram", word.width(), depth);
            int addressWidth = ram.addressWidth();
            // The pointers have one more bit than an address, which tells full from empty.
            Signal head = m.reg("head", addressWidth + 1).init(0);
            Signal tail = m.reg("tail", addressWidth + 1).init(0);
            in.readyWhen(tail.ne(head.xor(head.like(depth))));
            ram.write(tail.low(addressWidth), word, in.fire());
            m.when(in.fire(), () -> tail.set(tail.plus(1)));

            Stream waiting = Stream.of(m, "read", head.ne(tail));
            m.when(waiting.fire(), () -> head.set(head.plus(1)));
            Value stored = ram.read("word", head.low(addressWidth), waiting.ready());
            Stream out = waiting.stage("out");
            Map<String, Value> fields = in.fields();
            int low = 0;
            for (var field : fields.entrySet()) {
                Value bits = stored.slice(low, field.getValue().width());
                field.setValue(field.getValue().isSigned() ? bits.asSigned() : bits);
                low += bits.width();
            }
            return out.with(fields);
        });
    }
}
