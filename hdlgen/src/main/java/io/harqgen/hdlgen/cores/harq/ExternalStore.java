package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.SoftLayout;
import java.util.List;

/** Records that come in on one port and go out on another. */
record ExternalStore(CoreIo io, TransportSettings.SoftPorts ports, Setting<Boolean> fresh) implements SoftStore {
    @Override
    public Stream read(Stream slots) {
        List<Stream> kinds = slots.route(slots.get(fresh), "cleared", "replayed");
        Stream replayed = io.input(ports.in()).cutTo("old", kinds.get(1));
        Stream words = replayed.merge("fetched", kinds.get(0).with(Stream.DATA, replayed.data()));
        return words.with(
                Stream.DATA,
                replayed.data().onlyIf(slots.get(fresh).or(slots.bad()).not()));
    }

    @Override
    public void write(Stream words) {
        Value kept = words.get(ProcessGate.REFUSED).not();
        Value count = Value.constant(SoftLayout.WORD, Value.bitsFor(SoftLayout.WORD));
        io.output(
                ports.out(),
                words.with(Stream.DATA, words.data().onlyIf(kept))
                        .with(Stream.COUNT, count.onlyIf(kept))
                        .filter(kept.or(words.last())));
    }
}
