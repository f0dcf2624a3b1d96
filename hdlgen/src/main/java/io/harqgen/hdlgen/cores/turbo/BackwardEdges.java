package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Optional;

/**
 * Where an engine's backward recursions start: at what the window after each reached. A word of its memory belongs to
 * the window that will read it, and there is a set of words for each of the last four passes.
 */
final class BackwardEdges {
    private static final StreamField<Value> ADDRESS = StreamField.bits("address");
    private static final StreamField<Value> FRESH = StreamField.flag("fresh");
    private static final StreamField<Value> AT_END = StreamField.flag("at_end");
    private static final StreamField<Value> CROSSES = StreamField.flag("crosses");

    private static final int SETS = 4;

    private final EngineSetup pass;
    private final WindowSequencer windows;
    private final int windowBits;
    private final Ram memory;
    private final Value edge;

    /** The tail's costs, and whether the engine has the block's last segment. */
    record Tail(Value costs, Value isHere) {}

    BackwardEdges(DecoderShape shape, EngineSetup pass, WindowSequencer windows, Optional<Tail> tail) {
        this.pass = pass;
        this.windows = windows;
        Flow announced = windows.numbered().justInTime("announced");
        Circuit m = announced.circuit();
        windowBits =
                Value.bitsFor((shape.longestSegment() - 1L) / shape.design().window());
        memory = m.ram("edges", Trellis.STATES * shape.metricBits(), (SETS * WindowedDesign.TURNS) << windowBits);

        Value isLong = m.reg("is_long", pass.lastOffset().ge(shape.design().staleSegment()));
        Value lastWindow =
                m.wire("last_window", announced.get(WindowSequencer.WINDOW).eq(0));
        Value fresh = m.wire("fresh", lastWindow.and(isLong));
        Value set = Value.concat(pass.number().bit(0), pass.number().bit(1).xor(fresh.not()));
        Flow asked = announced
                .with(ADDRESS, address(set, announced.get(WindowSequencer.WINDOW), announced.get(Steps.TURN)))
                .with(FRESH, fresh)
                .with(AT_END, lastWindow.and(announced.get(Steps.TURN)))
                .next("asked");
        Value stored = m.reg("fetched", memory.read("stored", asked.get(ADDRESS), Value.TRUE));
        Value known = stored.stage()
                .fetch("known", asked.get(FRESH).or(pass.firstIteration().not()));
        Value remembered = stored.onlyIf(known);
        edge = m.reg(
                "edge",
                tail.map(end -> stored.stage()
                                .fetch("takes_tail", asked.get(AT_END).and(end.isHere()))
                                .choose(end.costs(), remembered))
                        .orElse(remembered));
    }

    /** The costs to open with. They take the stage of the recursion. */
    Value edge() {
        return edge;
    }

    /** A segment's first window serves the last of the segment before; {@code after} comes from the next engine. */
    void keep(Value reached, Value after) {
        Flow summed = windows.backward().at("summed", reached.stage().earlier(1));
        Value atStart = summed.get(WindowSequencer.AT_START);
        Value turn = summed.get(Steps.TURN);
        Value reader = summed.get(WindowSequencer.WINDOW).plus(1).onlyIf(atStart.not());
        Flow writes = summed.filter(summed.get(Steps.CLOSING))
                .with(ADDRESS, address(pass.number().low(2), reader, turn.xor(atStart)))
                .with(CROSSES, atStart.and(turn.not()))
                .next("write");
        memory.write(writes.get(ADDRESS), writes.get(CROSSES).choose(after, reached), writes.valid());
    }

    private Value address(Value set, Value window, Value turn) {
        return Value.concat(turn, set, window.resize(windowBits));
    }
}
