package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A schedule of the CTC transmitter: spelled out, or names joined by {@code +}, which may suit the modulation. */
public final class CtcSchedule {
    /** The default of {@code ctc-harq-tx}. */
    static final String ORIGINAL = "swap:ssssss/swap:ffffff,rearrange:reverse/swap:ssssss,rearrange:pairs/swap:ffffff";

    static final Syntax<CtcSchedule> SYNTAX = Syntax.of(
            "names joined by +, from %s; or key:value entries joined by commas, with / between transmissions"
                    .formatted(String.join(", ", named(Modulation.QPSK).keySet())),
            CtcSchedule::parse);

    private final String text;
    private final Function<Modulation, Schedule> byModulation;

    private CtcSchedule(String text, Function<Modulation, Schedule> byModulation) {
        this.text = text;
        this.byModulation = byModulation;
    }

    /** The schedule behind each name. */
    public static Map<String, String> named(Modulation mod) {
        var schedules = new LinkedHashMap<String, String>();
        schedules.put("chase", "");
        schedules.put("ir", "spid:0/spid:1/spid:2/spid:3");
        List.of("reverse", "pairs", "ends").forEach(name -> schedules.put(name, "/rearrange:" + name));
        List.of("234", "243", "324", "342", "423", "432")
                .forEach(order -> schedules.put("c" + order, order.replaceAll("[0-9]", "/rearrange:c$0")));
        schedules.put("b123", "/rearrange:b1/rearrange:b2/rearrange:b3");
        schedules.put("swap", "swap:ssssss/swap:ffffff");
        schedules.put("mux", "mux:" + Math.max(1, mod.bits() / 2));
        List.of(2, 3, 6).forEach(group -> schedules.put("mux" + group, "mux:" + group));
        schedules.put("original", ORIGINAL);
        return schedules;
    }

    static CtcSchedule parse(String text) {
        if (!text.matches("[^:=/;]+")) {
            Schedule spelled = Schedule.parse(text);
            return new CtcSchedule(spelled.toString(), mod -> spelled);
        }
        Domain<String> known = Domain.choice(List.copyOf(named(Modulation.QPSK).keySet()), name -> name);
        List<String> names = Arrays.stream(text.split("\\+", -1))
                .map(name -> known.parse(name.strip()))
                .toList();
        return new CtcSchedule(
                String.join("+", names),
                mod -> Schedule.joined(
                        names.stream().map(named(mod)::get).map(Schedule::parse).toList()));
    }

    /** The schedule for frames of a modulation. */
    Schedule of(Modulation mod) {
        return byModulation.apply(mod);
    }

    @Override
    public String toString() {
        return text;
    }
}
