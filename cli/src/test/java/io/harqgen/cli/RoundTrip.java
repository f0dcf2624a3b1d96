package io.harqgen.cli;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.MemoryBus;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.List;
import java.util.stream.IntStream;

/** A user's core with a memory port: it writes some counting words, reads them back and gives them out. */
final class RoundTrip implements Core {
    /** What a careless core leaves out. */
    enum Flaw {
        NONE,
        READS_AT_ONCE,
        READS_EARLY,
        IGNORES_ERRORS
    }

    private static final Field OUT = Field.words("out", Integer.SIZE);
    private static final StreamField<Value> WORD = StreamField.bits("word");

    private final Flaw flaw;
    private final Setting<Integer> region;
    private final Setting<Integer> start;
    private final Setting<Integer> top;
    private final Port output;

    private RoundTrip(Declarations core, Flaw flaw) {
        this.flaw = flaw;
        region = core.setting(Setting.of("region", "Where the words go", Domain.range(0, 3)));
        start = core.setting(Setting.of("start", "The first word", Domain.range(0, 2047)));
        top = core.setting(Setting.of("top", "The words, less one", Domain.range(0, 127)));
        output = core.output(Port.of(OUT));
        core.memory(Integer.SIZE, 4, Integer.BYTES * (2048 + 127));
    }

    static CoreDefinition with(Flaw flaw) {
        return new CoreDefinition("round-trip", "Words through a memory", core -> new RoundTrip(core, flaw));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                OUT,
                IntStream.rangeClosed(0, frame.get(top))
                        .map(word -> frame.get(start) << 7 | word)
                        .toArray());
    }

    @Override
    public void build(CoreIo io) {
        MemoryBus memory = io.memory();
        Stream settings = io.settings();
        // The next job comes only when all three have taken this one, so no write overtakes a read.
        List<Stream> jobs = settings.with(MemoryBus.REGION, settings.get(region))
                .with(MemoryBus.OFFSET, settings.get(start))
                .with(MemoryBus.WORDS, settings.get(top).extend(Byte.SIZE).plus(1))
                .fork("write_job", "read_job", "end_job");
        Stream words = Walk.indices("word", jobs.get(0), WORD, settings.get(top), 1);
        Stream written = memory.write(words.with(
                Stream.DATA, Value.concat(words.get(WORD), words.get(start)).extend(Integer.SIZE)));
        Value failed =
                io.circuit().reg("write_failed", written.bad(), written.fire()).init(0);
        Stream requests = jobs.get(1).without(Stream.BAD);
        if (flaw == Flaw.READS_AT_ONCE) {
            written.readyWhen(Value.TRUE);
        } else if (flaw == Flaw.READS_EARLY) {
            written.readyWhen(Value.TRUE);
            // Long enough for the write's address to go out, but not for its answer to come.
            for (int clock = 0; clock < 16; clock++) {
                requests = requests.stage("late_" + clock);
            }
        } else {
            requests = requests.join("answered", written);
        }
        Stream read = memory.read("back", requests, 32).during("own", jobs.get(2));
        Stream judged = read.refusedIf(failed.or(read.earlierInFrame("read_failed", read.bad())));
        io.output(output, flaw == Flaw.IGNORES_ERRORS ? read.without(Stream.BAD) : judged);
    }

    @Override
    public void draw(Stimulus stimulus) {
        List.of(region, start, top).forEach(stimulus::choose);
        // Often just before the end of a page.
        if (stimulus.random().nextBoolean()) {
            stimulus.set(start, stimulus.between(1000, 1024));
        }
    }

    @Override
    public Notes notes() {
        var clocks = new Notes.Clocks("250, and 12 for each word", frame -> 250 + 12 * (frame.get(top) + 1));
        return new Notes("", "region=0 start=0 top=1", clocks, clocks);
    }
}
