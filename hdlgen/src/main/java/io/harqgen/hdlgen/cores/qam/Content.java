package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;

/** What a stream's bits, symbols or LLRs stand for, so that a chain refuses a receiver or decoder for something else. */
public enum Content {
    CTC_SUBPACKETS("802.16e subpackets"),
    HSDSCH_CHANNEL("HS-DSCH channel bits"),
    UMTS_CODE_WORDS("UMTS turbo code words"),
    RADIO_FRAMES("radio frames of header and data"),
    LTE_CHANNEL("rate-matched LTE bits"),
    NR_CHANNEL("rate-matched NR bits"),
    NR_CODE_WORDS("NR LDPC code words"),
    NR_SUMS("sums whose fillers are 0 for want of mark-fillers=1");

    private static final String KEY = "content";

    private final String words;

    Content(String words) {
        this.words = words;
    }

    /** Declares that a core's first output holds this. */
    public void leaves(Declarations core) {
        core.gives(KEY, words);
    }

    /** Declares that a core's first input must hold this. */
    public void enters(Declarations core) {
        core.expects(KEY, words);
    }

    /** Declares that a core changes only the form of its data. */
    static void passes(Declarations core) {
        core.arriving(KEY).ifPresent(content -> core.gives(KEY, content));
    }
}
