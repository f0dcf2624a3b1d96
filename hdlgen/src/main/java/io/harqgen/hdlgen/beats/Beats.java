package io.harqgen.hdlgen.beats;

import java.math.BigInteger;
import java.util.random.RandomGenerator;

/** The beats of one channel, packed for a native driver: for each, a control word and then the words of tdata. */
public final class Beats {
    private final int stride;
    private final long[] words;

    /** Beats whose words are already laid out. In the control word, bit 0 is tlast and the bits above it are tuser. */
    public Beats(int dataWidth, long[] words) {
        stride = stride(dataWidth);
        this.words = words;
    }

    /** Beats with every bit zero. */
    public static Beats blank(int dataWidth, int count) {
        return new Beats(dataWidth, new long[stride(dataWidth) * count]);
    }

    /** Words in a beat. */
    public static int stride(int dataWidth) {
        return 1 + (dataWidth + Long.SIZE - 1) / Long.SIZE;
    }

    public long[] words() {
        return words;
    }

    public int count() {
        return words.length / stride;
    }

    public boolean last(int beat) {
        return (words[beat * stride] & 1) != 0;
    }

    public int user(int beat) {
        return (int) (words[beat * stride] >>> 1);
    }

    /** Whether tuser marks the frame as refused on the last of these beats. */
    public boolean refused() {
        return (user(count() - 1) & 1) != 0;
    }

    public BigInteger data(int beat) {
        BigInteger data = BigInteger.ZERO;
        for (int word = stride - 1; word > 0; word--) {
            data = data.shiftLeft(Long.SIZE).or(new BigInteger(Long.toUnsignedString(words[beat * stride + word])));
        }
        return data;
    }

    /** These beats as a packet of another length, with tlast on its last beat. Extra beats repeat the first ones. */
    public Beats resized(int count) {
        long[] other = new long[count * stride];
        for (int word = 0; word < other.length; word++) {
            other[word] = word % stride == 0 ? 0 : words[word % words.length];
        }
        other[(count - 1) * stride] = 1;
        return new Beats((stride - 1) * Long.SIZE, other);
    }

    /** Replaces a beat. */
    public void set(int beat, BigInteger data, boolean last, int user) {
        setControl(beat, last, user);
        for (int word = 1; word < stride; word++) {
            words[beat * stride + word] =
                    data.shiftRight((word - 1) * Long.SIZE).longValue();
        }
    }

    void setControl(int beat, boolean last, int user) {
        words[beat * stride] = (long) user << 1 | (last ? 1 : 0);
    }

    /** 64 bits of tdata from {@code offset} up, lowest first. */
    long bits(int beat, int offset) {
        int word = 1 + offset / Long.SIZE;
        int shift = offset % Long.SIZE;
        long above = shift > 0 && word + 1 < stride ? words[beat * stride + word + 1] << -shift : 0;
        return words[beat * stride + word] >>> shift | above;
    }

    /** Replaces 1 to 64 bits of tdata. */
    void setBits(int beat, int offset, int width, long value) {
        int word = beat * stride + 1 + offset / Long.SIZE;
        int shift = offset % Long.SIZE;
        long mask = -1L >>> -width;
        words[word] = (words[word] & ~(mask << shift)) | (value & mask) << shift;
        if (shift + width > Long.SIZE) {
            words[word + 1] = (words[word + 1] & ~(mask >>> -shift)) | (value & mask) >>> -shift;
        }
    }

    /** Fills tdata with random bits, to be overwritten wherever they matter. */
    void scramble(int dataWidth, RandomGenerator random) {
        for (int word = 1; word < stride; word++) {
            long mask = word == stride - 1 ? -1L >>> -dataWidth : -1L;
            for (int at = word; at < words.length; at += stride) {
                words[at] = random.nextLong() & mask;
            }
        }
    }
}
