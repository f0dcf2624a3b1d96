package io.harqgen.sim.link;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.air.Piloting;
import io.harqgen.sim.link.standards.LinkKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A way to send a block again and again.
 *
 * @param parameters build parameters of the transmitter and the receiver
 * @param piloting how the channel is learnt; with none it is known, and there are no pilots
 */
public record Scheme(
        String name,
        Schedule schedule,
        Labelling labelling,
        Map<String, String> parameters,
        Optional<Piloting> piloting) {
    private static final Map<String, String> ALIASES = Map.of(
            "incremental-redundancy",
            "ir",
            "incremental",
            "ir",
            "partial-swap",
            "swap",
            "multiplex",
            "mux",
            "swap-mux",
            "swap+mux",
            "c",
            "c234");

    /** Reads a name, names joined by {@code +}, or a schedule with an optional {@code NAME=} in front. */
    public static Scheme parse(String text, LinkKind standard, Modulation mod) {
        try {
            return text.contains(":") ? own(text, standard) : named(Names.canonical(text), standard, mod);
        } catch (InputException e) {
            throw e.at("--scheme");
        }
    }

    /** The named schemes and their schedules. */
    public static Map<String, String> known(LinkKind standard, Modulation mod) {
        var schedules = new LinkedHashMap<String, String>();
        schedules.put("chase", "");
        schedules.putAll(standard.schemes(mod));
        return schedules;
    }

    /** What saved results hold beside the name, so that those of two different schemes are never mixed. */
    public String definition(LinkSetup setup) {
        var words = new StringJoiner(" ").add(schedule.toString());
        setup.standard().distinctions(this, setup.mod()).forEach(words::add);
        if (piloting.isEmpty() && labelling != setup.standard().labelling(schedule)) {
            words.add("labelling=" + labelling);
        }
        piloting.flatMap(pilots -> pilots.distinction(setup.transmissions())).ifPresent(words::add);
        return words.toString();
    }

    private static Scheme own(String text, LinkKind standard) {
        Matcher named = Pattern.compile("([^:=]*)=(.*)", Pattern.DOTALL).matcher(text);
        if (named.matches() && !named.group(1).matches("[A-Za-z0-9][\\w+-]{0,39}")) {
            throw new InputException(Names.quote(named.group(1))
                    + " cannot name a scheme; start with a letter or a digit, and use at most 40 of those, _, + and -");
        }
        Schedule schedule = Schedule.parse(named.matches() ? named.group(2) : text);
        return of(named.matches() ? named.group(1) : schedule.toString(), schedule, standard, Map.of());
    }

    private static Scheme named(String name, LinkKind standard, Modulation mod) {
        Map<String, String> known = known(standard, mod);
        List<String> words = Arrays.stream(ALIASES.getOrDefault(name, name).split("\\+", -1))
                .map(word -> ALIASES.getOrDefault(word, word))
                .toList();
        Optional<String> piloted =
                words.stream().filter(word -> Piloting.named(word).isPresent()).findFirst();
        var parts = new ArrayList<Schedule>();
        for (String word : words) {
            if (known.containsKey(word)) {
                parts.add(Schedule.parse(known.get(word)));
            } else if (!piloted.equals(Optional.of(word))) {
                var names = new ArrayList<>(known.keySet());
                names.addAll(piloted.isPresent() ? List.of() : Piloting.NAMES);
                throw Names.unknown(standard + " scheme", word, names);
            }
        }
        Map<String, String> parameters = standard.schemeParameters(
                words.stream().filter(known::containsKey).toList());
        Scheme plain = of(name, Schedule.joined(parts), standard, parameters);
        return piloted.flatMap(Piloting::named)
                .map(piloting ->
                        new Scheme(name, plain.schedule, piloting.labelling(), plain.parameters, Optional.of(piloting)))
                .orElse(plain);
    }

    private static Scheme of(String name, Schedule schedule, LinkKind standard, Map<String, String> parameters) {
        return new Scheme(name, schedule, standard.labelling(schedule), parameters, Optional.empty());
    }
}
