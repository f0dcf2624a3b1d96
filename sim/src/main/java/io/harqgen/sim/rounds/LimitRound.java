package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.verilator.Pace;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** For each setting, both sides of the limits that a frame sets it, and the codes at which a carry runs through it. */
record LimitRound(Variant variant, FramePool pool, long budget) implements Round {
    private static final int MOST_PASSES = 12;
    private static final int EXTREME_FRAMES = 12;
    private static final int LONGEST_WRAP_BITS = 15;

    /** A multiple of the bits in any symbol. */
    private static final int WHOLE_SYMBOLS = 120;

    /** Random frames meet every code of a setting this narrow. */
    private static final int NARROW = 6;

    @Override
    public void play(Session session) {
        session.name("at the limits of a setting, ", 0);
        List<Setting<?>> settings = variant.settingsWord().fields();
        for (int pass = 0; pass == 0 || (pass < MOST_PASSES && session.spent() < budget); pass++) {
            settings.stream()
                    .filter(setting -> !setting.followsFromData())
                    .forEach(setting -> tryLimits(session, setting, pool.pick(session.random())));
        }
        long end = session.spent() + budget;
        for (int offset : List.of(0, -1, 1)) {
            if (offset == 0 || session.spent() < end) {
                settings.stream()
                        .filter(setting -> setting.domain().width() > NARROW)
                        .forEach(setting -> tryPowersOfTwo(session, setting, offset));
            }
        }
        tryLargestCodes(session, settings);
        tryExtremes(session, settings);
        tryWraps(session, settings, session.spent() + budget);
    }

    /**
     * Each wide setting just above its powers of two, from the highest down, with each length at twice that. So a selection
     * wraps round a buffer whose size looks small to a test that overlooks one high bit.
     */
    private void tryWraps(Session session, List<Setting<?>> settings, long end) {
        List<RoundSizes> lengths = settings.stream()
                .filter(setting -> setting.domain().width() > NARROW
                        && setting.domain().decode(0).isEmpty())
                .map(setting -> RoundSizes.of(variant, pool, setting))
                .toList();
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        for (int bit = LONGEST_WRAP_BITS; bit > 0 && session.spent() < end; bit--) {
            int code = (1 << bit) + 1;
            for (Setting<?> setting : settings) {
                if (isWideAndFree(setting) && setting.domain().decode(code).isPresent()) {
                    Frame near = nearest(setting, code);
                    Frame frame = alone(near, setting).orElse(near).withCode(setting, code);
                    lengths.stream()
                            .filter(length -> !length.setting().equals(setting))
                            .flatMap(length ->
                                    length.resized(frame, (2 * code / WHOLE_SYMBOLS + 1) * WHOLE_SYMBOLS).stream())
                            .filter(this::accepts)
                            .forEach(wrapping -> session.send(trials.of(wrapping)));
                }
            }
            session.finish();
        }
    }

    /** A setting's largest code may be legal only in the largest frame, and with the largest codes of others. */
    private void tryLargestCodes(Session session, List<Setting<?>> settings) {
        for (Setting<?> size : settings) {
            RoundSizes.of(variant, pool, size)
                    .withDataFor(largest(size))
                    .map(frame -> frame.withCode(size, largest(size)))
                    .filter(this::accepts)
                    .ifPresent(frame -> raiseInTurn(session, frame, settings));
        }
    }

    private void raiseInTurn(Session session, Frame start, List<Setting<?>> settings) {
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        session.send(trials.of(start));
        Frame frame = start;
        for (Setting<?> setting : settings) {
            if (setting.domain().width() > NARROW) {
                Optional<Trial> trial = trials.withCode(frame, setting, largest(setting));
                trial.ifPresent(session::send);
                frame = trial.map(Trial::frame).orElse(frame);
            }
        }
        session.finish();
    }

