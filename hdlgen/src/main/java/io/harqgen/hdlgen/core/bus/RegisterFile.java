package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.BusPins;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.SettingsWord;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What the registers of {@link RegisterMap} do. Call {@link #entries}, and then {@link #report}. */
final class RegisterFile {
    private final Circuit m;
    private final Variant variant;
    private final RegisterMap map;
    private final ControlPort port;
    private final Value pushes;
    private final Stream staged;
    private final Flush flush;
    private final Value room;

    RegisterFile(Circuit m, BusPins pins, AxiWrapper wrapper, Flush flush) {
        this.m = m;
        this.flush = flush;
        variant = wrapper.variant();
        map = wrapper.registers();
        port = new ControlPort(m, pins, map);
        pushes = m.wire("pushes", port.asks(RegisterMap.COMMAND, RegisterMap.PUSH_ONCE | RegisterMap.PUSH_KEPT));
        // The first clock after reset pushes what the staging registers start with.
        Value booted = map.startsReady() ? m.reg("booted", Value.TRUE).init(0) : Value.TRUE;
        staged = Stream.of(
                        m,
                        "staged",
                        booted.not()
                                .or(pushes.and(port.writesNow())
                                        .and(flush.busy().not())))
                .with(Dispatcher.KEPT, booted.not().or(port.asks(RegisterMap.COMMAND, RegisterMap.PUSH_KEPT)));
        room = m.wire("room", staged.ready().and(flush.busy().not()));
    }

    /** The queued entries, with a field for each setting that is not pinned, and those of each {@link FrameSize}. */
    Stream entries() {
        Stream entries = withSettings(staged);
        List<FrameSize> sizes = variant.inputs().stream().map(FrameSize::new).toList();
        for (FrameSize size : sizes) {
            entries = size.staged(entries, port.stored(map.size(size.port()), 0), PacketRule.of(variant, size.port()));
        }
        entries = Fifo.of("entries", entries, RegisterMap.QUEUE_DEPTH);
        for (FrameSize size : sizes) {
            entries = size.measured(entries);
        }
        entries = entries.stage("measured");
        for (FrameSize size : sizes) {
            entries = size.planned(entries);
        }
        return entries;
    }

    /** Shows the results and the events, and returns the interrupt. */
    Value report(Dispatcher dispatcher, ResultQueue queue, Value cut, Value clipped) {
        Value denied = m.wire("denied", pushes.and(room.not()));
        Stream results = queue.results();
        results.readyWhen(port.writesNow()
                .and(port.asks(RegisterMap.COMMAND, RegisterMap.POP_RESULT))
                .and(denied.not()));
        Value result = results.get(ResultQueue.ITEMS).extend(Integer.numberOfTrailingZeros(RegisterMap.REFUSED));
        port.show(
                RegisterMap.RESULT,
                Value.concat(result, results.bad(), Value.TRUE).onlyIf(results.valid()));
        map.statusPorts()
                .forEach(status ->
                        show(status, results.get(ResultQueue.field(status)).onlyIf(results.valid())));
        Value flushes = port.writesNow()
                .and(port.asks(RegisterMap.COMMAND, RegisterMap.FLUSH))
                .and(denied.not());
        flush.follow(m, flushes, staged.fire(), dispatcher, queue.finished());
        port.show(RegisterMap.IDENTITY, Value.constant(Integer.toUnsignedLong(map.identity()), Integer.SIZE));
        port.show(RegisterMap.STATUS, Value.concat(room, flush.busy()));
        port.show(RegisterMap.FRAMES, counter("frames", queue.finished()));
        port.show(RegisterMap.REFUSALS, counter("refusals", queue.refused()));
        Value events = port.sticky(
                RegisterMap.EVENTS, Value.concat(queue.finished(), queue.refused(), cut, clipped, queue.lost()));
        Value enabled = port.stored(RegisterMap.ENABLE, 0).low(events.width());
        port.answer(denied);
        return m.reg("interrupt", events.and(enabled).ne(0)).init(0);
    }

    private void show(Port status, Value beat) {
        int offset = 0;
        if (status.isOneBeat()) {
            for (Register word : map.list(status)) {
                port.show(word, beat.dropLow(offset).resize(Integer.SIZE));
                offset += Integer.SIZE;
            }
            return;
        }
        for (Field field : status.fields()) {
            Value bits = beat.slice(offset, field.width());
            port.show(map.status(field), field.signed() ? bits.asSigned() : bits);
            offset += field.width();
        }
    }

    private Stream withSettings(Stream entries) {
        SettingsWord layout = variant.settingsWord();
        BigInteger defaults = BigInteger.ZERO;
        for (Setting<?> setting : layout.fields()) {
            defaults = defaults.or(
                    BigInteger.valueOf(setting.defaultCode().orElse(0)).shiftLeft(layout.offset(setting)));
        }
        var words = new ArrayList<Value>();
        for (Register register : map.settings()) {
            words.add(port.stored(
                    register, defaults.shiftRight(Integer.SIZE * words.size()).longValue()));
        }
        Stream all = entries;
        for (Setting<?> setting : layout.fields()) {
            all = all.with(
                    Stream.fieldOf(setting),
                    Value.concat(words)
                            .slice(layout.offset(setting), setting.domain().width()));
        }
        return all;
    }

    private Value counter(String name, Value event) {
        Signal count = m.reg(name, Integer.SIZE).init(0);
        m.when(event, () -> count.set(count.plus(1)));
        return count;
    }
}
