package io.harqgen.hdlgen;

import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.cores.bits.CrcAttachCore;
import io.harqgen.hdlgen.cores.bits.CrcCheckCore;
import io.harqgen.hdlgen.cores.bits.MultiplexerCore;
import io.harqgen.hdlgen.cores.bits.PartialSwapCore;
import io.harqgen.hdlgen.cores.conversion.BitConverterCore;
import io.harqgen.hdlgen.cores.conversion.ChannelEstimatorCore;
import io.harqgen.hdlgen.cores.conversion.ConversionControllerCore;
import io.harqgen.hdlgen.cores.conversion.ConversionPlannerCore;
import io.harqgen.hdlgen.cores.conversion.ConversionReportCore;
import io.harqgen.hdlgen.cores.conversion.ConversionRxCore;
import io.harqgen.hdlgen.cores.conversion.ConversionTxCore;
import io.harqgen.hdlgen.cores.conversion.PilotFramerCore;
import io.harqgen.hdlgen.cores.convolutional.ConvEncoderCore;
import io.harqgen.hdlgen.cores.convolutional.ViterbiDecoderCore;
import io.harqgen.hdlgen.cores.ctc.CtcDecoderCore;
import io.harqgen.hdlgen.cores.ctc.CtcEncoderCore;
import io.harqgen.hdlgen.cores.ctc.CtcHarqTxCore;
import io.harqgen.hdlgen.cores.ctc.CtcRxCore;
import io.harqgen.hdlgen.cores.ctc.CtcTxCore;
import io.harqgen.hdlgen.cores.ctc.SubblockInterleaverCore;
import io.harqgen.hdlgen.cores.harq.HarqControllerCore;
import io.harqgen.hdlgen.cores.hop.HopMapperCore;
import io.harqgen.hdlgen.cores.hop.HopPermutationCore;
import io.harqgen.hdlgen.cores.hop.HopSequencerCore;
import io.harqgen.hdlgen.cores.hsdpa.BlockInterleaverCore;
import io.harqgen.hdlgen.cores.hsdpa.HeaderRxCore;
import io.harqgen.hdlgen.cores.hsdpa.HeaderTxCore;
import io.harqgen.hdlgen.cores.hsdpa.HsdschDecoderCore;
import io.harqgen.hdlgen.cores.hsdpa.HsdschHarqCore;
import io.harqgen.hdlgen.cores.hsdpa.HsdschRxCore;
import io.harqgen.hdlgen.cores.hsdpa.HsdschTxCore;
import io.harqgen.hdlgen.cores.hsdpa.PacketDemuxCore;
import io.harqgen.hdlgen.cores.hsdpa.PacketMuxCore;
import io.harqgen.hdlgen.cores.hsdpa.RateMatcherCore;
import io.harqgen.hdlgen.cores.hsdpa.SignalledRxCore;
import io.harqgen.hdlgen.cores.hsdpa.SignalledTxCore;
import io.harqgen.hdlgen.cores.hsdpa.StreamRateMatcherCore;
import io.harqgen.hdlgen.cores.hsdpa.TurboDecoderCore;
import io.harqgen.hdlgen.cores.hsdpa.TurboEncoderCore;
import io.harqgen.hdlgen.cores.lte.LteRateMatcherCore;
import io.harqgen.hdlgen.cores.lte.LteSchRxCore;
import io.harqgen.hdlgen.cores.lte.LteSchTxCore;
import io.harqgen.hdlgen.cores.lte.LteTurboDecoderCore;
import io.harqgen.hdlgen.cores.lte.LteTurboEncoderCore;
import io.harqgen.hdlgen.cores.lte.control.LteBchRxCore;
import io.harqgen.hdlgen.cores.lte.control.LteBchTxCore;
import io.harqgen.hdlgen.cores.lte.control.LteDciRxCore;
import io.harqgen.hdlgen.cores.lte.control.LteDciTxCore;
import io.harqgen.hdlgen.cores.lte.control.LteUlschDemuxCore;
import io.harqgen.hdlgen.cores.lte.control.LteUlschMuxCore;
import io.harqgen.hdlgen.cores.nr.NrLdpcDecoderCore;
import io.harqgen.hdlgen.cores.nr.NrLdpcEncoderCore;
import io.harqgen.hdlgen.cores.nr.NrRateDematcherCore;
import io.harqgen.hdlgen.cores.nr.NrRateMatcherCore;
import io.harqgen.hdlgen.cores.nr.NrSchRxCore;
import io.harqgen.hdlgen.cores.nr.NrSchTxCore;
import io.harqgen.hdlgen.cores.nr.control.NrControlRxCore;
import io.harqgen.hdlgen.cores.nr.control.NrControlTxCore;
import io.harqgen.hdlgen.cores.nr.control.NrUlschDemuxCore;
import io.harqgen.hdlgen.cores.nr.control.NrUlschMuxCore;
import io.harqgen.hdlgen.cores.qam.QamDemapperCore;
import io.harqgen.hdlgen.cores.qam.QamMapperCore;
import io.harqgen.hdlgen.cores.qam.RearrangerCore;
import io.harqgen.model.Internal;
import io.harqgen.model.Names;
import java.util.Arrays;
import java.util.List;

