package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.PagedRam;

/** A RAM of sums with a saturating adder. It takes an operation in every clock, even if all are for the same sum. */
final class SumBank {
    /** A deeper RAM spans the device, so the wires to it and from it each get a clock of their own. */
    private static final int DEEPEST_NEAR = 4096;

    /**
     * One operation at one step of the pipeline.
     *
     * @param loads the sum starts again from 0
     * @param halves the sum is halved, with a term of 0; the operations before it must have reached the RAM
     * @param term two's complement
     */
    record Operation(Value valid, Value loads, Value halves, Value address, Value term) {
        Operation after(Circuit m, String name) {
            return new Operation(
                    m.reg(name + "_valid", valid).init(0),
                    m.reg(name + "_loads", loads),
                    m.reg(name + "_halves", halves),
                    m.reg(name + "_address", address),
                    m.reg(name + "_term", term));
        }

        Value follows(Operation earlier) {
            return loads.not().and(earlier.valid).and(address.eq(earlier.address));
        }
    }

    /** Lends the read port while {@code active}, during which the bank can load but not add. */
    record Reader(Value active, Value address, Value moves) {}

    /**
     * What a bank gives.
     *
     * @param stored the sum at the reader's address
     * @param overflows an addition left the range of two's complement, {@link #addClocks} ago
     */
    record Result(Value stored, Value overflows) {}

    private SumBank() {}

    static int addClocks(int depth) {
        return isFar(depth) ? 7 : 5;
    }

    /** The clocks from an operation until the RAM has its result. */
    static int clocks(int depth) {
        return isFar(depth) ? 8 : 5;
    }

    /** The reader's moves from an address to its sum. */
    static int readMoves(int depth) {
        return isFar(depth) ? 4 : 2;
    }

    static Result of(Circuit m, Operation operation, Reader reader, int depth, int softBits) {
        boolean far = isFar(depth);
        Operation asked = operation.after(m, "asked");
        Operation sent = far ? asked.after(m, "sent") : asked;
        Operation read = sent.after(m, "read");
        Operation paged = far ? read.after(m, "paged") : read;
        Operation fetched = paged.after(m, "fetched");
        Operation chosen = fetched.after(m, "chosen");
        Operation added = chosen.after(m, "added");

        Signal sum = m.signedReg("sum", softBits);
        Value written = m.reg("written", sum);
        Value address = reader.active.choose(reader.address, asked.address);
        Value word;
        Value earliest = written.like(0);
        Value meetsEarliest = Value.FALSE;
        if (far) {
            Operation writing = added.after(m, "writing");
            var ram = new PagedRam(m, "sums", softBits, depth);
            ram.write(writing.address, written, writing.valid);
            word = ram.read(m.reg("port_address", address, reader.moves), reader.moves, reader.moves);
            meetsEarliest = m.reg("meets_writing", sent.follows(writing));
            earliest = m.reg("written_before", written).onlyIf(meetsEarliest);
        } else {
            Ram ram = m.ram("sums", softBits, depth);
            ram.write(added.address, sum, added.valid);
            word = ram.read("word", address, reader.moves);
        }
        Value stored = m.reg("stored", word.asSigned(), reader.moves);

        // The operations just before this one had not reached the RAM when it was read, so their sums are passed on.
        Value threeBack = m.reg("meets_three", sent.follows(chosen));
        Value fourBack = m.reg("meets_four", sent.follows(added));
        Value passedOn = m.reg(
                "passed_on",
                threeBack.choose(sum, far ? fourBack.choose(written, earliest) : written.onlyIf(fourBack)));
        Value isStale =
                m.reg("is_stale", threeBack.or(fourBack).or(meetsEarliest).or(read.loads));
        if (far) {
            Value meets = m.reg("meets_paged", read.follows(chosen));
            passedOn = m.reg("passed_further", meets.choose(sum, passedOn));
            isStale = m.reg("is_stale_further", meets.or(isStale));
        }
        Value twoBack = m.reg("meets_two", paged.follows(chosen));
        Value oneBack = m.reg("meets_one", fetched.follows(chosen));
        Value before = m.reg(
                "sum_before",
                twoBack.choose(sum, isStale.choose(passedOn, fetched.halves.choose(SumScaler.half(stored), stored))));

        int width = Math.max(softBits, chosen.term.width()) + 1;
        Value outward = m.reg(
                "outward",
                fetched.term
                        .extend(width)
                        .minus(fetched.term.top().extend(width).asSigned()));
        Value latest = m.wire("latest", oneBack.choose(sum, before));
        Value wrapped = m.wire("wrapped", latest.plus(chosen.term.resize(softBits)));
        sum.set(saturated(m, latest, wrapped, chosen.term, outward));
        Value sameSigns = latest.top().eq(chosen.term.top());
        return new Result(
                stored,
                m.reg("overflows", chosen.valid.and(sameSigns).and(wrapped.top().ne(latest.top()))));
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
