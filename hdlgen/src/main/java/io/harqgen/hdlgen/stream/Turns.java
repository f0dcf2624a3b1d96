package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;

/** Whole frames from several streams in a known order. They have the fields of the first stream, which the others need too. */
public final class Turns {
    private Turns() {}

    /** A frame from each stream in turn. */
    public static Stream of(String name, List<Stream> sources) {
        Circuit m = sources.get(0).circuit();
        Stream endless = Stream.of(m, name + "_next", Value.TRUE);
        return chosen(
                name,
                endless.with(Stream.DATA, Serial.counter(m, name + "_turn", sources.size(), endless.fire())),
                sources);
    }

    /** For each of the choices, a frame from the stream that its {@code data} numbers. */
    public static Stream chosen(String name, Stream choices, List<Stream> sources) {
        Value turn = choices.data();
        Stream out = Stream.of(
                        choices.circuit(),
                        name,
                        choices.valid()
                                .and(turn.select(
                                        sources.stream().map(Stream::valid).toList())))
                .with(sources.get(0)
                        .fieldMap()
                        .mapped((field, value) -> turn.select(sources.stream()
                                .map(source -> source.get(field))
                                .toList())));
        for (int k = 0; k < sources.size(); k++) {
            sources.get(k).readyWhen(out.ready().and(choices.valid()).and(turn.eq(k)));
        }
        choices.readyWhen(out.fire().and(out.last()));
        return out;
    }
}