    /** Settings at their ends in random pairings, and then the limits of the wide ones in the longest of those frames. */
    private void tryExtremes(Session session, List<Setting<?>> settings) {
        RandomFrames source = variant.randomFrames(session.random().nextLong(), 0);
        Trials trials = session.reset(Pace.FULL, Pace.FULL, source.model());
        List<Trial> sent = Stream.generate(source::nextAtExtremes)
                .limit(EXTREME_FRAMES)
                .map(trials::legal)
                .toList();
        sent.forEach(session::send);
        session.finish();
        Frame longest = Collections.max(sent, Comparator.comparingLong(Trial::inputBeats))
                .frame();
        for (Setting<?> setting : settings) {
            if (isWideAndFree(setting)) {
                tryLimits(session, setting, alone(longest, setting).orElse(longest));
            }
        }
    }

    private static boolean isWideAndFree(Setting<?> setting) {
        return setting.domain().width() > NARROW && !setting.followsFromData();
    }

    private static int largest(Setting<?> setting) {
        List<Domain.Run> runs = setting.domain().codes();
        return runs.get(runs.size() - 1).last();
    }

    /** Finds by bisection where the model begins to refuse, above and below a frame's own code. */
    private void tryLimits(Session session, Setting<?> setting, Frame frame) {
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        if (!accepts(frame)) {
            return;
        }
        for (int end : List.of(setting.domain().codes().get(0).first(), largest(setting))) {
            long legal = frame.code(setting);
            long illegal = end;
            if (accepts(frame.withCode(setting, end))) {
                continue;
            }
            while (Math.abs(illegal - legal) > 1) {
                long middle = (legal + illegal) / 2;
                if (accepts(frame.withCode(setting, (int) middle))) {
                    legal = middle;
                } else {
                    illegal = middle;
                }
            }
            trials.withCode(frame, setting, (int) illegal).ifPresent(session::send);
            trials.withCode(frame, setting, (int) legal).ifPresent(session::send);
        }
        session.finish();
    }

    private void tryPowersOfTwo(Session session, Setting<?> setting, int offset) {
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        RoundSizes sizes = RoundSizes.of(variant, pool, setting);
        for (int bit = 0; bit < setting.domain().width(); bit++) {
            int code = (1 << bit) + offset;
            if (setting.domain().decode(code).isEmpty()) {
                continue;
            }
            if (setting.followsFromData()) {
                sizes.withDataFor(code)
                        .map(frame -> frame.withCode(setting, code))
                        .filter(this::accepts)
                        .map(trials::of)
                        .ifPresent(session::send);
            } else {
                Frame any = pool.pick(session.random());
                Frame frame = accepts(any.withCode(setting, code)) ? any : nearest(setting, code);
                trials.withCode(frame, setting, code).ifPresent(session::send);
                if (offset >= 0) {
                    alone(frame, setting)
                            .flatMap(plain -> trials.withCode(plain, setting, code))
                            .ifPresent(session::send);
                }
            }
        }
        session.finish();
    }

    /**
     * The frame with zero in the other wide settings that allow it, if that changes any. The sums and differences that the
     * hardware makes of them then equal the one setting, and meet its special codes too.
     */
    private Optional<Frame> alone(Frame frame, Setting<?> kept) {
        Optional<Frame> plain = Optional.empty();
        for (Setting<?> other : variant.settingsWord().fields()) {
            if (isWideAndFree(other)
                    && !other.equals(kept)
                    && frame.code(other) != 0
                    && other.domain().decode(0).isPresent()) {
                Frame zeroed = plain.orElse(frame).withCode(other, 0);
                plain = accepts(zeroed) ? Optional.of(zeroed) : plain;
            }
        }
        return plain;
    }

    /** The frame whose other settings are likeliest to allow a code: the nearest above it, or else below. */
    private Frame nearest(Setting<?> setting, int code) {
        return pool.all().stream()
                .map(Trial::frame)
                .min(Comparator.comparing((Frame frame) -> frame.code(setting) < code)
                        .thenComparingInt(frame -> Math.abs(frame.code(setting) - code)))
                .orElseThrow();
    }

    private boolean accepts(Frame frame) {
        return Trials.accepts(variant, frame);
    }
}
