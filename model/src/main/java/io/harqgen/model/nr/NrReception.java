package io.harqgen.model.nr;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;

/** One transmission at an {@link NrReceiver}. */
record NrReception(NrTransmission sent, LayeredDecoder decoder, Stopping stopping, int llrBits)
        implements TransportReceiver.Transmission {

    @Override
    public String size() {
        return "a=%d bg=%s N_cb=%d".formatted(sent.blocks().a(), sent.blocks().graph(), sent.ncb());
    }

    @Override
    public SoftLayout layout() {
        return NrReceiver.layoutOf(sent.blocks(), sent.ncb());
    }

    @Override
    public Crc crc() {
        return sent.blocks().crc();
    }

    @Override
    public int symbolBits() {
        return sent.mod().bits();
    }

    @Override
    public boolean needsTrueScale() {
        return true;
    }

    @Override
    public Sources sources(int block) {
        return Sources.of(
                sent.blocks().code().codedBits(),
                sent.sends(block) ? sent.rateMatching(block)::apply : labels -> new int[0]);
    }

    @Override
    public boolean clears(int block) {
        return sent.sends(block) && !sent.groups().combines();
    }

    @Override
    public TransportReceiver.Decision decode(int block, int[] llrs) {
        NrRateMatching matching = sent.rateMatching(block);
        int[] word = Arrays.copyOf(llrs, sent.blocks().code().codedBits());
        Arrays.fill(word, matching.fillerStart(), matching.fillerStart() + matching.filler(), (1 << (llrBits - 1)) - 1);
        LayeredDecoder.Result result = decoder.decode(word, stopping);
        return new TransportReceiver.Decision(result.bits(), result.tie(), result.passes());
    }
}
