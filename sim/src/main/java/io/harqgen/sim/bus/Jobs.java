package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.PacketRule;
import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.bus.Job.Flaw;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Makes the jobs between two resets. One model sees them all, so each must be sent, in the order of making. */
record Jobs(Variant variant, RandomFrames source, RandomGenerator random) {
    private static final int ATTEMPTS = 16;

    Job next() {
        return Job.of(source.next());
    }

    /** A frame that was legal once. A core with state may have to refuse it now. */
    Job of(Frame frame) {
        return judged(frame, frame);
    }

    /** The same settings, with the data turned round by some items. */
    Job withOtherData(Frame frame) {
        Frame changed = frame;
        for (Port port : variant.inputs()) {
            int turn = random.nextInt(1 + RawBytes.items(port, frame));
            for (Field field : port.fields().stream().filter(frame::has).toList()) {
                int[] items = frame.get(field);
                int[] turned = new int[items.length];
                Arrays.setAll(turned, index -> items[(index + turn) % items.length]);
                changed = changed.with(field, turned);
            }
        }
        return of(changed);
    }

    /** A first frame of whole bytes with every setting at its default, if a few draws give one. */
    Optional<Job> atDefaults() {
        RandomFrames others = variant.randomFrames(random.nextLong(), 0);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Frame frame = others.next().input();
            for (Setting<?> setting : variant.settingsWord().fields()) {
                frame = frame.withCode(setting, setting.defaultCode().orElseThrow());
            }
            if (fillsBytes(frame)) {
                Job job = of(frame);
                if (!job.isRefused()) {
                    return Optional.of(job);
                }
            }
        }
        return Optional.empty();
    }

    /** A frame again with some flaw, if the one that is drawn suits it. */
    Optional<Job> flawed(Frame frame) {
        return switch (random.nextInt(5)) {
            case 0 -> withIllegalCode(frame);
            case 1 -> cut(frame, Flaw.SHORT);
            case 2 -> fillsBytes(frame) ? cut(frame, Flaw.HOLE) : Optional.empty();
            case 3 -> withoutPackets(frame);
            default -> withOversizedWord(frame);
        };
    }

    private boolean fillsBytes(Frame frame) {
        return variant.inputs().stream().allMatch(port -> RawBytes.bits(port, frame) % Byte.SIZE == 0);
    }

    private Job judged(Frame frame, Frame sent) {
        try {
            return new Job(frame, sent, Optional.of(source.model().apply(sent)), Flaw.NONE);
        } catch (InputException refusal) {
            return new Job(frame, sent, Optional.empty(), Flaw.ILLEGAL);
        }
    }

    private Optional<Job> withIllegalCode(Frame frame) {
        List<Setting<?>> settings = variant.settingsWord().fields();
        for (int attempt = 0; attempt < ATTEMPTS && !settings.isEmpty(); attempt++) {
            Setting<?> setting = settings.get(random.nextInt(settings.size()));
            int code = random.nextInt(8) == 0
                    ? 0
                    : random.nextInt() >>> -setting.domain().width();
            Frame changed = frame.withCode(setting, code);
            if (setting.domain().decode(code).isEmpty()
                    && variant.inputs().stream().allMatch(port -> port.carries(frame) == port.carries(changed))) {
                return Optional.of(judged(frame, changed));
            }
        }
        return Optional.empty();
    }

    private Optional<Job> cut(Frame frame, Flaw flaw) {
        if (variant.inputs().stream().noneMatch(port -> canBeCut(port, frame))) {
            return Optional.empty();
        }
        source.model().abandon(frame);
        return Optional.of(new Job(frame, frame, Optional.empty(), flaw));
    }

    private Optional<Job> withoutPackets(Frame frame) {
        if (variant.inputs().stream()
                .noneMatch(port ->
                        port.carries(frame) && PacketRule.of(variant, port).isPresent())) {
            return Optional.empty();
        }
        source.model().abandon(frame);
        return Optional.of(new Job(frame, frame, Optional.empty(), Flaw.MISSING));
    }

    /** Whether a frame's packet has more than one byte. */
    static boolean canBeCut(Port input, Frame frame) {
        return input.carries(frame) && RawBytes.bits(input, frame) > Byte.SIZE;
    }

    /** The model gets a word at a limit of its field, and the wrapper one beyond that limit. */
    private Optional<Job> withOversizedWord(Frame frame) {
        if (variant.inputs().isEmpty()) {
            return Optional.empty();
        }
        Port port = variant.inputs().get(random.nextInt(variant.inputs().size()));
        Field field = port.fields().get(random.nextInt(port.fields().size()));
        int stored = new RawLayout(port.fields()).storedBits(field);
        if (stored == field.width()
                || !port.carries(frame)
                || !frame.has(field)
                || !field.labels().isEmpty()) {
            return Optional.empty();
        }
        int sign = field.signed() ? 1 : 0;
        long limit = (1L << (field.width() - sign)) - 1;
        long beyond = limit + 1 + random.nextLong(1L << random.nextInt(field.width() - sign, stored - sign)) / 2;
        int flip = field.signed() && random.nextBoolean() ? -1 : 0;
        int[] clamped = frame.get(field).clone();
        int[] oversized = clamped.clone();
        int place = random.nextInt(clamped.length);
        clamped[place] = (int) limit ^ flip;
        oversized[place] = (int) beyond ^ flip;
        Job job = of(frame.with(field, clamped));
        return job.isRefused()
                ? Optional.empty()
                : Optional.of(new Job(job.frame(), frame.with(field.name(), oversized), job.output(), Flaw.OVERSIZED));
    }
}
