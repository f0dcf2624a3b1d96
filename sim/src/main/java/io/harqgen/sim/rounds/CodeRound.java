package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.verilator.Pace;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** For each setting, the illegal codes next to every legal range. */
record CodeRound(Variant variant, FramePool pool) implements Round {
    /** Up to this width, every illegal code is tried. */
    private static final int NARROW = 6;

    private static final int FRAMES_FOR_A_NEIGHBOUR = 3;

    @Override
    public void play(Session session) {
        session.name("among illegal codes, ", 0);
        variant.settingsWord().fields().forEach(setting -> tryIllegalCodes(session, setting));
    }

    private void tryIllegalCodes(Session session, Setting<?> setting) {
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        RoundSizes sizes = RoundSizes.of(variant, pool, setting);
        for (int code : neighbours(setting.domain())) {
            for (int i = 0; i < FRAMES_FOR_A_NEIGHBOUR; i++) {
                trials.withCode(pool.pick(session.random()), setting, code).ifPresent(session::send);
                session.send(trials.of(pool.pick(session.random())));
            }
            // A wrong size hides behind its tlast, unless the packet is as long as the hardware takes the code to mean.
            if (setting.domain().width() <= NARROW) {
                sizes.frames()
                        .forEach(frame -> trials.withCode(frame, setting, code).ifPresent(session::send));
            }
            matched(trials, sizes, code).ifPresent(session::send);
        }
        for (int code : furtherCodes(setting.domain())) {
            Frame frame = sizes.frames().isEmpty()
                    ? pool.pick(session.random())
                    : sizes.frames().get(0);
            trials.withCode(frame, setting, code).ifPresent(session::send);
            matched(trials, sizes, code).ifPresent(session::send);
        }
        session.send(trials.of(pool.pick(session.random())));
        session.finish();
    }

    private static SortedSet<Integer> neighbours(Domain<?> domain) {
        return illegal(
                domain, domain.codes().stream().flatMapToInt(run -> IntStream.of(run.first() - 1, run.last() + 1)));
    }

    /** Every other illegal code of a narrow setting; for a wide one, those that each bit of a comparison decides. */
    private static SortedSet<Integer> furtherCodes(Domain<?> domain) {
        List<Domain.Run> runs = domain.codes();
        int first = runs.get(0).first();
        int last = runs.get(runs.size() - 1).last();
        SortedSet<Integer> codes = illegal(
                domain,
                domain.width() <= NARROW
                        ? IntStream.range(0, 1 << domain.width())
                        : IntStream.range(0, domain.width())
                                .flatMap(bit -> IntStream.of(((last >> bit) + 1) << bit, ((first >> bit) << bit) - 1)));
        codes.removeAll(neighbours(domain));
        return codes;
    }

    private static SortedSet<Integer> illegal(Domain<?> domain, IntStream codes) {
        var kept = new TreeSet<Integer>();
        codes.filter(code -> code >>> domain.width() == 0 && domain.decode(code).isEmpty())
                .forEach(kept::add);
        return kept;
    }

    /** The illegal size with packets to match. */
    private Optional<Trial> matched(Trials trials, RoundSizes sizes, int code) {
        return sizes.withDataFor(code).flatMap(frame -> trials.withCode(frame, sizes.setting(), code));
    }
}
