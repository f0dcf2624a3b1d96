package io.harqgen.hdlgen.core;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.HashMap;
import java.util.Map;

/** A variant's AXI4-Stream ports, as the ports of the top module. */
final class ModulePorts implements Boundary {
    private final Circuit m;
    private final Variant variant;
    private final Map<String, Value> inputs = new HashMap<>();
    private final Map<String, Signal> outputs = new HashMap<>();

    ModulePorts(Circuit m, Variant variant) {
        this.m = m;
        this.variant = variant;
        for (Channel.Pin pin : variant.pins()) {
            if (pin.input()) {
                inputs.put(pin.name(), m.input(pin.name(), pin.width()));
            } else {
                outputs.put(pin.name(), m.output(pin.name(), pin.width()));
            }
        }
    }

    @Override
    public Stream settings() {
        SettingsWord word = variant.settingsWord();
        Stream beats = source(Channel.SETTINGS);
        for (Setting<?> setting : word.fields()) {
            beats = beats.with(
                    Stream.fieldOf(setting),
                    in(Channel.SETTINGS + "_tdata")
                            .slice(word.offset(setting), setting.domain().width()));
        }
        return beats;
    }

    @Override
    public Stream input(Port port) {
        Value tdata = in(port.name() + "_tdata");
        return source(port.name())
                .with(
                        Stream.DATA,
                        Value.concat(port.fields().stream()
                                .map(field -> tdata.slice(port.offset(field), field.width() * port.lanes()))
                                .toList()))
                .with(Stream.LAST, in(port.name() + "_tlast"));
    }

    @Override
    public void output(Port port, Stream sent) {
        out(port.name() + "_tvalid").set(sent.valid());
        sent.readyWhen(in(port.name() + "_tready"));
        out(port.name() + "_tdata").set(padded(port, sent.data().asUnsigned()));
        out(port.name() + "_tlast").set(sent.last());
        out(port.name() + "_tuser")
                .set(port.countWidth() == 0 ? sent.bad() : Value.concat(sent.bad(), sent.get(Stream.COUNT)));
        if (port.equals(variant.outputs().get(0))) {
            out("error").set(m.reg("refused", sent.fire().and(sent.bad())).init(0));
        }
    }

    private static Value padded(Port port, Value data) {
        Value tdata = null;
        int taken = 0;
        for (Field field : port.fields()) {
            Value items = data.slice(taken, field.width() * port.lanes());
            tdata = tdata == null ? items : Value.concat(tdata.extend(port.offset(field)), items);
            taken += items.width();
        }
        return requireNonNull(tdata).extend(port.dataWidth());
    }

    private Stream source(String channel) {
        return Stream.of(m, in(channel + "_tvalid"), out(channel + "_tready"));
    }

    private Value in(String pin) {
        return requireNonNull(inputs.get(pin), pin);
    }

    private Signal out(String pin) {
        return requireNonNull(outputs.get(pin), pin);
    }
}
