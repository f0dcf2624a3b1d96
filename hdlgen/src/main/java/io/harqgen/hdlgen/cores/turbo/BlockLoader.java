package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Takes a block's LLRs into a free buffer, and then passes on its job. */
public final class BlockLoader {
    /** High on the beats after a binary block's last step, which bring its tail. */
    public static final StreamField<Value> IS_TAIL = StreamField.flag("is_tail");

    /** For {@link Interleaver#STORED}: the packed {@link Place} that encoder 2 takes at this step. */
    public static final StreamField<Value> INTERLEAVED = StreamField.bits("interleaved");

    /** Beats of three LLRs in the binary code's tail. */
    public static final int TAIL_BEATS = 4;

    private final DecoderShape shape;
    private final Stream beats;
    /** The jobs of loaded blocks have room for one more. */
    private final Signal hasRoom;

    /**
     * @param filled joins the data to a beat for each place. It holds the systematic LLRs, then encoder 1's parities and
     *     then encoder 2's, each with a value's first bit lowest.
     */
    BlockLoader(DecoderShape shape, Stream allJobs, UnaryOperator<Stream> filled) {
        this.shape = shape;
        Circuit m = allJobs.circuit();
        var copies = new Fork(allJobs);
        Stream placeJob = copies.branch("place_job");
        Stream loadJob = copies.branch("load_job");
        Stream jobs = loadJob.hold("job");
        Stream places = PlaceWalk.of("place", placeJob, shape.trellis().isCircular() ? 0 : TAIL_BEATS);
        Stream arrived = filled.apply(places).slice("arrived");

        // Past this gate nothing stalls, so the wide registers behind it do not hang on a handshake.
        Signal open = m.reg("open", 1).init(0);
        arrived.readyWhen(open);
        Stream taken =
                Stream.of(m, "passing", arrived.fire()).with(arrived.fields()).delay("taken");
        taken.readyWhen(Value.TRUE);
        Value ending = m.wire("ending", taken.valid().and(taken.last()));
        hasRoom = m.wire("has_room", 1);
        open.set(jobs.valid()
                .and(hasRoom)
                .and(arrived.fire().and(arrived.last()).or(ending).not()));
        jobs.readyWhen(ending);
        beats = taken.with(jobs.fields())
                .with(Stream.LAST, taken.last())
                .with(Stream.BAD, taken.bad().or(jobs.bad()))
                .with(
                        TurboBlock.BUFFER,
                        shape.buffers() == 1 ? Value.FALSE : Serial.counter(m, "buffer", shape.buffers(), ending));
    }

    /** The memory's writes. The known 0 in front of an odd block goes in beside the first beat of the tail. */
    Stream writes() {
        Value lead = beats.get(IS_TAIL).and(beats.get(TurboBlock.ODD));
        int llrBits = shape.design().llrBits();
        Value sure = Value.constant(shape.design().llrLimit() - 1L, llrBits)
                .repeat(beats.data().width() / llrBits);
        Stream writes = beats.with(Stream.DATA, lead.choose(sure, beats.data()));
        if (beats.has(INTERLEAVED)) {
            writes = writes.with(INTERLEAVED, beats.get(INTERLEAVED).onlyIf(lead.not()));
        }
        return writes.filter(beats.get(IS_TAIL)
                        .not()
                        .or(lead.and(Place.of(beats).offset().low(2).eq(0))))
                .delay("write");
    }

    /**
     * The job of each loaded block. Its buffer is taken until the job is, and with no buffer
     * free the beats wait.
     */
    Stream loaded() {
        Stream jobs = Stream.of(beats.circuit(), beats.valid().and(beats.last()), hasRoom)
                .with(beats.fields());
        if (CrcMonitor.isIn(jobs)) {
            jobs = jobs.with(CrcMonitor.WEIGHTS, CrcMonitor.weights(shape, beats));
        }
        if (!shape.trellis().isCircular()) {
            var tail = new ArrayList<>(List.of(beats.data()));
            IntStream.range(1, TAIL_BEATS)
                    .forEach(age -> tail.add(0, beats.circuit().reg("earlier" + age, tail.get(0), beats.valid())));
            jobs = jobs.with(TurboBlock.TAIL, Value.concat(tail));
        }
        return queued("loaded", jobs, shape);
    }

    /** Room for as many jobs as there are buffers. */
    static Stream queued(String name, Stream jobs, DecoderShape shape) {
        return (shape.buffers() > 1 ? jobs.hold(name + "_next") : jobs).hold(name);
    }
}
