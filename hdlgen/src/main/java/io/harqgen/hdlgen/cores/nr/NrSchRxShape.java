package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.harq.ReceiverShape;
import io.harqgen.hdlgen.cores.harq.ReceiverSizes;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcSettings;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcShape;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;

/**
 * The widths of {@code nr-sch-rx}, which follow from its input and its decoder.
 *
 * @param blocksAhead see {@link ReceiverSizes}
 */
record NrSchRxShape(SymbolBeats form, ReceiverShape receiver, LdpcShape decoder, int blocksAhead) {
    /** The narrow receiver keeps up with a decoder of this many lanes in all its engines. */
    static final int MOST_LANES_OF_NARROW = 64;

    /** One that is loaded, one that is decoded and one that is unloaded. */
    private static final int BLOCKS_AN_ENGINE = 3;

    static NrSchRxShape of(SymbolBeats form, LdpcSettings decoding, LdpcCodes codes, boolean external) {
        LdpcShape narrow = decoding.shape(codes, ReceiverShape.NARROW.lanes());
        boolean wide = form.symbols() > 1 || narrow.lanes() * narrow.engines() > MOST_LANES_OF_NARROW;
        ReceiverShape receiver = wide ? ReceiverShape.wide(form.symbols(), external) : ReceiverShape.NARROW;
        LdpcShape decoder = decoding.shape(codes, receiver.lanes());
        int inside = wide ? decoder.blocksUnderWay() + receiver.waitingBlocks() : BLOCKS_AN_ENGINE * decoder.engines();
        // A record's sums wait in block RAM until its bits are decoded, so few may be ahead.
        return new NrSchRxShape(form, receiver, decoder, external ? decoder.engines() : inside);
    }

    ReceiverSizes sizes(NrSchSettings sch) {
        return new ReceiverSizes(receiver, sch.layouts(), blocksAhead, decoder.engines());
    }
}