/** The cores that harqgen ships. */
public final class Catalogue {
    private static final List<CoreDefinition> CORES = List.of(
            new CoreDefinition(
                    "subblock-interleaver",
                    "IEEE 802.16e CTC sub-block interleaver and its inverse",
                    SubblockInterleaverCore::new),
            new CoreDefinition("partial-swap", "Reorders groups of bits in one part of a frame", PartialSwapCore::new),
            new CoreDefinition("multiplexer", "Alternates two frames, a group of bits at a time", MultiplexerCore::new),
            new CoreDefinition(
                    "hop-permutation", "Pseudo-random permutation of subcarriers from a seed", HopPermutationCore::new),
            new CoreDefinition("hop-mapper", "Moves hop ports to their subcarriers, or back", HopMapperCore::new),
            new CoreDefinition(
                    "hop-sequencer", "Hops ports over the OFDM grid of a superframe, or back", HopSequencerCore::new),
            new CoreDefinition(
                    "rearranger", "Reorders the bits of each QAM symbol between transmissions", RearrangerCore::new),
            new CoreDefinition("qam-mapper", "Turns bits into I and Q, from BPSK to 256QAM", QamMapperCore::new),
            new CoreDefinition("ctc-encoder", "IEEE 802.16e convolutional turbo encoder", CtcEncoderCore::new),
            new CoreDefinition("ctc-tx", "IEEE 802.16e HARQ transmitter, from payload to symbols", CtcTxCore::new),
            new CoreDefinition(
                    "harq-controller", "Holds each HARQ process's block and replays it", HarqControllerCore::new),
            new CoreDefinition(
                    "ctc-harq-tx", "The HARQ controller joined to ctc-tx through a schedule", CtcHarqTxCore::new),
            new CoreDefinition(
                    "rate-matcher",
                    "The UMTS rate matching loop: punctures, repeats or selects bits",
                    RateMatcherCore::new),
            new CoreDefinition(
                    "stream-rate-matcher",
                    "Matches each stream of a coded block to its own length, and keeps the bit order",
                    StreamRateMatcherCore::new),
            new CoreDefinition(
                    "block-interleaver",
                    "Writes rows and reads permuted columns, or the inverse",
                    BlockInterleaverCore::new),
            new CoreDefinition(
                    "umts-turbo-encoder", "UMTS and HSDPA turbo encoder for every block size", TurboEncoderCore::new),
            new CoreDefinition("hsdsch-harq", "HSDPA HARQ function, from coded bits to symbols", HsdschHarqCore::new),
            new CoreDefinition("hsdsch-tx", "HSDPA transmitter, from a transport block to symbols", HsdschTxCore::new),
            new CoreDefinition(
                    "header-tx", "Protects a packet's header with a CRC and a convolutional code", HeaderTxCore::new),
            new CoreDefinition("packet-mux", "Joins header, data and DTX marks into radio frames", PacketMuxCore::new),
            new CoreDefinition("packet-demux", "Undoes packet-mux on LLRs", PacketDemuxCore::new),
            new CoreDefinition("qam-demapper", "Turns I and Q into max-log LLRs", QamDemapperCore::new),
            new CoreDefinition("ctc-rx", "Undoes ctc-tx on LLRs and combines retransmissions", CtcRxCore::new),
            new CoreDefinition(
                    "hsdsch-rx", "Undoes hsdsch-harq on LLRs and combines retransmissions", HsdschRxCore::new),
            new CoreDefinition("ctc-decoder", "IEEE 802.16e convolutional turbo decoder", CtcDecoderCore::new),
            new CoreDefinition(
                    "umts-turbo-decoder", "UMTS and HSDPA turbo decoder for every block size", TurboDecoderCore::new),
            new CoreDefinition(
                    "hsdsch-decoder",
                    "HSDPA decoder, from soft sums to a transport block and its ACK",
                    HsdschDecoderCore::new),
            new CoreDefinition(
                    "lte-turbo-decoder",
                    "LTE turbo decoder with up to 8 engines, which stops on the CRC",
                    LteTurboDecoderCore::new),
            new CoreDefinition("bit-converter", "Makes chosen QAM symbols into extra pilots", BitConverterCore::new),
            new CoreDefinition(
                    "channel-estimator",
                    "Estimates the channel from a pilot and converted symbols",
                    ChannelEstimatorCore::new),
            new CoreDefinition(
                    "conversion-controller",
                    "Chooses which symbols to convert, and how",
                    ConversionControllerCore::new),
            new CoreDefinition("pilot-framer", "Puts a pilot before each frame of 16QAM symbols", PilotFramerCore::new),
            new CoreDefinition(
                    "conversion-report", "Writes the list of conversions to send back", ConversionReportCore::new),
            new CoreDefinition(
                    "conversion-planner",
                    "Reads a list of conversions, and gives each frame's modes",
                    ConversionPlannerCore::new),
            new CoreDefinition("conversion-tx", "The transmitter's end of the conversion loop", ConversionTxCore::new),
            new CoreDefinition("conversion-rx", "The receiver's end of the conversion loop", ConversionRxCore::new),
            new CoreDefinition("crc-attach", "Appends a CRC to each frame", CrcAttachCore::new),
            new CoreDefinition("crc-check", "Drops a frame's CRC and says whether it holds", CrcCheckCore::new),
            new CoreDefinition("lte-rate-matcher", "LTE turbo rate matching", LteRateMatcherCore::new),
            new CoreDefinition(
                    "lte-turbo-encoder", "LTE turbo encoder, up to 8 bits a clock", LteTurboEncoderCore::new),
            new CoreDefinition(
                    "lte-sch-tx",
                    "LTE shared channel transmitter, from a transport block to symbols",
                    LteSchTxCore::new),
            new CoreDefinition(
                    "lte-sch-rx", "LTE shared channel receiver, from LLRs to a checked block", LteSchRxCore::new),
            new CoreDefinition("nr-ldpc-encoder", "5G NR LDPC encoder", NrLdpcEncoderCore::new),
            new CoreDefinition(
                    "nr-rate-matcher", "5G NR LDPC rate matching and bit interleaving", NrRateMatcherCore::new),
            new CoreDefinition(
                    "nr-rate-dematcher", "5G NR LDPC rate recovery and HARQ combining", NrRateDematcherCore::new),
            new CoreDefinition("nr-ldpc-decoder", "5G NR layered min-sum LDPC decoder", NrLdpcDecoderCore::new),
            new CoreDefinition(
                    "nr-sch-tx",
                    "5G NR shared channel transmitter, from a transport block to symbols",
                    NrSchTxCore::new),
            new CoreDefinition(
                    "nr-sch-rx", "5G NR shared channel receiver, from LLRs to a checked block", NrSchRxCore::new),
            new CoreDefinition(
                    "nr-dci-tx",
                    "5G NR downlink control transmitter, from a grant to its coded bits",
                    NrControlTxCore::dci),
            new CoreDefinition(
                    "nr-dci-rx",
                    "5G NR downlink control receiver, a polar list decoder for blind search",
                    NrControlRxCore::dci),
            new CoreDefinition("nr-bch-tx", "5G NR broadcast channel transmitter", NrControlTxCore::bch),
            new CoreDefinition("nr-bch-rx", "5G NR broadcast channel receiver", NrControlRxCore::bch),
            new CoreDefinition(
                    "nr-uci-tx", "5G NR uplink control transmitter, for HARQ-ACK and CSI", NrControlTxCore::uci),
            new CoreDefinition(
                    "nr-uci-rx", "5G NR uplink control receiver, for HARQ-ACK and CSI", NrControlRxCore::uci),
            new CoreDefinition(
                    "nr-ulsch-mux", "Puts HARQ-ACK and CSI among the data of the 5G NR uplink", NrUlschMuxCore::new),
            new CoreDefinition("nr-ulsch-demux", "Undoes nr-ulsch-mux on LLRs", NrUlschDemuxCore::new),
            new CoreDefinition(
                    "conv-encoder",
                    "Convolutional encoder for any polynomials, with a zero tail or tail-biting",
                    ConvEncoderCore::new),
            new CoreDefinition(
                    "viterbi-decoder", "Viterbi decoder for the codes of conv-encoder", ViterbiDecoderCore::new),
            new CoreDefinition(
                    "lte-dci-tx",
                    "LTE downlink control transmitter, from a grant to its coded bits",
                    LteDciTxCore::new),
            new CoreDefinition("lte-dci-rx", "LTE downlink control receiver, for blind search", LteDciRxCore::new),
            new CoreDefinition("lte-bch-tx", "LTE broadcast channel transmitter", LteBchTxCore::new),
            new CoreDefinition("lte-bch-rx", "LTE broadcast channel receiver", LteBchRxCore::new),
            new CoreDefinition(
                    "lte-ulsch-mux", "LTE uplink channel interleaver, with CQI, RI and ACK", LteUlschMuxCore::new),
            new CoreDefinition(
                    "lte-ulsch-demux",
                    "Undoes lte-ulsch-mux on LLRs, and decodes the control fields",
                    LteUlschDemuxCore::new),
            new CoreDefinition("header-rx", "Decodes the header of header-tx, and checks its CRC", HeaderRxCore::new),
            new CoreDefinition(
                    "signalled-tx",
                    "HARQ transmitter for BPSK to 16QAM, whose word chooses version and arrangement",
                    SignalledTxCore::new),
            new CoreDefinition(
                    "signalled-rx",
                    "Undoes signalled-tx on LLRs, combines, and chooses the next word",
                    SignalledRxCore::new));

    private Catalogue() {}

    public static List<CoreDefinition> all() {
        return CORES;
    }

    /**
     * The core with a name, or the chain of those whose names are joined by {@code +}. {@code A@B} is A steered by B.
     *
     * @throws InputException if there is none
     */
    public static CoreDefinition find(String name) {
        return find(name, CORES);
    }

    /** The same among some cores. */
    @Internal
    public static CoreDefinition find(String name, List<CoreDefinition> cores) {
        int steering = name.indexOf('@');
        if (steering >= 0) {
            return find(name.substring(0, steering), cores).steeredBy(find(name.substring(steering + 1), cores));
        }
        if (name.contains("+")) {
            return CoreDefinition.chain(Arrays.stream(name.split("\\+", -1))
                    .map(part -> find(part, cores))
                    .toArray(CoreDefinition[]::new));
        }
        return cores.stream()
                .filter(core -> core.name().equals(Names.canonical(name)))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "core", name, cores.stream().map(CoreDefinition::name).toList()));
    }
}
