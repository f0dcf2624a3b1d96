package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.verilator.Pace;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Legal frames with one bit of one setting inverted, so that every input of a test for legality gets to decide it. */
record StrayBitRound(Variant variant, FramePool pool, long budget) implements Round {

    @Override
    public void play(Session session) {
        session.name("with one bit of a setting inverted, ", 0);
        List<Setting<?>> settings = variant.settingsWord().fields();
        settings.forEach(setting -> trySizes(session, RoundSizes.of(variant, pool, setting)));
        List<Setting<?>> free =
                settings.stream().filter(setting -> !setting.followsFromData()).toList();
        long end = session.spent() + budget;
        while (!free.isEmpty() && session.spent() < end) {
            for (Setting<?> setting : free) {
                Frame frame = pool.pick(session.random());
                sweep(session, setting, frame.code(setting), (trials, code) -> trials.withCode(frame, setting, code));
            }
        }
        free.stream()
                .filter(setting -> setting.domain().codes().size() > 1)
                .forEach(setting -> tryListedCodes(session, setting, session.spent() + budget));
    }

    /**
     * Where the legal codes are a list, each has a test of its own. The largest go first, since their frames may be too long
     * to be picked. A code that decides a length comes with both packets that the hardware may take it to mean.
     */
    private void tryListedCodes(Session session, Setting<?> setting, long end) {
        for (Frame frame : pool.shortestByCode(setting).descendingMap().values()) {
            if (session.spent() >= end) {
                return;
            }
            int legal = frame.code(setting);
            sweep(session, setting, legal, (trials, code) -> unlisted(trials, frame, setting, code));
            setting.sizedInput()
                    .filter(input -> legal > 0 && frame.has(input) && frame.get(input).length > 0)
                    .ifPresent(input -> sweep(session, setting, legal, (trials, code) -> {
                        long length = (long) frame.get(input).length * Math.min(code, 2 * legal) / legal;
                        return unlisted(trials, RoundSizes.withLength(frame, input, (int) length), setting, code);
                    }));
        }
    }

    private static Optional<Trial> unlisted(Trials trials, Frame frame, Setting<?> setting, int code) {
        return setting.domain().decode(code).isEmpty() ? trials.withCode(frame, setting, code) : Optional.empty();
    }

    /** Which sizes are legal often depends on their order of magnitude, so each order gets a turn. The packets match. */
    private static void trySizes(Session session, RoundSizes sizes) {
        var byMagnitude = new TreeMap<Integer, Integer>();
        sizes.frames().stream()
                .map(frame -> frame.code(sizes.setting()))
                .forEach(code -> byMagnitude.putIfAbsent(Integer.highestOneBit(code), code));
        for (int legal : byMagnitude.values()) {
            sweep(
                    session,
                    sizes.setting(),
                    legal,
                    (trials, code) -> sizes.withDataFor(code)
                            .flatMap(frame -> trials.withIllegalSize(frame, sizes.setting(), code)));
        }
    }

    private static void sweep(
            Session session, Setting<?> setting, int legal, BiFunction<Trials, Integer, Optional<Trial>> trialFor) {
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        for (int bit = 0; bit < setting.domain().width(); bit++) {
            trialFor.apply(trials, legal ^ (1 << bit)).ifPresent(session::send);
        }
        session.finish();
    }
}
