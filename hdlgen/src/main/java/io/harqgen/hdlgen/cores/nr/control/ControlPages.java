package io.harqgen.hdlgen.cores.nr.control;

/** The written parts of the control channels' data sheets. */
final class ControlPages {
    private static final String ENCODER = """

        The core works out the [polar code](../polar.md) for each frame, so its sizes may change from one frame to the next.
        [5G NR control channels](../control.md) has the evidence for the bits.""";

    private static final String DECODER = """

        An LLR is a soft bit: positive for 0, and larger the surer it is. Only their ratios matter; with 6 bits, give about
        4 times the true log-likelihood ratio. The [list decoder](../polar.md) keeps `list` guesses, and gives the best whose
        CRC holds. A longer list corrects more errors, and lets more noise pass.

        The message always comes out, and `ok` follows it on `m_axis_status`. With `ok=0` it is the best guess. A block whose
        LLRs are all 0 is never `ok`. [5G NR control channels](../control.md#whether-anything-was-sent) has the rates of false alarms.""";

    static final String DCI_TX = """
        Codes a message of downlink control information, such as a grant (TS 38.212 7.3). It pads the message with zeros to 12
        bits, and appends a CRC of 24 bits whose last 16 are XORed with `rnti`. That block of K bits is sent as `length` bits, two a
        beat. A PDCCH of aggregation level L has 108 L, but any length from K up is taken; a shorter one is refused.

        `c-init` is the cell's identity. In a terminal's own search space with a configured n_ID it is (RNTI * 65536 + n_ID) mod 2^31.
        """ + ENCODER;

    static final String DCI_RX = """
        The inverse of `nr-dci-tx`. A frame is one candidate of a blind search: the LLRs of one place, two a beat, with the size
        `a` and the `rnti` to try. Every setting may change with each frame, at no cost in clocks. A frame with fewer LLRs than `a`
        and its CRC have bits is refused; a message under 12 bits counts as 12.

        **A grant can pass for a near RNTI**, most often one that differs only in its highest bit.
        """ + DECODER;

    static final String BCH_TX = """
        Codes the broadcast channel (TS 38.212 7.1): it interleaves and scrambles 32 bits, appends a CRC of 24, and sends 864 bits,
        two a beat.

        | bits of `in` | hold |
        | --- | --- |
        | 0 to 23 | The broadcast message, with the frame number's top six bits at 1 to 6 |
        | 24 to 27 | The frame number's low four bits, highest first |
        | 28 | The half frame |
        | 29 to 31 | With `lmax=64`, bits 5, 4 and 3 of the SS block's index; else the top bit of k_SSB and two spare bits |

        The core takes all 32 as given. `cell` seeds both scramblers. The first always runs. The second, on the coded bits,
        runs with `scramble=1`, and takes its start from the low bits of `ssb-index`: two with `lmax=4`, and else three.
        """ + ENCODER;

    static final String BCH_RX = """
        The inverse of `nr-bch-tx`: 864 LLRs in, two a beat, and the 32 bits of that core's `in` out. A terminal learns `cell` and
        the low bits of `ssb-index` from the synchronization and reference signals. The core finds the first scrambler's start itself.
        """ + DECODER;

    private static final String UCI_CODES = """

        | A, the message's bits | code | `length` |
        | --- | --- | --- |
        | 1 or 2 | Repeated, and each symbol filled up with the placeholders x and y | Whole symbols, and at least A |
        | 3 to 11 | A Reed-Muller code of 32 bits, repeated or cut | At least A |
        | 12 to 19 | Polar, with a CRC of 6 bits and 3 parity-check bits | A + 9 to 8192 |
        | 20 to 1706 | Polar, with a CRC of 11 bits | A + 11 to 8192 |
        | 1013 and up; 360 and up if `length` is 1088 or more | Two such blocks, with half of each size | The same for each |

        Any other `length` is refused. A beat is one symbol of `mod`, and a frame's last may be short. Beyond that, `mod` matters only
        for 1 or 2 bits.
        """;

    static final String UCI_TX = """
        Codes a message of uplink control information: HARQ-ACK, or a part of the CSI (TS 38.212 6.3). After scrambling, an x is sent
        as 1 and a y as the bit before it, which keeps the symbol in a corner of the constellation. In front of `nr-ulsch-mux`, leave
        `scramble` at 0.
        """ + UCI_CODES + ENCODER;

    static final String UCI_RX = """
        The inverse of `nr-uci-tx`. Behind `nr-ulsch-demux`, leave `scramble` at 0.
        """ + UCI_CODES + """

        Up to 11 bits have no CRC, and the core tries every message. The score S of one is the sum of the LLRs, each negated where its
        code has a 1; x is dropped. With W the sum of their squares, the best is `ok` if S > 0 and 4 S^2 >= `dtx` * W. With `dtx=0` nearly
        all noise passes. Of two blocks, both must pass.
        """ + DECODER;

    private static final String ULSCH_GRID = """

        A resource element (RE) holds a symbol for each layer. An OFDM symbol has 12 for each resource block, or with DM-RS only
        `dmrs-data`, which carry data. In each of the others, these take what they still need, at even distances:

        | first to last | takes from |
        | --- | --- |
        | `reserved`, if `ack-bits` is 2 or less | All REs of the symbols after the first DM-RS |
        | `ack` | Those reserved; with more than 2 bits, all REs of those symbols |
        | `csi1` | What is neither reserved nor taken |
        | `csi2` | What is not taken, reserved or not |
        | The data | The rest, in all symbols; that is the shared channel's `length` |

        An `ack` of up to 2 bits overwrites the data or `csi2` in its REs. `harqgen nr-settings` works out all the lengths; see
        [5G NR control channels](../control.md#control-bits-among-the-uplinks-data). A frame is refused if a length is not whole REs or
        does not fit, or if it has `reserved` with more than 2 `ack-bits`.""";

    static final String ULSCH_TX = """
        Puts coded control information from `nr-uci-tx` among the data from `nr-sch-tx`, and scrambles the whole (TS 38.212 6.2.7).
        Both must come unscrambled. Every beat is one modulation symbol. Without `in`, the data's REs hold 0. For a message of 1 or
        2 bits the core sets the placeholders itself, so give each message's size in its `-bits` setting.
        """ + ULSCH_GRID;

    static final String ULSCH_RX = """
        The inverse of `nr-ulsch-mux`, on LLRs: it descrambles them, and sends the data's to `nr-sch-rx` and each message's to an
        `nr-uci-rx`. Every beat is one modulation symbol. An overwritten bit gets 0, and the lowest LLR negated is the highest.

        All four outputs must flow at once. Each ends its packet when the frame ends, and one that the frame does not use sends a beat
        of no items. A frame file leaves such a field out.
        """ + ULSCH_GRID;

    private ControlPages() {}
}
