package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Stream;
import java.util.function.Function;

/** Sums of LLRs in a RAM. It takes an addition in every clock, even if all go to one word. */
public final class SumRam {
    private SumRam() {}

    /**
     * The additions three clocks later, with the new sum as their signed {@code data}. Adding 0 reads a sum.
     *
     * @param additions beats with {@link MultiBuffer#PLACE}, {@link ReadModifyWrite#FRESH} and signed {@code data}
     * @param width the bits of a sum, which must not overflow
     */
    public static Flow of(String name, Stream additions, int width) {
        Flow adds = Flow.of(additions);
        Function<Flow, Value> place = beats -> beats.get(MultiBuffer.PLACE);
        Ram ram =
                adds.circuit().ram(name + "_ram", width, 1 << place.apply(adds).width());
        var loop = new ReadModifyWrite(name, adds, place, 0);
        Value sum = loop.latest(ram.read(name + "_stored", place.apply(adds), Value.TRUE));
        Flow writes = loop.write(
                sum.plus(loop.beside(sum).data().asSigned().extend(width).asUnsigned()));
        ram.write(place.apply(writes), writes.get(ReadModifyWrite.WORD), writes.valid());
        return writes.with(Stream.DATA, writes.get(ReadModifyWrite.WORD).asSigned());
    }
}
