package io.harqgen.sim.manual;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.function.Function;

/** The examples of docs/pipelines.md. */
final class PipelineExamples {
    private PipelineExamples() {}

    static Stream squarePlusTable(Stream in) {
        Circuit m = in.circuit();
        Flow keys = Flow.of(in);
        Value product = m.reg("product", keys.data().times(keys.data()).low(8));
        Value sum = m.reg("sum", product.plus(1));
        Value address = keys.justInTime("lookup").data().low(2);
        Value word = m.rom("tens", 8, 0, 10, 20, 30).read("word", address, Value.TRUE);
        Value result = m.reg("answer", sum.plus(word));
        return keys.at("out", result.stage()).with(Stream.DATA, result).toStream("results");
    }

    static Stream twoSums(Stream in) {
        Flow adds = Flow.of(in).with(ReadModifyWrite.FRESH, in.data().le(2));
        Function<Flow, Value> address = beats -> beats.data().bit(0);
        Ram ram = in.circuit().ram("sums", 8, 2);
        var loop = new ReadModifyWrite("loop", adds, address, 0);
        Value sum = loop.latest(ram.read("stored", address.apply(adds), Value.TRUE));
        Flow writes = loop.write(sum.plus(loop.beside(sum).data()));
        ram.write(address.apply(writes), writes.get(ReadModifyWrite.WORD), writes.valid());
        return writes.with(Stream.DATA, writes.get(ReadModifyWrite.WORD)).toStream("totals");
    }

    static Stream doubledTwice(Stream in) {
        Stream beats = in;
        for (String name : List.of("doubler0", "doubler1")) {
            Stream outside = beats;
            beats = in.circuit().component(name, "Doubles each beat.", ports -> {
                Stream term = ports.in("term", outside);
                return ports.out(
                        "twice",
                        term.with(Stream.DATA, term.data().shiftLeft(1)).stage("held"));
            });
        }
        return beats;
    }
}
