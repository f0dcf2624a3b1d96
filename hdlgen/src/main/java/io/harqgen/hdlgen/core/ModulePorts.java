package io.harqgen.hdlgen.core;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;

/** A variant's AXI4-Stream ports, as the ports of the top module. */
final class ModulePorts implements Boundary {
    private final Circuit m;
    private final Variant variant;
    private final BusPins pins;

    ModulePorts(Circuit m, Variant variant) {
        this.m = m;
        this.variant = variant;
        pins = new BusPins(m, variant.pins());
    }

    @Override
    public Stream settings() {
        SettingsWord word = variant.settingsWord();
        Stream beats = pins.take(Channel.SETTINGS + "_t");
        for (Setting<?> setting : word.fields()) {
            beats = beats.with(
                    Stream.fieldOf(setting),
                    pins.input(Channel.SETTINGS + "_tdata")
                            .slice(word.offset(setting), setting.domain().width()));
        }
        return beats;
    }

    @Override
    public Stream input(Port port) {
        Value tdata = pins.input(port.name() + "_tdata");
        return pins.take(port.name() + "_t")
                .with(
                        Stream.DATA,
                        Value.concat(port.fields().stream()
                                .map(field -> tdata.slice(port.offset(field), field.width() * port.lanes()))
                                .toList()))
                .with(Stream.LAST, pins.input(port.name() + "_tlast"));
    }

    @Override
    public void output(Port port, Stream sent) {
        pins.output(port.name() + "_tvalid").set(sent.valid());
        sent.readyWhen(pins.input(port.name() + "_tready"));
        pins.output(port.name() + "_tdata").set(padded(port, sent.data().asUnsigned()));
        pins.output(port.name() + "_tlast").set(sent.last());
        pins.output(port.name() + "_tuser")
                .set(port.countWidth() == 0 ? sent.bad() : Value.concat(sent.bad(), sent.get(Stream.COUNT)));
        if (port.equals(variant.outputs().get(0))) {
            pins.output("error")
                    .set(m.reg("refused", sent.fire().and(sent.bad())).init(0));
        }
    }

    @Override
    public BusPins pins() {
        return pins;
    }

    @Override
    public Value flushing() {
        return Value.FALSE;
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
}
