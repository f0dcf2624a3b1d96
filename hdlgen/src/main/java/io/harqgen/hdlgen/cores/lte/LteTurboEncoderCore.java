package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.lte.LteTurboEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code lte-turbo-encoder}. */
public final class LteTurboEncoderCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final List<Field> STREAMS = List.of(Field.bits("d0"), Field.bits("d1"), Field.bits("d2"));

    /** What looking up a size takes. */
    private static final int SHORTEST = 14;

    /** The look-up and the pipelines, end to end. */
    private static final int DELAY = 30;

    private final int lanes;
    private final BlockSizeSettings size;
    private final Port input;
    private final Port output;

    public LteTurboEncoderCore(Declarations core) {
        int most = BlockSizeSettings.maxK(core);
        lanes = core.parameter(
                "lanes", "Bits that are encoded in a clock", Domain.choice(List.of(1, 2, 4, 8), String::valueOf), 1);
        size = BlockSizeSettings.declare(core, most, "K, one of LTE's 188 block sizes", frame -> frame.get(IN).length);
        input = core.input(Port.of(IN).withLanes(lanes));
        output = core.output(Port.of(STREAMS.toArray(Field[]::new)).withLanes(lanes));
    }

    @Override
    public Model model() {
        return frame -> {
            int[] word = LteTurboEncoder.encode(frame.get(IN));
            Frame streams = Frame.EMPTY;
            for (int index = 0; index < STREAMS.size(); index++) {
                streams = streams.with(STREAMS.get(index), LteTurboEncoder.stream(word, index));
            }
            return streams;
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        Stream coded = LteEncoder.of(settings.with(QppLanes.K, settings.get(size.k())), io.input(input), size.sizes());
        Value full = Value.constant(lanes, Value.bitsFor(lanes));
        io.output(
                output,
                coded.with(Stream.COUNT, coded.last().choose(full.like(Math.min(lanes, LteTurboEncoder.TAIL)), full)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, size.draw(stimulus));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("K = " + size.largest()).withRandom(size.largest(), IN));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> beats = frame -> (frame.get(size.k()) + LteTurboEncoder.TAIL + lanes - 1) / lanes;
        return new Notes(
                """
                LTE's turbo encoder, for all 188 block sizes. K bits go in, and K + 4 come out on each of three streams:
                the bits themselves on `d0`, and the two encoders' parities on `d1` and `d2`. The last four of each are the
                tail, whose 12 bits are dealt to the streams in turn. Send fillers as 0, and tell `lte-rate-matcher` how many
                there are. One block loads while the one before it is encoded.

                The interleaver needs no multiplier and no table of addresses. Each lane always wants the same bit of an input
                beat, so it has a RAM of that bit alone, and no two lanes ever wait for each other. The results match those of
                turbofec and Intel's vectors in DPDK.""",
                "in=0x123456789A",
                new Notes.Clocks(
                        "a clock for each output beat, plus 1; at least " + SHORTEST,
                        frame -> Math.max(SHORTEST, beats.applyAsInt(frame) + 1)),
                new Notes.Clocks(
                        "a clock for each input beat, plus " + DELAY, frame -> frame.get(size.k()) / lanes + DELAY));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-k", "40");
    }
}
