package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Builds one random frame. Small sets of values are dealt like cards, so that a run of frames meets every value of each;
 * a pinned setting always gets its pin.
 */
public final class Stimulus {

    private static final int LARGEST_DECK = 64;

    /** No run of frames gets through a larger deck, so its cards are simply drawn. */
    private static final int MOST_CARDS = 1 << 16;

    private final SplittableRandom random;
    private final long seed;
    private final long index;
    private final Manner manner;
    private final List<Frame> earlier;
    private Frame frame = Frame.EMPTY;

    /** How settings get their values. */
    enum Manner {
        DEALT,
        DRAWN,
        /** The first or the last. */
        EXTREME
    }

    Stimulus(SplittableRandom random, long seed, long index, Manner manner, List<Frame> earlier) {
        this.random = random;
        this.seed = seed;
        this.index = index;
        this.manner = manner;
        this.earlier = earlier;
    }

    /** The frame so far, for data that must fit settings which other code has chosen. */
    public Frame frame() {
        return frame;
    }

    /** One of the latest frames since reset, if there is one, for a frame that must fit what the core has stored. */
    public Optional<Frame> earlierFrame() {
        return earlier.isEmpty() ? Optional.empty() : Optional.of(earlier.get(random.nextInt(earlier.size())));
    }

    /** A generator of its own for each pair of numbers. */
    @Internal
    public static SplittableRandom generator(long seed, long stream) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ new SplittableRandom(~stream).nextLong());
    }

    public RandomGenerator random() {
        return random;
    }

    /** Gives a setting any of its values, and returns it. */
    public <T> T choose(Setting<T> setting) {
        List<Domain.Run> runs = setting.domain().codes();
        long count = runs.stream().mapToLong(Domain.Run::size).sum();
        int position = manner == Manner.EXTREME
                ? random.nextInt(2) * (int) (count - 1)
                : count <= LARGEST_DECK ? deal(setting.name(), (int) count) : between(0, (int) (count - 1));
        for (Domain.Run run : runs) {
            if (position < run.size()) {
                return set(
                        setting, setting.domain().decode(run.first() + position).orElseThrow());
            }
            position -= (int) run.size();
        }
        throw new IllegalStateException("a position lies in one of the runs");
    }

    /** Gives a setting a value, or its pin, and returns which. */
    public <T> T set(Setting<T> setting, T value) {
        T given = setting.pin().orElse(value);
        frame = frame.with(setting, given);
        return given;
    }

    /** Gives a setting the value of a code; a code with no value is refused. */
    @Internal
    public <T> void setCode(Setting<T> setting, int code) {
        set(setting, Frame.EMPTY.withCode(setting, code).get(setting));
    }

    /** Fills a field with random items, the extremes among them. */
    public void fill(Field field, int length) {
        int[] items = new int[length];
        long bits = 0;
        for (int i = 0; i < length; i++) {
            if (field.isBits()) {
                bits = i % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
                items[i] = (int) bits & 1;
            } else {
                long extreme = (field.signed() ? 1L << (field.width() - 1) : 0) - random.nextInt(2);
                items[i] = field.item(random.nextInt(16) == 0 ? extreme : random.nextLong());
            }
        }
        put(field, items);
    }

    public void put(Field field, int... items) {
        frame = frame.with(field, items);
    }

    /** A number in a range, evenly spread but for the two ends, which come more often. */
    public int between(int min, int max) {
        return switch (random.nextInt(16)) {
            case 0 -> min;
            case 1 -> Math.max(min, max);
            default -> (int) (min + upTo(Math.max(0, (long) max - min)));
        };
    }

    /** A size in a range: every order of magnitude alike, and every remainder by {@code modulus} in turn. */
    public int size(int min, int max, int modulus) {
        long span = Math.max(0, (long) max - min);
        if (random.nextInt(32) == 0) {
            return (int) (min + span);
        }
        long size = min + upTo(span >> random.nextInt(Value.bitsFor(span)));
        long dealt = size + Math.floorMod(deal("remainder", modulus) - size, modulus);
        return (int) (dealt <= max ? dealt : size);
    }

    private long upTo(long most) {
        return most < Integer.MAX_VALUE ? random.nextInt((int) most + 1) : random.nextLong(most + 1);
    }

    /** A number below {@code count}: each once in every {@code count} frames, in an order that depends on the deck. */
    public int deal(String deck, int count) {
        if (manner != Manner.DEALT || count > MOST_CARDS) {
            return random.nextInt(count);
        }
        SplittableRandom shuffler = generator(seed ^ deck.hashCode(), index / count);
        int[] cards = IntStream.range(0, count).toArray();
        int card = 0;
        for (int dealt = 0; dealt <= index % count; dealt++) {
            int at = dealt + shuffler.nextInt(count - dealt);
            card = cards[at];
            cards[at] = cards[dealt];
        }
        return card;
    }
}
