package io.harqgen.fast;

import io.harqgen.model.InputException;

/** What all decoders do with their input. */
final class DecoderInput {
    private DecoderInput() {}

    static int[] checked(int[] llrs, int codedBits) {
        if (llrs.length != codedBits) {
            throw new InputException("the code has %d bits, but there are %d LLRs; give 0 for those not received"
                    .formatted(codedBits, llrs.length));
        }
        return llrs;
    }
}
