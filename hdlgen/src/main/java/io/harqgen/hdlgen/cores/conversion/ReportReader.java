package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.ConversionReport;
import io.harqgen.model.qam.Labelling;

/** Checks a list, and spreads its entries into a table with a mode for each symbol. */
final class ReportReader {
    private static final StreamField<Value> ENTRIES = StreamField.bits("entries");
    private static final StreamField<Value> HAS_LIST = StreamField.flag("has_list");
    private static final StreamField<Value> ILLEGAL = StreamField.flag("illegal");
    static final StreamField<Value> TABLE = StreamField.bits("table");
    private static final StreamField<Value> NUMBER = StreamField.bits("number");
    private static final StreamField<Value> MODE = StreamField.bits("mode");
    private static final StreamField<Value> UNUSABLE = StreamField.flag("unusable");
    private static final StreamField<Value> TOO_EARLY = StreamField.flag("too_early");
    private static final StreamField<Value> NO_PARTNER = StreamField.flag("no_partner");

    private ReportReader() {}

    /**
     * Adds {@code table} to each job, the first symbol's mode lowest. A job with {@code entries} takes a list, and is
     * refused if that is bad.
     */
    static Stream of(Stream jobs, Stream lists, int count, Labelling labelling) {
        Circuit m = jobs.circuit();
        Value hasList = jobs.get(ENTRIES).ne(0);
        var copies = new Fork(jobs.with(HAS_LIST, hasList));
        Stream listJob = copies.branch("list_job");
        Stream frameJob = copies.branch("frame_job");
        Stream lengths = listJob.filter(hasList).only(ENTRIES).hold("length");
        Stream counted = new Framer(lengths).countingDown(ENTRIES, 1).attach("counted", lists);
        Stream entries = checked(
                Framer.requireLastWhen("length", counted, counted.get(ENTRIES).eq(1)), count, labelling);

        Signal whole = m.reg("whole", 1).init(0);
        entries.readyWhen(whole.not());
        Value table = table(entries, count);
        Value illegal = entries.get(ILLEGAL);
        Value refused = m.reg(
                "refused",
                entries.bad().or(illegal).or(entries.earlierInFrame("was_illegal", illegal)),
                entries.ready());

        Stream waiting = frameJob.hold("waiting");
        Value needsList = waiting.get(HAS_LIST);
        Stream served = waiting.passWhen("served", whole.or(needsList.not()));
        whole.set(
                whole.choose(served.fire().and(needsList).not(), entries.valid().and(entries.last())));
        return served.with(TABLE, table.onlyIf(needsList)).refusedIf(refused.and(needsList));
    }

    /** Adds each entry's {@code number} and {@code mode}, and whether it is {@code illegal}. */
    private static Stream checked(Stream entries, int count, Labelling labelling) {
        Circuit m = entries.circuit();
        Value number = m.wire(
                "number", entries.data().low(ConversionReport.NUMBER_BITS).reversed());
        Value mode = m.wire(
                "mode", entries.data().dropLow(ConversionReport.NUMBER_BITS).reversed());
        Value wide = number.extend(number.width() + 1);
        Signal least = m.reg("least_number", wide.width()).init(1);
        m.when(entries.fire(), () -> least.set(entries.last().choose(wide.like(1), wide.plus(1))));
        Value unusable = Modes.figure(
                m, "unusable", mode, 1, named -> named != Conversion.NONE && named.suits(labelling) ? 0 : 1);
        Stream compared = entries.with(NUMBER, number)
                .with(MODE, mode)
                .with(UNUSABLE, number.gt(count).or(unusable))
                .with(TOO_EARLY, wide.lt(least))
                .with(NO_PARTNER, Modes.isPair(mode).and(wide.eq(least)))
                .delay("compared");
        return compared.with(
                ILLEGAL, compared.get(UNUSABLE).or(compared.get(TOO_EARLY)).or(compared.get(NO_PARTNER)));
    }

    /** A register for each symbol. A list's first entry clears those that it does not name. */
    private static Value table(Stream entries, int count) {
        Circuit m = entries.circuit();
        Value first = m.reg("first_entry", entries.last(), entries.fire()).init(1);
        return Value.concat(count, symbol -> {
            Value named = entries.get(NUMBER).eq(symbol + 1);
            return m.reg(
                    "mode_of" + (symbol + 1),
                    entries.get(MODE).onlyIf(named),
                    entries.fire().and(first.or(named)));
        });
    }
}
