package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.TooLargeException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Makes the trials between two resets. One model sees them all, so each must be sent, in the order of making. */
record Trials(Variant variant, BeatCodec codec, Model model, RandomGenerator random) {
    /** A frame that the model has already seen. */
    Trial legal(Exchange exchange) {
        Frame frame = exchange.input();
        return new Trial(
                frame,
                codec.inputs(frame, random),
                Optional.of(exchange.output()),
                codec.outputs(frame, exchange.output()),
                "");
    }

    /** A frame that was legal once. A core with state may have to refuse it now. */
    Trial of(Frame frame) {
        try {
            return legal(new Exchange(frame, model.apply(frame)));
        } catch (InputException refusal) {
            return refused(frame, codec.inputs(frame, random), "the state of the core (" + refusal.getMessage() + ")");
        }
    }

    /** A frame whose data has been made to match a code of its size; none if that is a legal frame after reset. */
    Optional<Trial> withIllegalSize(Frame frame, Setting<?> size, int code) {
        if (size.domain().decode(code).isEmpty()) {
            return withCode(frame, size, code);
        }
        Frame sized = frame.withCode(size, code);
        return accepts(variant, sized) ? Optional.empty() : withData(sized);
    }

    /** Whether the model takes a frame after reset. */
    static boolean accepts(Variant variant, Frame frame) {
        try {
            variant.newModel().apply(frame);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** A frame whose data has been changed; none if its settings would have to change with it. */
    Optional<Trial> withData(Frame frame) {
        return resizes(frame)
                ? Optional.empty()
                : judged(frame, reason -> refused(frame, codec.inputs(frame, random), "its data (" + reason + ")"));
    }

    /** The trial just made, again with any code in a setting or with a misplaced tlast. */
    Optional<Trial> withAnyFault(Trial latest) {
        List<Setting<?>> settings = variant.settingsWord().fields();
        if (random.nextBoolean()) {
            return latest.isLegal() ? withMisplacedLast(latest.frame()) : Optional.empty();
        }
        if (settings.isEmpty()) {
            return Optional.empty();
        }
        Setting<?> setting = settings.get(random.nextInt(settings.size()));
        return withCode(
                latest.frame(),
                setting,
                anyCode(setting.domain(), latest.frame().code(setting)));
    }

    /** Changes one setting's code, and lets the model say whether the frame is still legal. */
    Optional<Trial> withCode(Frame frame, Setting<?> setting, int code) {
        Frame changed = frame.withCode(setting, code);
        boolean otherPackets = variant.inputs().stream().anyMatch(port -> port.carries(frame) != port.carries(changed));
        if (otherPackets
                || (setting.domain().decode(code).isPresent()
                        && (setting.followsFromData() || repacks(frame, changed) || resizes(changed)))) {
            // The hardware would see another, legal frame in the same beats.
            return Optional.empty();
        }
        return judged(changed, reason -> {
            var inputs = new ArrayList<>(codec.inputs(frame, random));
            inputs.set(0, codec.settings(changed, random));
            return refused(frame, inputs, "code %d for %s (%s)".formatted(code, setting.name(), reason));
        });
    }

    /** A legal trial if the model takes the frame, and else what is made of its reason. */
    private Optional<Trial> judged(Frame frame, Function<String, Trial> refusal) {
        try {
            return Optional.of(legal(new Exchange(frame, model.apply(frame))));
        } catch (TooLargeException e) {
            // Legal for the hardware, but beyond the model.
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(refusal.apply(e.getMessage()));
        }
    }

    static Trial refused(Frame frame, List<Beats> inputs, String fault) {
        return new Trial(frame, inputs, Optional.empty(), List.of(), fault);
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
        return code & (-1 >>> -domain.width());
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
    private Optional<Trial> withMisplacedLast(Frame frame) {
        if (variant.inputs().isEmpty() || !variant.checksLength()) {
            return Optional.empty();
        }
        var inputs = new ArrayList<>(codec.inputs(frame, random));
        int port = random.nextInt(variant.inputs().size());
        int channel = inputs.size() - variant.inputs().size() + port;
        int due = inputs.get(channel).count();
        if (due == 0) {
            return Optional.empty();
        }
        int beats = switch (random.nextInt(due == 1 ? 2 : 5)) {
            case 0 -> due + 1;
            case 1 -> due + random.nextInt(1, 2 * due + 8);
            case 2 -> due - 1;
            case 3 -> 1;
            default -> random.nextInt(1, due);
        };
        inputs.set(channel, inputs.get(channel).resized(beats));
        model.abandon(frame);
        String fault = "tlast on beat %d of %s in place of beat %d"
                .formatted(beats, variant.inputs().get(port).name(), due);
        return Optional.of(refused(frame, inputs, fault));
    }
}
