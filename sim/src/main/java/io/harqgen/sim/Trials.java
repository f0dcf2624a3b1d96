package io.harqgen.sim;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.TooLargeException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Makes the frames that a core meets between two resets: legal ones, and faulty ones in between. */
final class Trials {
    /** About one frame in this many is followed by one with other setting codes, and as many by a misplaced tlast. */
    private static final int FAULT_SPACING = 6;

    private final Variant variant;
    private final BeatCodec codec;
    private final RandomGenerator random;
    private final RandomFrames frames;
    private final List<Trial> trials = new ArrayList<>();

    private Trials(Variant variant, RandomFrames frames, RandomGenerator random) {
        this.variant = variant;
        this.frames = frames;
        this.random = random;
        codec = new BeatCodec(variant);
    }

    /** {@code count} legal frames from a sequence. A fault is never last, so a frame after it shows the recovery. */
    static List<Trial> of(Variant variant, RandomFrames frames, int count, RandomGenerator random) {
        var maker = new Trials(variant, frames, random);
        for (int i = 0; i < count; i++) {
            Exchange exchange = frames.next();
            maker.addLegal(exchange.input(), exchange.output());
            if (i + 1 < count) {
                switch (random.nextInt(FAULT_SPACING)) {
                    case 0 -> maker.addWithOtherCode(exchange.input());
                    case 1 -> maker.addWithMisplacedLast(exchange.input());
                    default -> {}
                }
            }
        }
        return maker.trials;
    }

    private void addLegal(Frame frame, Frame output) {
        trials.add(new Trial(frame, codec.inputs(frame, random), Optional.of(output), ""));
    }

    /** Changes one setting to any code at all, and lets the model say whether the frame is still legal. */
    private void addWithOtherCode(Frame frame) {
        List<Setting<?>> settings = variant.settingsWord().fields();
        if (settings.isEmpty()) {
            return;
        }
        Setting<?> setting = settings.get(random.nextInt(settings.size()));
        int code = anyCode(setting.domain(), frame.code(setting));
        Frame changed = frame.withCode(setting, code);
        boolean otherPackets = variant.inputs().stream().anyMatch(port -> port.carries(frame) != port.carries(changed));
        if (otherPackets
                || (setting.domain().decode(code).isPresent()
                        && (setting.followsFromData() || repacks(frame, changed) || resizes(changed)))) {
            // The hardware would see another, legal frame in the same beats.
            return;
        }
        try {
            addLegal(changed, frames.model().apply(changed));
        } catch (TooLargeException e) {
            // Legal for the hardware, but beyond the model.
        } catch (InputException refusal) {
            var inputs = new ArrayList<>(codec.inputs(frame, random));
            inputs.set(0, codec.settings(changed, random));
            String fault = "code %d for %s (%s)".formatted(code, setting.name(), refusal.getMessage());
            trials.add(new Trial(frame, inputs, Optional.empty(), fault));
        }
    }

    private int anyCode(Domain<?> domain, int present) {
        List<Domain.Run> runs = domain.codes();
        Domain.Run run = runs.get(random.nextInt(runs.size()));
        int code = switch (random.nextInt(6)) {
            case 0 -> run.first() - 1;
            case 1 -> run.last() + 1;
            case 2 -> present + random.nextInt(-3, 4);
            case 3 -> random.nextInt() >>> random.nextInt(Integer.SIZE - domain.width(), Integer.SIZE);
            default -> random.nextInt();
        };
        return code & ((1 << domain.width()) - 1);
    }

    /** In a chain, one stage's setting can change the length that the next must be told. */
    private boolean resizes(Frame changed) {
        try {
            variant.format().complete(changed);
            return false;
        } catch (InputException e) {
            return true;
        }
    }

    private boolean repacks(Frame frame, Frame changed) {
        return variant.inputs().stream().anyMatch(port -> port.itemsPerBeat(frame) != port.itemsPerBeat(changed));
    }

    /** Only a core that is told the length can know where tlast belongs. */
    private void addWithMisplacedLast(Frame frame) {
        if (variant.inputs().isEmpty() || !variant.checksLength()) {
            return;
        }
        var inputs = new ArrayList<>(codec.inputs(frame, random));
        int port = random.nextInt(variant.inputs().size());
        int channel = inputs.size() - variant.inputs().size() + port;
        int due = inputs.get(channel).count();
        if (due == 0) {
            return;
        }
        int beats = switch (random.nextInt(due == 1 ? 2 : 5)) {
            case 0 -> due + 1;
            case 1 -> due + random.nextInt(1, 2 * due + 8);
            case 2 -> due - 1;
            case 3 -> 1;
            default -> random.nextInt(1, due);
        };
        inputs.set(channel, inputs.get(channel).resized(beats));
        frames.model().abandon(frame);
        String fault = "tlast on beat %d of %s in place of beat %d"
                .formatted(beats, variant.inputs().get(port).name(), due);
        trials.add(new Trial(frame, inputs, Optional.empty(), fault));
    }
}
