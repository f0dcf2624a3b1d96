package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.ConversionReport;
import io.harqgen.model.qam.Labelling;
import java.util.List;

/** Checks a list, and spreads its entries into a table with a mode for each symbol. */
final class ReportReader {
    private ReportReader() {}

    /**
     * Adds {@code table} to each job, the first symbol's mode lowest. A job with {@code entries} takes a list, and is
     * refused if that is bad.
     */
    static Stream of(Stream jobs, Stream lists, int count, Labelling labelling) {
        Circuit m = jobs.circuit();
        Value hasList = jobs.get("entries").ne(0);
        List<Stream> copies = jobs.with("has_list", hasList).fork("list_job", "frame_job");
        Stream lengths = copies.get(0).filter(hasList).only("entries").hold("length");
        Stream counted = new Framer(lengths).countingDown("entries", 1).attach("counted", lists);
        Stream entries = checked(
                Framer.requireLastWhen("length", counted, counted.get("entries").eq(1)), count, labelling);

        Signal whole = m.reg("whole", 1).init(0);
        entries.readyWhen(whole.not());
        Value table = table(entries, count);
        Value illegal = entries.get("illegal");
        Value refused = m.reg(
                "refused",
                entries.bad().or(illegal).or(entries.earlierInFrame("was_illegal", illegal)),
                entries.ready());

        Stream waiting = copies.get(1).hold("waiting");
        Value needsList = waiting.get("has_list");
        Stream served = waiting.passWhen("served", whole.or(needsList.not()));
        whole.set(
                whole.choose(served.fire().and(needsList).not(), entries.valid().and(entries.last())));
        return served.with("table", table.onlyIf(needsList)).refusedIf(refused.and(needsList));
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
        Stream compared = entries.with("number", number)
                .with("mode", mode)
                .with("unusable", number.gt(count).or(unusable))
                .with("too_early", wide.lt(least))
                .with("no_partner", Modes.isPair(mode).and(wide.eq(least)))
                .delay("compared");
        return compared.with(
                "illegal",
                compared.get("unusable").or(compared.get("too_early")).or(compared.get("no_partner")));
    }

    /** A register for each symbol. A list's first entry clears those that it does not name. */
    private static Value table(Stream entries, int count) {
        Circuit m = entries.circuit();
        Value first = m.reg("first_entry", entries.last(), entries.fire()).init(1);
        return Value.concat(count, symbol -> {
            Value named = entries.get("number").eq(symbol + 1);
            return m.reg(
                    "mode_of" + (symbol + 1),
                    entries.get("mode").onlyIf(named),
                    entries.fire().and(first.or(named)));
        });
    }
}
