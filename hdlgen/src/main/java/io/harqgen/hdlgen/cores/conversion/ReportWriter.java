package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.ConversionReport;
import io.harqgen.model.frame.Field;

/** Turns a frame's modes into the entries of its list. */
final class ReportWriter {
    private static final StreamField<Value> CONVERTED = StreamField.flag("converted");

    static final Field LIST = Field.bits("list");

    /** An entry a beat. */
    static final Port ENTRIES = Port.of(LIST).withLanes(ConversionReport.ENTRY_BITS);

    private ReportWriter() {}

    /** An entry waits for the next one or for the frame's end, which tells whether it is the last. */
    static Stream of(Stream modes) {
        Circuit m = modes.circuit();
        Value number = modes.tally("symbols_before", Value.constant(1, ConversionReport.NUMBER_BITS))
                .plus(1);
        Stream symbols = modes.with(CONVERTED, modes.data().ne(Modes.code(Conversion.NONE)))
                .with(Stream.DATA, Value.concat(number.reversed(), modes.data().reversed()))
                .delay("numbered");
        Value arrives = m.wire("arrives", symbols.valid().and(symbols.get(CONVERTED)));
        Signal waits = m.reg("waits", 1).init(0);
        Signal ended = m.reg("ended", 1).init(0);
        Stream entries = Stream.of(m, "entry", ended.or(waits.and(arrives)));
        symbols.readyWhen(entries.ready());
        m.when(entries.ready(), () -> {
            waits.set(arrives.or(waits.and(ended.not())));
            ended.set(symbols.valid().and(symbols.last()));
        });
        Value entry = m.reg("waiting_entry", symbols.data(), entries.ready().and(arrives));
        int lanes = ConversionReport.ENTRY_BITS;
        return entries.with(Stream.DATA, entry.onlyIf(waits))
                .with(Stream.COUNT, Value.constant(lanes, Value.bitsFor(lanes)).onlyIf(waits))
                .with(Stream.LAST, ended)
                .with(
                        Stream.BAD,
                        m.reg("was_bad", symbols.bad(), entries.ready()).and(ended));
    }
}
