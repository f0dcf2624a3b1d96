package io.harqgen.fpga.proof;

import io.harqgen.fpga.proof.Finding.Outcome;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The stream parts, each alone between ports. Input items are numbered 0, 1, 2 and so on, and the proof is that they
 * leave in that order and that the part holds exactly those in between. No part looks at its data, so that covers any data.
 */
public enum StreamPart {
    STAGE,
    DELAY,
    SKID,
    SLICE,
    HOLD,
    FIFO,
    GEARBOX;

    private static final int ITEM_BITS = 4;
    private static final int COUNT_BITS = 2;
    private static final int FIFO_DEPTH = 4;
    private static final int GEARBOX_IN = 3;
    private static final int GEARBOX_OUT = 2;
    /** What a gearbox of those lanes holds. */
    private static final int GEARBOX_ITEMS = 6;

    private static final int COVER_DEPTH = 16;
    private static final String TOP = "part";

    /** A place for an item, as Verilog. */
    private record Slot(String full, String item) {}

    /** The part as a module. Its tuser counts a beat's items. */
    public String verilog() {
        return Circuit.verilog(TOP, this::build);
    }

    private void build(Circuit m) {
        Stream in = Stream.of(m, m.input("s_axis_tvalid", 1), m.output("s_axis_tready", 1))
                .with(Stream.DATA, m.input("s_axis_tdata", lanes(true) * ITEM_BITS))
                .with(Stream.LAST, m.input("s_axis_tlast", 1))
                .with(Stream.COUNT, m.input("s_axis_tuser", COUNT_BITS));
        Stream out = switch (this) {
            case STAGE -> in.stage("p");
            case DELAY -> in.delay("p");
            case SKID -> in.skid("p");
            case SLICE -> in.slice("p");
            case HOLD -> in.hold("p");
            case FIFO -> Fifo.of("p", in, FIFO_DEPTH);
            case GEARBOX -> Gearbox.convert("p", in, ITEM_BITS, GEARBOX_OUT);
        };
        out.readyWhen(m.input("m_axis_tready", 1));
        m.output("m_axis_tvalid", 1).set(out.valid());
        m.output("m_axis_tdata", out.data().width()).set(out.data());
        m.output("m_axis_tlast", 1).set(out.last());
        m.output("m_axis_tuser", COUNT_BITS).set(out.get(Stream.COUNT));
    }

    /** Proves this part's Verilog, or a changed copy of it. */
    public List<Finding> prove(String verilog) {
        var in = new Channel("s_axis", true, lanes(true) * ITEM_BITS, true, COUNT_BITS);
        var out = new Channel("m_axis", false, lanes(false) * ITEM_BITS, true, COUNT_BITS);
        var monitor = new Monitor(ModulePlan.of(Circuit.elaborate(TOP, this::build)), List.of(in, out));
        monitor.assume("!s_axis_tvalid || (s_axis_tuser != 0 && s_axis_tuser <= %d && %s)"
                .formatted(lanes(true), numbered(monitor, in)));
        monitor.claim("!m_axis_tvalid || " + numbered(monitor, out));

        // From the output back, each full slot holds the next number.
        String number = "check_m_axis_count";
        List<Slot> slots = slots(monitor);
        for (int k = 0; k < slots.size(); k++) {
            monitor.claim(
                    this == GEARBOX
                            ? "%s == (%s ? %s : 0)".formatted(slots.get(k).item, slots.get(k).full, number)
                            : "!(%s) || %s == %s".formatted(slots.get(k).full, slots.get(k).item, number));
            monitor.wire("after" + k, ITEM_BITS, "%s + (%s ? 1 : 0)".formatted(number, slots.get(k).full));
            number = "check_after" + k;
        }
        monitor.claim(number + " == check_s_axis_count");
        monitor.claim(
                this == GEARBOX
                        ? "p_fill <= " + GEARBOX_ITEMS
                        : this == FIFO ? "((p_tail - p_head) & 7) <= " + FIFO_DEPTH : "1");
        monitor.cover(
                "a stalled beat leaves, after others",
                "check_m_axis_stalled && m_axis_tready && check_m_axis_count > 2");

        var solver = new Solver(verilog, TOP, true);
        var findings = new ArrayList<>(List.of(
                solver.induction("a stalled beat holds still, and no item is lost, doubled or out of order", monitor)));
        findings.addAll(solver.covers(monitor, COVER_DEPTH, Outcome.FAILED));
        return findings;
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }

    private int lanes(boolean input) {
        return this != GEARBOX ? 1 : input ? GEARBOX_IN : GEARBOX_OUT;
    }

    /** Counts a channel's items, and returns the condition that its beat holds the next numbers. */
    private String numbered(Monitor monitor, Channel channel) {
        String name = channel.name();
        String items = this == GEARBOX ? name + "_tuser" : "1";
        monitor.register(
                name + "_count",
                ITEM_BITS,
                "check_%s_count + (%s ? %s : 0)".formatted(name, Monitor.fires(channel), items));
        return IntStream.range(0, lanes(channel.input()))
                .mapToObj(lane -> "%s == (%s > %d ? (check_%s_count + %d) & %d : 0)"
                        .formatted(item(name + "_tdata", lane), items, lane, name, lane, (1 << ITEM_BITS) - 1))
                .collect(Collectors.joining(" && ", "(", ")"));
    }

    private List<Slot> slots(Monitor monitor) {
        return switch (this) {
            case STAGE, DELAY, HOLD -> List.of(new Slot("p_valid", "p_data"));
            case SKID -> List.of(new Slot("!p_empty", "p_held_data"));
            case SLICE -> List.of(new Slot("p_valid", "p_data"), new Slot("!p_skid_empty", "p_skid_held_data"));
            case FIFO ->
                IntStream.rangeClosed(0, FIFO_DEPTH)
                        .mapToObj(k -> k == 0
                                ? new Slot("p_out_valid", item("p_word", 0))
                                : new Slot(
                                        "((p_tail - p_head) & 7) >= " + k,
                                        "(%s & %d)"
                                                .formatted(
                                                        monitor.word("p_ram", "(p_head + " + (k - 1) + ") & 3"),
                                                        (1 << ITEM_BITS) - 1)))
                        .toList();
            case GEARBOX ->
                IntStream.range(0, GEARBOX_ITEMS)
                        .mapToObj(k -> new Slot("p_fill > " + k, item("p_items", k)))
                        .toList();
        };
    }

    private static String item(String signal, int lane) {
        return "%s[%d:%d]".formatted(signal, (lane + 1) * ITEM_BITS - 1, lane * ITEM_BITS);
    }
}
