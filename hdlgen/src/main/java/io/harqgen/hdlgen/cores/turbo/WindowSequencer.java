package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The addresses and flags that turn each window of steps round. Each engine has its own, which keeps the nets short.
 *
 * <p>A window is read backwards while the next is written, each word into the place that was read a clock before. So one
 * window of RAM is enough, and the direction in it changes from window to window. Windows are numbered from the end of a
 * segment, so that only the first can be short.
 */
final class WindowSequencer {
    /** The window of a backward step. */
    static final StreamField<Value> WINDOW = StreamField.bits("window");

    /** The backward step is the first of its segment. */
    static final StreamField<Value> AT_START = StreamField.flag("at_start");

    private static final StreamField<Value> WITHIN = StreamField.bits("within");
    private static final StreamField<Value> INSIDE = StreamField.flag("inside");
    private static final StreamField<Value> LAST_WINDOW = StreamField.flag("last_window");

    /** The clocks by which it must see a step before the engine does. */
    static final int LEAD = 3;

    private final int depth;
    private final int wireStages;
    /** The read address, and the same 1, 2 and 3 clocks later. */
    private final List<Value> addresses = new ArrayList<>();

    private final Stream forward;
    private final Stream announced;
    private final Stream backward;

    WindowSequencer(DecoderShape shape, Stream early, Value lastOffset) {
        Circuit m = early.circuit();
        int window = shape.design().window();
        int bits = Value.bitsFor(window - 1L);
        depth = WindowedDesign.TURNS * window;
        wireStages = shape.wireStages();
        Value top = lastOffset.extend(Math.max(bits, lastOffset.width()) + 1);
        Value begins = m.wire(
                "begins",
                Steps.isValidAnd(early, Steps.OPENING).and(early.get(Steps.TURN).not()));
        Signal turn = m.reg("turn", 1);
        turn.set(turn.or(begins).not());
        // The forward steps left in a segment; it goes on below zero while the last window is read.
        Signal left = m.reg("left", top.width());
        Signal running = m.reg("running", 1).init(0);
        m.when(begins, () -> left.set(top)).elseWhen(turn, () -> left.set(left.minus(1)));

        addresses.add(m.reg(
                "address", Value.concat(turn, left.low(bits).xor(left.bit(bits).repeat(bits)))));
        IntStream.rangeClosed(1, 3).forEach(age -> addresses.add(m.reg("address" + age, addresses.get(age - 1))));
        Stream counted = Steps.flowing(m, "counted", running).with(Steps.TURN, turn);
        forward = counted.with(Steps.OPENING, left.eq(top))
                .with(Steps.CLOSING, left.eq(0))
                .delay("ahead")
                .delay("forward");
        Stream numbered = counted.with(WINDOW, left.dropLow(bits).plus(1))
                .with(WITHIN, left.low(bits).not());
        announced = Steps.delayed("announced", numbered, 1 + wireStages);
        Value position = Value.concat(announced.get(WITHIN), announced.get(WINDOW));
        Stream compared = announced
                .with(INSIDE, position.le(top))
                .with(AT_START, position.eq(top))
                .with(Steps.OPENING, announced.get(WITHIN).eq(0))
                .with(Steps.CLOSING, announced.get(WITHIN).eq(window - 1))
                .with(LAST_WINDOW, announced.get(WINDOW).eq(0))
                .delay("compared");
        Value closing = compared.get(Steps.CLOSING).or(compared.get(AT_START));
        backward = compared.filter(compared.get(INSIDE))
                .with(Steps.CLOSING, closing)
                .with(Stream.LAST, closing.and(compared.get(LAST_WINDOW)).and(compared.get(Steps.TURN)))
                .delay("backward");
        running.set(begins.or(running.and(backward.valid().and(backward.last()).not())));
    }

    /** The turn of the steps that reach the engine, and the flags at a segment's ends, which count only while valid. */
    Stream forward() {
        return forward;
    }

    /** The backward steps' flags, in the clock of {@link #reversedInputs}. The pass's last has {@link Stream#LAST}. */
    Stream backward() {
        return backward;
    }

    /** The {@link #WINDOW} and {@link Steps#TURN} of the backward steps, two clocks sooner. */
    Stream announced() {
        return announced;
    }

    /** A value of the steps that reach the engine, in backward order. */
    Value reversedInputs(String name, Value forward) {
        return reversed(name, forward, 0);
    }

    /** The same for a value that is two clocks later, both going in and coming out. */
    Value reversedLater(String name, Value forward) {
        return reversed(name, forward, 2);
    }

    private Value reversed(String name, Value forward, int lag) {
        Circuit m = backward.circuit();
        Ram stack = m.ram(name + "_stack", forward.width(), depth);
        stack.write(addresses.get(lag + 1), forward, Value.TRUE);
        Value word = stack.read(name + "_read", addresses.get(lag), Value.TRUE);
        for (int stage = 1; stage <= wireStages; stage++) {
            word = m.reg(name + "_on_its_way" + stage, word);
        }
        return m.reg(name + "_reversed", word);
    }
}
