package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.PagedRam;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** A RAM of sums with a saturating adder. It takes an operation in every clock, even if all are for the same sum. */
final class SumBank {
    /** A deeper RAM spans the device, so the wires to it and from it each get a clock of their own. */
    private static final int DEEPEST_NEAR = 4096;

    /** Of an operation: the sum is halved, with a term of 0. The operations before it must have reached the RAM. */
    static final StreamField<Value> HALVES = StreamField.flag("halves");

    static final StreamField<Value> ADDRESS = StreamField.bits("address");

    /** Lends the read port while {@code active}, during which the bank can load but not add. */
    record Reader(Value active, Value address, Value moves) implements Bundle<Reader> {
        @Override
        public Reader across(Crossing crossing) {
            return new Reader(
                    crossing.along("active", active),
                    crossing.along("address", address),
                    crossing.along("moves", moves));
        }
    }

    /**
     * What a bank gives.
     *
     * @param stored the sum at the reader's address
     * @param readMoves the reader's moves from an address to its sum
     * @param overflows an addition left the range of two's complement
     * @param writing the stage in which an operation writes the RAM
     */
    record Result(Value stored, int readMoves, Value overflows, Stage writing) {
        Result through(Ports ports) {
            return new Result(ports.out("stored", stored), readMoves, ports.out("overflows", overflows), writing);
        }
    }

    private SumBank() {}

    /** For operations with the fields above, {@link ReadModifyWrite#FRESH}, and a two's complement term as {@code data}. */
    static Result of(Flow operations, Reader reader, int depth, int softBits) {
        Circuit m = operations.circuit();
        boolean far = isFar(depth);
        BiFunction<String, Value, Value> moved =
                (name, value) -> value.stage().later(1).own(m.reg(name, value, reader.moves));
        Flow asked = operations.next("asked");
        Value address = reader.active.choose(reader.address, asked.get(ADDRESS));
        Value word;
        Consumer<Flow> writer;
        if (far) {
            address = moved.apply("port_address", address);
            var ram = new PagedRam(m, "sums", softBits, depth);
            word = ram.readFar(address, reader.moves);
            writer = writes -> ram.write(writes.get(ADDRESS), writes.get(ReadModifyWrite.WORD), writes.valid());
        } else {
            Ram ram = m.ram("sums", softBits, depth);
            word = ram.read("word", address, reader.moves);
            writer = writes -> ram.write(writes.get(ADDRESS), writes.get(ReadModifyWrite.WORD), writes.valid());
        }
        Value stored = moved.apply("stored", word.asSigned());

        var loop = new ReadModifyWrite("sum", asked.at("sent", address.stage()), own -> own.get(ADDRESS), far ? 1 : 0);
        Flow fetched = loop.beside(stored);
        Value latest = loop.latest(fetched.get(HALVES).choose(SumScaler.half(stored), stored));
        Flow adding = loop.beside(latest);
        int width = Math.max(softBits, adding.data().width()) + 1;
        Value outward = m.reg(
                "outward",
                fetched.data()
                        .extend(width)
                        .minus(fetched.data().top().extend(width).asSigned()));
        Value wrapped = m.wire("wrapped", latest.plus(adding.data().resize(softBits)));
        Flow writes = loop.write(saturated(m, latest, wrapped, adding.data(), outward));
        writer.accept(writes);

        Value sameSigns = latest.top().eq(adding.data().top());
        return new Result(
                stored.timeless(),
                stored.stage().clocksAfter(asked.stage()),
                m.reg(
                        "overflows",
                        adding.valid().and(sameSigns).and(wrapped.top().ne(latest.top()))),
                writes.stage());
    }

    static boolean isFar(int depth) {
        return depth > DEEPEST_NEAR;
    }

    /**
     * The limits are symmetrical. A second adder with {@code outward}, a negative term less 1, overflows exactly when the
     * result passes one of them, so no comparison follows the carry chain.
     */
    private static Value saturated(Circuit m, Value sum, Value wrapped, Value term, Value outward) {
        int bits = sum.width();
        long limit = (1L << (bits - 1)) - 1;
        Value upper = m.wire("probe", sum.extend(outward.width()).plus(outward))
                .asUnsigned()
                .dropLow(bits - 1);
        return upper.eq(0).or(upper.not().eq(0)).choose(wrapped, term.top().choose(sum.like(-limit), sum.like(limit)));
    }
}
