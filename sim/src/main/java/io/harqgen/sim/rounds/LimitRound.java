package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.verilator.Pace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** For each setting, both sides of the limits that a frame sets it, and the codes at which a carry runs through it. */
record LimitRound(Variant variant, FramePool pool, long budget) implements Round {
    private static final int MOST_PASSES = 12;

    /** Random frames meet every code of a setting this narrow. */
    private static final int NARROW = 6;

    @Override
    public void play(Session session) {
        session.name("at the limits of a setting, ", 0);
        List<Setting<?>> settings = variant.settingsWord().fields();
        for (int pass = 0; pass == 0 || (pass < MOST_PASSES && session.spent() < budget); pass++) {
            settings.stream().filter(setting -> !setting.followsFromData()).forEach(s -> tryLimits(session, s));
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
    }

    /** A setting's largest code may be legal only in the largest frame, and with the largest codes of others. */
    private void tryLargestCodes(Session session, List<Setting<?>> settings) {
        for (Setting<?> size : settings) {
            Sizes.of(variant, pool, size)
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

    private static int largest(Setting<?> setting) {
        List<Domain.Run> runs = setting.domain().codes();
        return runs.get(runs.size() - 1).last();
    }

    /** Finds by bisection where the model begins to refuse, above and below a frame's own code. */
    private void tryLimits(Session session, Setting<?> setting) {
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        Frame frame = pool.pick(session.random());
        List<Domain.Run> runs = setting.domain().codes();
        if (!accepts(frame)) {
            return;
        }
        for (int end : List.of(runs.get(0).first(), runs.get(runs.size() - 1).last())) {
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
        Sizes sizes = Sizes.of(variant, pool, setting);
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
                Frame frame = pool.pick(session.random());
                trials.withCode(accepts(frame.withCode(setting, code)) ? frame : nearest(setting, code), setting, code)
                        .ifPresent(session::send);
            }
        }
        session.finish();
    }

    /** The frame whose other settings are likeliest to allow a code. */
    private Frame nearest(Setting<?> setting, int code) {
        return pool.all().stream()
                .map(Trial::frame)
                .min(Comparator.comparingInt(frame -> Math.abs(frame.code(setting) - code)))
                .orElseThrow();
    }

    /** Whether the model takes the frame after reset. */
    private boolean accepts(Frame frame) {
        try {
            variant.newModel().apply(frame);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
