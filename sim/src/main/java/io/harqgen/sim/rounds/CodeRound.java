package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.TooLargeException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.verilator.Pace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** For each setting, the illegal codes next to every legal range, and both sides of the limits that a frame sets it. */
record CodeRound(Variant variant, FramePool pool, long budget) implements Round {
    /** Up to this width, every illegal code is tried. */
    private static final int NARROW = 6;

    private static final int FRAMES_FOR_A_NEIGHBOUR = 3;
    private static final int MOST_PASSES = 12;
    private static final int MOST_ITEMS = 1 << 18;

    @Override
    public void play(Session session) {
        session.name("among illegal codes, ", 0);
        List<Setting<?>> settings = variant.settingsWord().fields();
        settings.forEach(setting -> tryIllegalCodes(session, setting));
        long end = session.spent() + budget;
        for (int pass = 0; pass == 0 || (pass < MOST_PASSES && session.spent() < end); pass++) {
            settings.stream().filter(setting -> !setting.followsFromData()).forEach(s -> tryLimits(session, s));
        }
    }

    private void tryIllegalCodes(Session session, Setting<?> setting) {
        Trials trials = session.reset(Pace.FULL, Pace.FULL);
        List<Frame> sizes = setting.followsFromData() ? shortestOfEachCode(setting) : List.of();
        for (int code : neighbours(setting.domain())) {
            for (int i = 0; i < FRAMES_FOR_A_NEIGHBOUR; i++) {
                trials.withCode(pool.pick(session.random()), setting, code).ifPresent(session::send);
                session.send(trials.of(pool.pick(session.random())));
            }
            // A wrong size hides behind its tlast, unless the packet is as long as the hardware takes the code to mean.
            if (setting.domain().width() <= NARROW) {
                sizes.forEach(frame -> trials.withCode(frame, setting, code).ifPresent(session::send));
            }
            extrapolated(trials, sizes, setting, code).ifPresent(session::send);
        }
        for (int code : furtherCodes(setting.domain())) {
            Frame frame = sizes.isEmpty() ? pool.pick(session.random()) : sizes.get(0);
            trials.withCode(frame, setting, code).ifPresent(session::send);
            extrapolated(trials, sizes, setting, code).ifPresent(session::send);
        }
        session.send(trials.of(pool.pick(session.random())));
        session.finish();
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

    /** Whether a core after reset takes the frame. */
    private boolean accepts(Frame frame) {
        try {
            variant.newModel().apply(frame);
            return true;
        } catch (TooLargeException e) {
            return true;
        } catch (InputException e) {
            return false;
        }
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

    /** In the order of their codes, the frames whose packets show what each code means. */
    private List<Frame> shortestOfEachCode(Setting<?> setting) {
        var byCode = new TreeMap<Integer, Frame>();
        pool.all().stream()
                .sorted(Comparator.comparingLong(Trial::beats))
                .map(Trial::frame)
                .filter(frame -> variant.inputs().stream().allMatch(port -> port.carries(frame)))
                .forEach(frame -> byCode.putIfAbsent(frame.code(setting), frame));
        return List.copyOf(byCode.values());
    }

    /** An illegal size with packets to match, on the straight line through the smallest and the largest frame. */
    private Optional<Trial> extrapolated(Trials trials, List<Frame> sizes, Setting<?> setting, int code) {
        if (sizes.size() < 2) {
            return Optional.empty();
        }
        Frame low = sizes.get(0);
        Frame high = sizes.get(sizes.size() - 1);
        double position = (double) (code - low.code(setting)) / (high.code(setting) - low.code(setting));
        Frame near = position < 0.5 ? low : high;
        var counts = new ArrayList<Integer>();
        for (Port port : variant.inputs()) {
            long items = Math.round(items(low, port) + position * (items(high, port) - items(low, port)));
            if (items > MOST_ITEMS) {
                return Optional.empty();
            }
            counts.add(port.beats(near, (int) Math.max(1, items)));
        }
        return trials.withCode(near, setting, code).map(trial -> {
            if (trial.isLegal()) {
                return trial;
            }
            var inputs = new ArrayList<Beats>(trial.inputs());
            for (int port = 0; port < counts.size(); port++) {
                inputs.set(port + 1, inputs.get(port + 1).resized(counts.get(port)));
            }
            return Trials.refused(near, inputs, trial.fault() + " and " + counts + " beats to match");
        });
    }

    private static int items(Frame frame, Port port) {
        Field field = port.fields().get(0);
        return frame.has(field) ? frame.get(field).length : 0;
    }
}
