package io.harqgen.sim.manual;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The example of docs/core-definition.md: it sets the last words of each frame to zero. */
final class TailClearer implements Core {
    private static final int LONGEST = 255;

    private final Field in;
    private final Field out;
    private final Setting<Integer> length;
    private final Setting<Integer> tail;
    private final Port input;
    private final Port output;

    TailClearer(Declarations core) {
        int width = core.parameter("width", "Bits in a word", Domain.range(2, 16), 8);
        in = Field.words("in", width);
        out = Field.words("out", width);
        length = core.setting(Setting.of("length", "Words in the frame", Domain.range(1, LONGEST))
                .fromData(frame -> frame.get(in).length));
        tail = core.setting(
                Setting.of("tail", "Words to clear", Domain.range(0, LONGEST)).orElse(0));
        input = core.input(Port.of(in));
        output = core.output(Port.of(out));
    }

    @Override
    public Model model() {
        return frame -> {
            if (frame.get(tail) > frame.get(length)) {
                throw new InputException("tail is longer than the frame; give at most " + frame.get(length));
            }
            int[] words = frame.get(in).clone();
            Arrays.fill(words, words.length - frame.get(tail), words.length, 0);
            return Frame.of(out, words);
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settingsEveryClock();
        Stream jobs =
                settings.refusedIf(settings.get(tail).gt(settings.get(length))).with("left", settings.get(length));
        Stream beats = new Framer(jobs).countingDown("left", 1).attach("framed", io.input(input));
        Value left = beats.get("left");
        Stream checked = Framer.requireLastWhen("length", beats, left.eq(1));
        io.output(output, checked.with(Stream.DATA, beats.data().onlyIf(left.gt(beats.get(tail)))));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int words = stimulus.set(length, stimulus.size(1, LONGEST, 1));
        stimulus.set(tail, stimulus.between(0, words));
        stimulus.fill(in, words);
    }

    @Override
    public Notes notes() {
        return new Notes(
                "Sets the last `tail` words of each frame to zero.",
                "tail=1 in=1,2,3",
                new Notes.Clocks("a clock for each word", frame -> frame.get(length)),
                Notes.Clocks.fixed(2));
    }

    @Override
    public List<String> warnings() {
        return tail.pin().equals(Optional.of(0)) ? List.of("tail=0 clears nothing; leave the core out") : List.of();
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("200 words").with("tail", 6).withRandom(200, in));
    }
}
