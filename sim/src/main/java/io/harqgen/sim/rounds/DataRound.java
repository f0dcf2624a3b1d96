package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.PowerUp;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Legal frames with their data changed in ways that a core's own stimulus seldom gives. The model says what comes of
 * each, which may be a refusal.
 */
record DataRound(Variant variant, FramePool pool, long budget) implements Round {
    private static final int MOST_BETWEEN_RESETS = 8;

    private enum Change {
        /** One item gets any value, often the first or the last. */
        SLIP,
        /** A few items do. */
        SLIPS,
        /** All items are alike, and at an end of their range or 0. */
        LEVEL,
        /** Each item goes to the end of the range that is nearer to it. */
        CLIP,
        /** All items shrink by one power of two. */
        FADE,
        /** The items before or after some place shrink, as in a sudden fade. */
        STEP
    }

    @Override
    public void play(Session session) {
        session.name("with changed data, ", 0);
        while (!variant.inputs().isEmpty() && session.spent() < budget) {
            // A changed frame comes first, since what a core misses in its reset may matter only to a refusal.
            session.powerUp(PowerUp.RANDOM);
            Trials trials = session.reset(Pace.FULL, session.anyOf(List.of(Pace.FULL, Pace.RANDOM)));
            for (int left = 1 + session.random().nextInt(MOST_BETWEEN_RESETS); left > 0; left--) {
                Frame frame = pool.pick(session.random());
                trials.withData(changed(frame, session)).ifPresent(session::send);
                session.send(trials.of(frame));
            }
            session.finish();
        }
    }

    private Frame changed(Frame frame, Session session) {
        Change change = session.anyOf(List.of(Change.values()));
        // The fields of a port change alike, as I and Q do.
        long seed = session.random().nextLong();
        Frame changed = frame;
        for (Field field : session.anyOf(variant.inputs()).fields()) {
            if (frame.has(field) && frame.get(field).length > 0) {
                changed = changed.with(
                        field, changed(field, frame.get(field), change, new SplittableRandom(seed), session.random()));
            }
        }
        return changed;
    }

    private static int[] changed(
            Field field, int[] original, Change change, RandomGenerator shared, RandomGenerator own) {
        int[] items = original.clone();
        int least = field.item(field.signed() ? 1L << (field.width() - 1) : 0);
        int most = field.item(least - 1L);
        int shift = 1 + shared.nextInt(field.width());
        int edge = shared.nextInt(items.length + 1);
        boolean early = shared.nextBoolean();
        // Named items have no order, and only some codes.
        switch (field.labels().isEmpty() ? change : Change.SLIP) {
            case SLIP, SLIPS -> {
                for (int left = change == Change.SLIP ? 1 : 2 + own.nextInt(7); left > 0; left--) {
                    int at = List.of(0, items.length - 1, own.nextInt(items.length), own.nextInt(items.length))
                            .get(own.nextInt(4));
                    items[at] = field.labels().isEmpty()
                            ? field.item(items[at] ^ own.nextLong(1, 1L << field.width()))
                            : own.nextInt(field.labels().size());
                }
            }
            case LEVEL -> Arrays.fill(items, List.of(least, most, 0).get(own.nextInt(3)));
            case CLIP ->
                Arrays.setAll(
                        items,
                        at -> (original[at] >> (field.width() - 1) & 1) == (least >> (field.width() - 1) & 1)
                                ? least
                                : most);
            case FADE, STEP ->
                Arrays.setAll(
                        items,
                        at -> change == Change.FADE || (at < edge) == early
                                ? (int) (field.number(original[at]) / (1L << shift))
                                : original[at]);
        }
        return items;
    }
}
