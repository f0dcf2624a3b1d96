package io.harqgen.sim.link.standards;

import io.harqgen.model.InputException;
import io.harqgen.model.hsdpa.Crc24;
import io.harqgen.model.hsdpa.HarqPlan;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.SoftwareDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** HSDPA's shared channel, HS-DSCH. */
record HsdschStandard() implements Standard {
    private static final int MOST_CODES = 15;
    private static final int LARGEST_NIR = (1 << 18) - 1;

    @Override
    public List<String> sizeOptions() {
        return List.of("--codes", GivenSizes.NIR);
    }

    /** By default, the fewest codes for a rate of at most 3/4, and room for every coded bit. */
    @Override
    public LinkSizes sizes(GivenSizes given) {
        Modulation mod = given.mod(Modulation.USUAL);
        int bits = given.number(GivenSizes.BITS, 1, Segmentation.MAX_BLOCK, GivenSizes.USUAL_BITS);
        int each = HarqPlan.CODE_SYMBOLS * mod.bits();
        int fewest = (4 * (bits + Crc24.BITS) / 3 + each - 1) / each;
        int codes = given.number("--codes", 1, MOST_CODES, Math.min(MOST_CODES, fewest));
        return new LinkSizes(
                mod, bits, codes * each, given.number(GivenSizes.NIR, 0, LARGEST_NIR, codedBits(bits)), Map.of());
    }

    @Override
    public Map<String, String> schemes(Modulation mod) {
        var schedules = new LinkedHashMap<String, String>();
        schedules.put("ir", "xrv:0/xrv:2/xrv:1/xrv:3");
        schedules.put("b", mod == Modulation.QPSK ? "" : "xrv:0/xrv:4/xrv:5/xrv:6");
        schedules.put("3gpp", mod == Modulation.QPSK ? "xrv:0/xrv:1/xrv:2/xrv:3" : "xrv:0/xrv:3/xrv:5/xrv:6");
        schedules.put("split", "xrv:0/xrv:4/xrv:2/xrv:6");
        schedules.put("by-rate", "xrv:0/xrv:1/xrv:2/xrv:3");
        schedules.put("by-rate-ir", "xrv:0/xrv:1/xrv:2/xrv:3");
        return schedules;
    }

    @Override
    public Map<String, String> schemeParameters(List<String> schemes) {
        if (schemes.size() > 1) {
            throw new InputException(
                    "hsdsch schemes cannot be joined, since each chooses xrv; name one, or write a schedule like xrv:0/xrv:3");
        }
        // HSDPA's own table has no second r without a b, so plain incremental redundancy takes the split one.
        String scheme = schemes.isEmpty() ? "chase" : schemes.get(0);
        String signalling = switch (scheme) {
            case "ir" -> "split";
            case "split", "by-rate", "by-rate-ir" -> scheme;
            default -> "3gpp";
        };
        return Map.of("signalling", signalling);
    }

    @Override
    public List<String> scheduledSettings() {
        return List.of("xrv");
    }

    @Override
    public Map<String, String> sharedSettings(LinkSetup setup) {
        var settings = new LinkedHashMap<String, String>();
        settings.put("codes", Integer.toString(setup.symbols() / HarqPlan.CODE_SYMBOLS));
        settings.put("nir", Integer.toString(setup.sizes().nir()));
        settings.put("xrv", "0");
        return settings;
    }

    @Override
    public Map<String, String> receiverSettings(LinkSetup setup) {
        return Map.of("coded", Integer.toString(codedBits(setup.bits())));
    }

    @Override
    public Map<String, String> receiverParameters(LinkSetup setup) {
        boolean large = Math.min(codedBits(setup.bits()), setup.sizes().nir()) > 1 << 16;
        return large ? Map.of("max-nir", Integer.toString(1 << 17)) : Map.of();
    }

    /** The systematic stream and the two parities take turns. */
    @Override
    public IntPredicate systematic(LinkSetup setup) {
        return position -> position % 3 == 0;
    }

    @Override
    public OwnCrc ownCrc() {
        return OwnCrc.CORE_ONLY;
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.TURBO;
    }

    @Override
    public Optional<DecoderCore> decoderCore(LinkSetup setup) {
        return Optional.of(new DecoderCore("hsdsch-decoder", Map.of("a", Integer.toString(setup.bits()))));
    }

    @Override
    public int[] encode(LinkSetup setup, int[] block) {
        return Segmentation.encode(block);
    }

    @Override
    public SoftwareDecoder newDecoder(LinkSetup setup, CodeQueues queues) {
        return new HsdschSoftwareDecoder(setup.bits(), setup.checksCrc(), queues);
    }

    @Override
    public String toString() {
        return "hsdsch";
    }

    private static int codedBits(int bits) {
        return Segmentation.of(bits).codedBits();
    }
}
