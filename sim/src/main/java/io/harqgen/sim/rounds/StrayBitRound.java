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
