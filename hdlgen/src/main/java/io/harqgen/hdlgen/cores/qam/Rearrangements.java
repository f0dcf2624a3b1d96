package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * The setting {@code rearrange}, with the user's own patterns after the built-in ones.
 *
 * @param all by code
 */
public record Rearrangements(List<Rearrangement> all, Setting<Rearrangement> setting) {
    /** A paragraph and a table for a data sheet. */
    public static final String NOTES =
            "A pattern lists the input position of each output position, with `~` to invert. QPSK is unchanged by every"
                    + " name, and a name with no pattern for the modulation refuses the frame.\n\n"
                    + table().stripTrailing();

    /** Declares the parameter {@code rearrangements}, and returns every rearrangement by code. */
    public static List<Rearrangement> offered(Declarations core) {
        Syntax<List<Rearrangement>> syntax = Syntax.of(
                "name:pattern entries joined by /, such as mine:1,0,2,3/mine:1,0,2,3,5,4",
                text -> text.strip().equalsIgnoreCase("none") ? List.of() : Rearrangement.parseAll(text),
                own -> own.isEmpty()
                        ? "none"
                        : own.stream()
                                .flatMap(entry -> entry.patterns().stream().map(pattern -> entry + ":" + pattern))
                                .collect(Collectors.joining("/")));
        var all = new ArrayList<>(Rearrangement.BUILT_IN);
        all.addAll(core.parameter("rearrangements", "More values for `rearrange`", syntax, List.of()));
        return all;
    }

    /** The setting, not yet declared. */
    public static Setting<Rearrangement> settingFor(List<Rearrangement> all) {
        return Setting.of("rearrange", "What happens to each symbol's bits", Domain.choice(all, String::valueOf))
                .orElse(Rearrangement.NONE);
    }

    public static Rearrangements declare(Declarations core) {
        List<Rearrangement> all = offered(core);
        return new Rearrangements(all, core.setting(settingFor(all)));
    }

    /** Chooses a rearrangement and a modulation that go together, every such pair in turn; returns the modulation. */
    public Modulation draw(Stimulus stimulus, Modulations mods) {
        List<Map.Entry<Rearrangement, Modulation>> pairs = all.stream()
                .filter(setting::allows)
                .flatMap(entry -> mods.supported().stream()
                        .filter(mod -> entry.pattern(mod).isPresent())
                        .map(mod -> Map.entry(entry, mod)))
                .toList();
        var pair = pairs.isEmpty()
                ? Map.entry(all.get(0), mods.supported().get(0))
                : pairs.get(stimulus.deal("rearrange", pairs.size()));
        stimulus.set(setting, pair.getKey());
        return stimulus.set(mods.setting(), pair.getValue());
    }

    private static String table() {
        BiFunction<Rearrangement, Modulation, String> cell = (entry, mod) ->
                entry.pattern(mod).map(pattern -> "`" + pattern + "`").orElse("-");
        return Rearrangement.BUILT_IN.stream()
                .map(entry -> String.join(
                        " | ", entry.name(), cell.apply(entry, Modulation.QAM16), cell.apply(entry, Modulation.QAM64)))
                .collect(
                        Collectors.joining(" |\n| ", "| rearrange | 16qam | 64qam |\n| --- | --- | --- |\n| ", " |\n"));
    }
}
