package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.FrameQueue;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.Conversion;

/** Keeps the table of the latest report, and gives each symbol the mode that it really gets. */
final class Planner {
    private static final StreamField<Value> BLIND = StreamField.flag("blind");
    private static final StreamField<Value> HAS_PILOT = StreamField.flag("has_pilot");
    private static final StreamField<Value> PILOT_INDEX = StreamField.bits("pilot_index");
    private static final StreamField<Value> REPORT = StreamField.flag("report");

    private Planner() {}

    /**
     * Adds {@code mode} to frames of exactly {@code count} beats with {@code index}, and with data whose highest bits are
     * the protect marks.
     *
     * @param jobs from {@link ReportReader}, with {@code report}
     */
    static Stream of(Stream symbols, Stream jobs, int count) {
        Stream listed = listed(new Framer(jobs).attach("framed", symbols), count);
        Circuit m = listed.circuit();
        Value protect = protect(listed);
        Value lost = Modes.figure(m, "lost", listed.get(Modes.MODE), Conversion.SYMBOL_BITS, Conversion::mask);
        Value mode = listed.get(Modes.MODE).onlyIf(lost.and(protect).eq(0));

        // Which symbol is the last to take mode 4 is known only at the frame's end.
        Value takesPilot = m.wire("takes_pilot", listed.get(BLIND).and(protect.eq(0)));
        Value latest = m.reg(
                        "latest_free", listed.get(Modes.INDEX), listed.fire().and(takesPilot))
                .init(0);
        Stream marked = listed.with(Stream.DATA, Value.concat(mode, listed.data()))
                .with(HAS_PILOT, takesPilot.or(listed.earlierInFrame("had_free", takesPilot)))
                .with(PILOT_INDEX, takesPilot.choose(listed.get(Modes.INDEX), latest))
                .stage("marked");
        Stream queued = FrameQueue.of("queue", marked, count).slice("known");
        Value index = queued.tally("symbols_before", latest.like(1));
        Value isPilot = queued.get(HAS_PILOT).and(index.eq(queued.get(PILOT_INDEX)));
        return queued.with(Stream.DATA, queued.data().dropLow(mode.width()))
                .with(
                        Modes.MODE,
                        isPilot.choose(
                                Modes.code(Conversion.PILOT), queued.data().low(mode.width())));
    }

    private static Value protect(Stream symbols) {
        return symbols.data().dropLow(symbols.data().width() - Conversion.SYMBOL_BITS);
    }

    /** Adds the list's {@code mode}, and {@code blind} if there is no list yet. A report is kept only with a good frame. */
    private static Stream listed(Stream symbols, int count) {
        Circuit m = symbols.circuit();
        Value report = symbols.get(REPORT);
        Value accepted = m.wire(
                "accepted",
                symbols.fire().and(symbols.last()).and(report).and(symbols.bad().not()));
        Value kept =
                m.reg("kept_table", symbols.get(ReportReader.TABLE), accepted).init(0);
        Signal reported = m.reg("reported", 1).init(0);
        reported.set(reported.or(accepted));
        Value table = m.wire("table_in_force", report.choose(symbols.get(ReportReader.TABLE), kept));
        return symbols.with(Modes.MODE, Vec.split(table, count).get(symbols.get(Modes.INDEX)))
                .with(BLIND, report.or(reported).not())
                .slice("listed");
    }
}
