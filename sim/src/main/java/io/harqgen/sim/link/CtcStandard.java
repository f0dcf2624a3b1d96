package io.harqgen.sim.link;

import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.ctc.CtcSubpacket;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.TurboDecoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** IEEE 802.16e with its convolutional turbo code. */
public record CtcStandard() implements Standard {
    @Override
    public List<String> sizeOptions() {
        return List.of("--length");
    }

    @Override
    public Sizes sizes(int bits, Modulation mod, Map<String, Integer> given) {
        List<Integer> payloads =
                Arrays.stream(CtcSize.values()).map(size -> 2 * size.n()).toList();
        int sent = given.getOrDefault("--length", 3 * Options.choice("--bits", Integer.toString(bits), payloads));
        Options.requireRange("--length", sent, mod.bits(), CtcSubpacket.MAX_LENGTH);
        return new Sizes(mod.symbols(sent) * mod.bits(), 0);
    }

    @Override
    public Map<String, String> schemes(Modulation mod) {
        var schedules = new LinkedHashMap<String, String>();
        schedules.put("ir", "spid:0/spid:1/spid:2/spid:3");
        List.of("reverse", "pairs", "ends").forEach(name -> schedules.put(name, "/rearrange:" + name));
        List.of("234", "243", "324", "342", "423", "432")
                .forEach(order -> schedules.put("c" + order, order.replaceAll("[0-9]", "/rearrange:c$0")));
        schedules.put("swap", "swap:ssssss/swap:ffffff");
        schedules.put("mux", "mux:" + Math.max(1, mod.bits() / 2));
        List.of(2, 3, 6).forEach(group -> schedules.put("mux" + group, "mux:" + group));
        return schedules;
    }

    @Override
    public Map<String, String> schemeParameters(List<String> schemes) {
        return Map.of();
    }

    /** The b and c rearrangements are made for the 3gpp labelling. */
    @Override
    public Labelling labelling(Schedule schedule) {
        boolean threeGpp = schedule.transmissions().stream()
                .anyMatch(settings -> settings.getOrDefault("rearrange", "").matches("[bc][1-4](-alt)?"));
        return threeGpp ? Labelling.THREE_GPP : Labelling.WIMAX;
    }

    @Override
    public List<String> scheduledSettings() {
        return List.of("spid", "swap", "mux", "mux-ab", "reverse", "rearrange");
    }

    @Override
    public Map<String, String> sharedSettings(LinkSetup setup) {
        return Map.of("length", Integer.toString(setup.length()));
    }

    @Override
    public Map<String, String> receiverSettings(LinkSetup setup) {
        return Map.of("n", CtcSize.ofBits(setup.bits()).toString());
    }

    @Override
    public Map<String, String> receiverParameters(LinkSetup setup) {
        return Map.of();
    }

    /** Sub-blocks A and B come first. */
    @Override
    public boolean isSystematic(int bits, int position) {
        return position < bits;
    }

    @Override
    public boolean hasCrc() {
        return false;
    }

    @Override
    public Map<String, String> decoderSettings(LinkSetup setup) {
        return Map.of();
    }

    @Override
    public UnaryOperator<int[]> newDecoder(int bits, Stopping stopping) {
        var decoder = new TurboDecoder(TurboCode.ctc(CtcSize.ofBits(bits)), stopping);
        int[] payload = new int[bits];
        return sums -> {
            decoder.decode(sums, payload);
            return payload;
        };
    }

    @Override
    public String toString() {
        return "ctc";
    }
}
