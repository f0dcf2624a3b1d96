package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.TooLargeException;
import java.util.Arrays;

/** The rate matching loop. For each item it first takes {@code eMinus} from e, which starts as {@code eIni}. */
public record RateMatching(Mode mode, int eIni, int ePlus, int eMinus) {
    /** The most items in a result. */
    public static final int LONGEST_RESULT = 1 << 24;

    /** What happens when e is 0 or less. */
    public enum Mode {
        /** The item is dropped, and e grows by ePlus. */
        PUNCTURE,
        /** The item, which goes out anyway, goes out again until e is positive, with ePlus added each time. */
        REPEAT,
        /** The same, but an item goes out only then. */
        SELECT;

        @Override
        public String toString() {
            return Names.canonical(name());
        }
    }

    public RateMatching {
        if (eIni < 0 || ePlus < 0 || eMinus < 0) {
            throw new InputException("an e value is negative; use 0 or more");
        }
        if (mode != Mode.PUNCTURE && ePlus == 0 && (eMinus > 0 || eIni == 0)) {
            throw new InputException("e-plus=0 would repeat a bit for ever in mode " + mode + "; use 1 or more");
        }
    }

    public int[] apply(int[] items) {
        int[] out = new int[items.length + 1];
        int count = 0;
        long e = eIni;
        for (int item : items) {
            e -= eMinus;
            int copies = mode == Mode.SELECT ? 0 : 1;
            if (mode == Mode.PUNCTURE && e <= 0) {
                copies = 0;
                e += ePlus;
            }
            for (; mode != Mode.PUNCTURE && e <= 0; e += ePlus) {
                copies++;
            }
            if (count + copies > LONGEST_RESULT) {
                throw new TooLargeException("the result would have more than " + LONGEST_RESULT
                        + " bits; raise e-plus or shorten the frame");
            }
            out = count + copies > out.length ? Arrays.copyOf(out, 2 * (count + copies)) : out;
            Arrays.fill(out, count, count + copies, item);
            count += copies;
        }
        return Arrays.copyOf(out, count);
    }
}
