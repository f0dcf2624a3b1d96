package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.ArrayList;
import java.util.List;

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

    private final int depth;
    private final int wireStages;
    /** The read address, and the same in each later stage that has been asked for. */
    private final List<Value> addresses = new ArrayList<>();

    private final Flow forward;
    private final Flow numbered;
    private final Flow backward;

    /** @param early a side path, which {@link #forward} places */
    WindowSequencer(DecoderShape shape, Flow early, Value lastOffset) {
        Circuit m = early.circuit();
        int window = shape.design().window();
        int bits = Value.bitsFor(window - 1L);
        depth = WindowedDesign.TURNS * window;
        wireStages = shape.wireStages();
        Value top = lastOffset.extend(Math.max(bits, lastOffset.width()) + 1);
        Value begins = m.wire(
                "begins",
                Steps.isValidAnd(early, Steps.OPENING).and(early.get(Steps.TURN).not()));
        Stage counting = early.stage().later(1);
        Signal turn = counting.reg("turn", 1);
        turn.set(turn.ofEarlierBeat(1).or(begins).not());
        // The forward steps left in a segment; it goes on below zero while the last window is read.
        Signal left = counting.reg("left", top.width());
        Signal running = counting.reg("running", 1).init(0);
        m.when(begins, () -> left.set(top))
                .elseWhen(
                        turn.ofEarlierBeat(1),
                        () -> left.set(left.ofEarlierBeat(1).minus(1)));

        addresses.add(m.reg(
                "address", Value.concat(turn, left.low(bits).xor(left.bit(bits).repeat(bits)))));

        Flow counted = Flow.of(counting, running).with(Steps.TURN, turn);
        forward = counted.with(Steps.OPENING, left.eq(top))
                .with(Steps.CLOSING, left.eq(0))
                .at("forward", addresses.get(0).stage().later(1));
        numbered = counted.with(WINDOW, left.dropLow(bits).plus(1))
                .with(WITHIN, left.low(bits).not());
        Flow announced = numbered.justInTime("announced");
        Value position = Value.concat(announced.get(WITHIN), announced.get(WINDOW));
        Flow compared = announced
                .with(INSIDE, position.le(top))
                .with(AT_START, position.eq(top))
                .with(Steps.OPENING, announced.get(WITHIN).eq(0))
                .with(Steps.CLOSING, announced.get(WITHIN).eq(window - 1))
                .with(LAST_WINDOW, announced.get(WINDOW).eq(0))
                .next("compared");
        Value closing = compared.get(Steps.CLOSING).or(compared.get(AT_START));
        backward = compared.filter(compared.get(INSIDE))
                .with(Steps.CLOSING, closing)
                .with(Stream.LAST, closing.and(compared.get(LAST_WINDOW)).and(compared.get(Steps.TURN)))
                .next("backward");
        Value ends = backward.valid().and(backward.last()).timeless();
        running.set(begins.or(running.ofEarlierBeat(1).and(ends.not())));
    }

    /** The turn of the steps that reach the engine, and the flags at a segment's ends, which count only while valid. */
    Flow forward() {
        return forward;
    }

    /** The backward steps' flags, on a side path. The pass's last has {@link Stream#LAST}. */
    Flow backward() {
        return backward;
    }

    /** The {@link #WINDOW} and {@link Steps#TURN}  of the backward steps, as early as they are known. */
    Flow numbered() {
        return numbered;
    }

    /** A value of the forward steps, in backward order. Its stage leaves out the window that it waits for. */
    Value reversed(String name, Value forward) {
        Circuit m = backward.circuit();
        Ram stack = m.ram(name + "_stack", forward.width(), depth);
        stack.write(addressIn(forward.stage()), forward, Value.TRUE);
        Value word = stack.read(name + "_read", addressIn(forward.stage().earlier(1)), Value.TRUE);
        for (int stage = 1; stage <= wireStages; stage++) {
            word = m.reg(name + "_on_its_way" + stage, word);
        }
        return m.reg(name + "_reversed", word);
    }

    private Value addressIn(Stage stage) {
        int age = stage.clocksAfter(addresses.get(0).stage());
        while (addresses.size() <= age) {
            addresses.add(
                    stage.circuit().reg("window_address" + addresses.size(), addresses.get(addresses.size() - 1)));
        }
        return addresses.get(age);
    }
}
