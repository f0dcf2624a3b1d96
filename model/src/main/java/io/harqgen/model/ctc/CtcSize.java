package io.harqgen.model.ctc;

import io.harqgen.model.InputException;
import java.util.List;

/** The 17 block sizes of the code, with the parameters of both its interleavers. */
public enum CtcSize {
    N24(24, 5, 0, 0, 0, 3, 3),
    N36(36, 11, 18, 0, 18, 4, 3),
    N48(48, 13, 24, 0, 24, 4, 3),
    N72(72, 11, 6, 0, 6, 5, 3),
    N96(96, 7, 48, 24, 72, 5, 3),
    N108(108, 11, 54, 56, 2, 5, 4),
    N120(120, 13, 60, 0, 60, 6, 2),
    N144(144, 17, 74, 72, 2, 6, 3),
    N180(180, 11, 90, 0, 90, 6, 3),
    N192(192, 11, 96, 48, 144, 6, 3),
    N216(216, 13, 108, 0, 108, 6, 4),
    N240(240, 13, 120, 60, 180, 7, 2),
    N480(480, 53, 62, 12, 2, 8, 2),
    N960(960, 43, 64, 300, 824, 9, 2),
    N1440(1440, 43, 720, 360, 540, 9, 3),
    N1920(1920, 31, 8, 24, 16, 10, 2),
    N2400(2400, 53, 66, 24, 2, 10, 3);

    private final int n;
    private final int p0;
    private final int p1;
    private final int p2;
    private final int p3;
    private final int m;
    private final int j;

    CtcSize(int n, int p0, int p1, int p2, int p3, int m, int j) {
        this.n = n;
        this.p0 = p0;
        this.p1 = p1;
        this.p2 = p2;
        this.p3 = p3;
        this.m = m;
        this.j = j;
    }

    /**
     * The size with N couples.
     *
     * @throws InputException if the code has no such size
     */
    public static CtcSize of(int n) {
        for (CtcSize size : values()) {
            if (size.n == n) {
                return size;
            }
        }
        throw new InputException("N=" + n + " is not a block size of the code; use one of " + List.of(values()));
    }

    /** The size of a block of 2N bits. */
    public static CtcSize ofBits(int bits) {
        if (bits % 2 != 0) {
            throw new InputException(
                    "a block of " + bits + " bits is not whole couples; use twice one of " + List.of(values()));
        }
        return of(bits / 2);
    }

    /** N: the couples in a block, and the bits in each sub-block. Always a multiple of 12. */
    public int n() {
        return n;
    }

    /** P0, the step of the turbo interleaver. */
    public int p0() {
        return p0;
    }

    /** Q, the turbo interleaver's offset at a position; it repeats every four. */
    public int offset(int position) {
        return switch (position % 4) {
            case 0 -> 0;
            case 1 -> n / 2 + p1;
            case 2 -> p2;
            default -> n / 2 + p3;
        };
    }

    /** m: the sub-block interleaver has 2^m columns. */
    public int m() {
        return m;
    }

    /** J, the sub-block interleaver's rows. */
    public int j() {
        return j;
    }

    @Override
    public String toString() {
        return Integer.toString(n);
    }
}
