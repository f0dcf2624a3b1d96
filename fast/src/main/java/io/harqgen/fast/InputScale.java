package io.harqgen.fast;

/** How LLRs become a decoder's own numbers: they are clamped, and then multiplied. */
record InputScale(int lowest, int highest, int factor) {
    /** For the LLRs of a core, which fill a signed word. */
    static InputScale ofWord(int bits, int factor) {
        return new InputScale(-(1 << (bits - 1)), (1 << (bits - 1)) - 1, factor);
    }

    void apply(int[] llrs, int from, short[] into, int to, int count) {
        for (int bit = 0; bit < count; bit++) {
            int llr = llrs[from + bit];
            // A branch that is seldom taken is quicker than max and min.
            if (llr < lowest || llr > highest) {
                llr = llr < 0 ? lowest : highest;
            }
            into[to + bit] = (short) (factor * llr);
        }
    }
}
