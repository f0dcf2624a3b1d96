package io.harqgen.hdlgen.core;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A top module's ports, and its AXI channels as streams. A channel is named by what its signals start with, such as {@code s_axi_aw}. */
@Internal
public final class BusPins {
    private final Circuit m;
    private final Map<String, Value> inputs = new HashMap<>();
    private final Map<String, Signal> outputs = new HashMap<>();

    public BusPins(Circuit m, List<Pin> pins) {
        this.m = m;
        for (Pin pin : pins) {
            if (pin.input()) {
                inputs.put(pin.name(), m.input(pin.name(), pin.width()));
            } else {
                outputs.put(pin.name(), m.output(pin.name(), pin.width()));
            }
        }
    }

    /** The beats of an incoming channel, with a field for each signal named. */
    public Stream take(String channel, String... signals) {
        Stream beats = Stream.of(m, input(channel + "valid"), output(channel + "ready"));
        for (String signal : signals) {
            beats = beats.with(signal, input(channel + signal));
        }
        return beats;
    }

    /** Drives a signal from each field. The registers have a reset and load only beats, so none is ever unknown. */
    public void give(String channel, Stream beats) {
        String name = channel + "_out_";
        Signal valid = m.reg(name + "valid", 1).init(0);
        beats.readyWhen(valid.not().or(input(channel + "ready")));
        m.when(beats.ready(), () -> valid.set(beats.valid()));
        output(channel + "valid").set(valid);
        beats.fields()
                .forEach((signal, value) -> output(channel + signal)
                        .set(m.reg(name + signal, value, beats.fire()).init(0)));
    }

    /** Whether a packet's last word leaves on an outgoing stream. */
    public Value endsPacket(String channel) {
        return output(channel + "valid").and(input(channel + "ready")).and(output(channel + "last"));
    }

    public Signal output(String pin) {
        return requireNonNull(outputs.get(pin), pin);
    }

    Value input(String pin) {
        return requireNonNull(inputs.get(pin), pin);
    }
}
