package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** Undoes the header's rate matching: the exact sum of each coded bit's LLRs, and 0 for a bit that was not sent. */
final class HeaderDematcher {
    /** Of a job: X, the coded bits, and the LLRs that were sent for them. */
    static final StreamField<Value> CODED = StreamField.bits("coded");

    static final StreamField<Value> SENT = StreamField.bits("sent");

    private static final StreamField<Value> TAKES = StreamField.flag("takes");

    private HeaderDematcher() {}

    /** The X sums of each job with its fields, from exactly its LLRs in the matcher's order. */
    static Stream of(Stream jobs, Stream llrs, int sumBits) {
        Stream slots = slots(jobs).slice("slot");
        Value takes = slots.get(TAKES);
        Stream filled = Slots.take("filled", slots, llrs, takes, Value.TRUE)
                .with(Stream.DATA, llrs.data().onlyIf(takes))
                .refusedIf(
                        slots.earlierInFrame("refused", takes.and(llrs.last()).and(llrs.bad())))
                .stage("llr");
        Signal sum = jobs.circuit().reg("sum", sumBits).init(0);
        jobs.circuit()
                .when(
                        filled.fire(),
                        () -> sum.set(sum.plus(
                                        filled.data().asSigned().extend(sumBits).asUnsigned())
                                .onlyIf(filled.get(TAKES))));
        return filled.filter(filled.get(TAKES).not()).with(Stream.DATA, sum).slice("summed");
    }

    /** The select loop, with e less one so that its sign decides. A slot either takes an LLR or ends a coded bit, so one adder serves. */
    private static Stream slots(Stream jobs) {
        int width = Math.max(jobs.get(CODED).width(), jobs.get(SENT).width()) + 1;
        Value coded = jobs.get(CODED).extend(width);
        Value sent = jobs.get(SENT).extend(width);
        var walk = new Walk("select", jobs);
        Signal e = walk.reg("e", coded.plus(sent.not()));
        walk.eachStep(() -> e.set(e.plus(e.top()
                        .choose(
                                walk.get(CODED).extend(width),
                                walk.get(SENT).extend(width).not()))
                .plus(e.top().not().extend(width))));
        return walk.run(coded.plus(sent)).with(TAKES, e.top());
    }
}
