package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.RateMatching;
import io.harqgen.model.hsdpa.RateMatching.Mode;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The definition of {@code rate-matcher}. */
public final class RateMatcherCore implements Core {
    private static final int LARGEST_E = (1 << 20) - 1;
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final Setting<Mode> mode;
    private final Setting<Integer> eIni;
    private final Setting<Integer> ePlus;
    private final Setting<Integer> eMinus;
    private final Port input;
    private final Port output;

    public RateMatcherCore(Declarations core) {
        mode = core.setting(Setting.of("mode", "What happens when e is 0 or less", Domain.choice(Mode.class)));
        eIni = core.setting(Setting.of("e-ini", "The first value of e", Domain.range(0, LARGEST_E)));
        ePlus = core.setting(Setting.of("e-plus", "What a dropped or added bit adds to e", Domain.range(0, LARGEST_E)));
        eMinus = core.setting(Setting.of("e-minus", "What each input bit takes from e", Domain.range(0, LARGEST_E)));
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT).orEmpty());
    }

    @Override
    public Model model() {
        return frame -> {
            if (frame.get(IN).length == 0) {
                throw new InputException("in is empty; give it one or more bits");
            }
            return Frame.of(OUT, matching(frame).apply(frame.get(IN)));
        };
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, RateMatcher.build(io.settings(), io.input(input)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        boolean punctures = stimulus.choose(mode) == Mode.PUNCTURE;
        int plus = stimulus.set(ePlus, stimulus.size(0, LARGEST_E, 1));
        int reach = Math.min(LARGEST_E, stimulus.random().nextInt(4) == 0 ? 8 * plus + 1 : plus);
        stimulus.set(
                eMinus,
                punctures && stimulus.random().nextInt(8) == 0
                        ? stimulus.between(0, LARGEST_E)
                        : stimulus.between(0, reach));
        stimulus.set(eIni, stimulus.between(0, reach));
        stimulus.fill(IN, stimulus.size(1, 1000, 1));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("4800 bits, a quarter punctured")
                .with("mode", "puncture")
                .with("e-ini", 4800)
                .with("e-plus", 9600)
                .with("e-minus", 2400)
                .withRandom(4800, IN));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> steps = frame -> {
            int out = model().apply(frame).get(OUT).length;
            return frame.get(mode) == Mode.SELECT ? frame.get(IN).length + out : Math.max(frame.get(IN).length, out);
        };
        return new Notes(
                """
                The rate matching loop of UMTS. For each bit it takes `e-minus` from e. Then `puncture` drops the bit
                and adds `e-plus` if e is 0 or less. `repeat` sends the bit, and sends it again, adding `e-plus`, for as
                long as e is 0 or less. `select` sends it only for that long, and so can both drop and repeat.

                A frame is any number of bits. `tlast` comes with the last bit that is left, and a frame that loses all
                its bits is one beat with a count of 0. `e-plus=0` is refused where it could repeat for ever: in `repeat`
                and `select`, unless `e-minus` is 0 and `e-ini` is not. The results match OpenBTS-UMTS.""",
                "mode=puncture e-ini=1 e-plus=8 e-minus=3 in=10110010",
                new Notes.Clocks(
                        "a clock for each bit in or out, whichever are more, or for both in `select`, plus 4",
                        frame -> steps.applyAsInt(frame) + 4),
                new Notes.Clocks(
                        "8 clocks after the second bit that is kept, or else after the last bit",
                        frame -> secondKept(frame) + 8));
    }

    private int secondKept(Frame frame) {
        int length = frame.get(IN).length;
        int[] kept = matching(frame).apply(IntStream.range(0, length).toArray());
        return kept.length < 2 ? length - 1 : kept[1];
    }

    private RateMatching matching(Frame frame) {
        return new RateMatching(frame.get(mode), frame.get(eIni), frame.get(ePlus), frame.get(eMinus));
    }
}
