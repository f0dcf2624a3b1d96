package io.harqgen.hdlgen.cores.qam;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The setting {@code mod}. A modulation has the same code in every core.
 *
 * @param supported what a frame can ask for
 */
public record Modulations(List<Modulation> supported, Setting<Modulation> setting) {
    private static final List<Modulation> BY_CODE = List.of(Modulation.values());
    private static final String NONE = "none";
    private static final String EXTRAS = "extra-mods";
    private static final String DEMAPPED = "demapped-mods";

    /** What is left to do once {@code mods} is known: see {@link #declare(Declarations, List, List, String)}. */
    interface Rest {
        Modulations declare(List<Modulation> offered, List<Modulation> possible, String fix);
    }

    public static Modulations declare(Declarations core, List<Modulation> offered) {
        return declare(core, offered, offered, "");
    }

    /** The same, where asking for another of the {@code possible} modulations gets a {@code fix}. */
    static Modulations declare(Declarations core, List<Modulation> offered, List<Modulation> possible, String fix) {
        return declare(core, offered, possible, mod -> fix);
    }

    /**
     * The same after the parameter {@code extra-mods}, which adds 1024QAM or pi/2-BPSK. Pinning {@code mod} to one adds it
     * too, and so does a mapper before the core that has it.
     */
    public static Modulations declareWithExtras(Declarations core, List<Modulation> usual) {
        return declareWithExtras(core, Labelling.THREE_GPP, usual, usual, "");
    }

    static Modulations declareWithExtras(
            Declarations core, Labelling labelling, List<Modulation> usual, List<Modulation> possible, String fix) {
        List<Modulation> wanted = Modulation.NR_EXTRAS.stream()
                .filter(mod -> arriving(core).contains(mod)
                        || core.pinOf("mod")
                                .filter(mod.toString()::equalsIgnoreCase)
                                .isPresent())
                .toList();
        Syntax<List<Modulation>> some = several(Modulation.NR_EXTRAS);
        Syntax<List<Modulation>> any = Syntax.of(
                "none, or " + some.legal(),
                text -> text.equalsIgnoreCase(NONE) ? List.of() : some.parse(text),
                mods -> mods.isEmpty() ? NONE : some.format(mods));
        List<Modulation> extras = core.parameter(EXTRAS, "Further values of `mod`, for 5G NR", any, wanted);
        if (extras.contains(Modulation.QAM1024) && labelling != Labelling.THREE_GPP) {
            throw new InputException(
                    "extra-mods: the %s labelling has no 1024qam; use labelling=3gpp".formatted(labelling));
        }
        return declare(
                core,
                BY_CODE.stream()
                        .filter(mod -> usual.contains(mod) || extras.contains(mod))
                        .toList(),
                BY_CODE.stream()
                        .filter(mod -> possible.contains(mod) || Modulation.NR_EXTRAS.contains(mod))
                        .toList(),
                mod -> Modulation.NR_EXTRAS.contains(mod) ? "add it with the parameter extra-mods=" + mod : fix);
    }

    private static Modulations declare(
            Declarations core, List<Modulation> offered, List<Modulation> possible, Function<Modulation, String> fix) {
        Domain<Modulation> all = Domain.choice(possible, String::valueOf);
        Domain<Modulation> domain = Domain.explaining(
                Domain.choice(offered, String::valueOf, BY_CODE::indexOf),
                text -> all.parse(text) + " is not in this variant; " + fix.apply(all.parse(text)));
        Setting<Modulation> setting =
                core.setting(Setting.of("mod", "The modulation", domain).orElse(offered.get(0)));
        return new Modulations(offered.stream().filter(setting::allows).toList(), setting);
    }

    /**
     * The same after the parameter {@code mods}, with which a user can leave out some of the usual modulations or add
     * 8PSK. Pinning {@code mod} to 8PSK adds it too, and so does a mapper before the core that has it.
     */
    static Modulations declareWithPsk(Declarations core, List<Modulation> usual) {
        return declareWithPsk(core, usual, (offered, possible, fix) -> declare(core, offered, possible, fix));
    }

    static Modulations declareWithPsk(Declarations core, List<Modulation> usual, Rest rest) {
        List<Modulation> possible = BY_CODE.stream()
                .filter(mod -> usual.contains(mod) || mod == Modulation.PSK8)
                .toList();
        Syntax<List<Modulation>> several = several(possible);
        boolean needsPsk = core.pinOf("mod").filter(Modulations::namesPsk).isPresent()
                || arriving(core).contains(Modulation.PSK8);
        List<Modulation> offered =
                core.parameter("mods", "The values of `mod`; add 8psk here", several, needsPsk ? possible : usual);
        return rest.declare(offered, possible, "add it to the parameter mods=" + several.format(offered));
    }

    /** The same after the parameter {@code bpsk}, which adds one bit a symbol. Pinning {@code mod} to it does so too. */
    public static Modulations declareWithBpsk(Declarations core, List<Modulation> usual) {
        List<Modulation> possible = BY_CODE.stream()
                .filter(mod -> usual.contains(mod) || mod == Modulation.BPSK)
                .toList();
        boolean pinned = core.pinOf("mod")
                .filter(Modulation.BPSK.toString()::equalsIgnoreCase)
                .isPresent();
        boolean bpsk = core.parameter("bpsk", "1 adds `bpsk`, one bit a symbol, to `mod`", Domain.flag(), pinned);
        return declare(core, bpsk ? possible : usual, possible, "add it with the parameter bpsk=1");
    }

    /** The same with only those that a demapper before the core has too, so that a chain has one {@code mod} for both. */
    public static Modulations declareBehindDemapper(Declarations core, List<Modulation> usual) {
        List<Modulation> demapped = arriving(core, DEMAPPED);
        List<Modulation> shared = usual.stream()
                .filter(mod -> demapped.isEmpty() || demapped.contains(mod))
                .toList();
        if (shared.isEmpty()) {
            throw new InputException(
                    "mod: it takes %s, but the core before it gives %s; change that core".formatted(usual, demapped));
        }
        return declare(core, shared, usual, "add it to the demapper, as with extra-mods=pi2bpsk");
    }

    /** Tells the next core of a chain which modulations the LLRs can come from. */
    void giveDemapped(Declarations core) {
        core.gives(DEMAPPED, names());
    }

    private String names() {
        return supported.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    /** Tells the next core of a chain which modulations the symbols can have. */
    public void give(Declarations core) {
        core.gives("mods", names());
        if (supported.size() == 1) {
            core.gives("mod", supported.get(0).toString());
        }
    }

    /** Refuses modulations for which a chain could not share one {@code mod} with the mapper before the core. */
    void requireShared(Declarations core) {
        List<Modulation> mapped = arriving(core);
        boolean shared = setting.pin().isPresent()
                ? mapped.equals(supported)
                : mapped.containsAll(supported) || supported.containsAll(mapped);
        if (!mapped.isEmpty() && !shared) {
            throw new InputException(
                    "mod: it takes %s, but the core before it gives %s; pin mod for both, or give both the same modulations"
                            .formatted(supported, mapped));
        }
    }

    private static Syntax<List<Modulation>> several(List<Modulation> possible) {
        Domain<Modulation> one = Domain.choice(possible, String::valueOf, BY_CODE::indexOf);
        return Syntax.of(
                "a comma list from " + one.legal(),
                text -> Arrays.stream(text.split(",", -1))
                        .map(name -> one.parse(name.strip()))
                        .distinct()
                        .sorted()
                        .toList(),
                mods -> mods.stream().map(one::format).collect(Collectors.joining(",")));
    }

    private static List<Modulation> arriving(Declarations core) {
        return arriving(core, "mods");
    }

    private static List<Modulation> arriving(Declarations core, String key) {
        return core.arriving(key).stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .map(Domain.choice(Modulation.class)::parse)
                .toList();
    }

    private static boolean namesPsk(String text) {
        return text.toLowerCase(Locale.ROOT).replace("-", "").matches("8psk|psk8");
    }

    public static Labelling labelling(Declarations core, Labelling... offered) {
        core.follows("labelling");
        return core.parameter(
                "labelling",
                "Which bits go with which point",
                Domain.choice(List.of(offered), String::valueOf),
                offered[0]);
    }

    /** Some choices for a core, with what it needs to offer a modulation that only {@code extra-mods} adds. */
    public static Map<String, String> offering(Modulation mod, Map<String, String> choices) {
        var all = new LinkedHashMap<>(choices);
        if (Modulation.NR_EXTRAS.contains(mod)) {
            all.putIfAbsent(EXTRAS, mod.toString());
        }
        return all;
    }

    /** The code of a modulation in every core. */
    public static int code(Modulation modulation) {
        return BY_CODE.indexOf(modulation);
    }

    /** The most bits in a symbol. */
    public int lanes() {
        return supported.stream().mapToInt(Modulation::bits).max().orElseThrow();
    }

    /** How many low bits are 0 in the bits of every symbol: 1 or 0. Sums of them need not carry that bit. */
    public int evenBits() {
        return supported.stream().allMatch(mod -> mod.bits() % 2 == 0) ? 1 : 0;
    }

    /** A port with one symbol's items in each beat. */
    public Port symbolPort(Field field) {
        return bySymbol(Port.of(field));
    }

    /** The same for a port of any fields. */
    public Port bySymbol(Port port) {
        return port.withLanes(lanes()).using("one symbol", setting, Modulation::bits);
    }

    /** Whether some beats' modulation is a certain one. */
    public Value is(Stream beats, Modulation modulation) {
        return supported.contains(modulation) ? beats.get(setting).eq(BY_CODE.indexOf(modulation)) : Value.FALSE;
    }

    /** What some beats' modulation selects. An illegal code counts as the first. */
    public Value select(Stream beats, Function<Modulation, Value> choice) {
        Value code = beats.get(setting);
        Map<Modulation, Value> choices = new EnumMap<>(Modulation.class);
        supported.forEach(modulation -> choices.put(modulation, choice.apply(modulation)));
        Value fallback = requireNonNull(choices.get(supported.get(0)));
        return code.select(IntStream.range(0, 1 << code.width())
                .mapToObj(number ->
                        number < BY_CODE.size() ? choices.getOrDefault(BY_CODE.get(number), fallback) : fallback)
                .toList());
    }

    /** A number that depends on some beats' modulation, as wide as the largest. */
    public Value figure(Stream beats, ToIntFunction<Modulation> figure) {
        int width = Value.bitsFor(supported.stream().mapToInt(figure).max().orElseThrow());
        return select(beats, modulation -> Value.constant(figure.applyAsInt(modulation), width));
    }

    /** Bits in a symbol. */
    public Value bits(Stream beats) {
        return figure(beats, Modulation::bits);
    }

    /** Whether a number of bits is not a whole number of symbols. */
    public Value cutsASymbol(Stream beats, String name, Value length) {
        return select(beats, modulation -> {
            int twos = Integer.numberOfTrailingZeros(modulation.bits());
            int odd = modulation.bits() >> twos;
            if (odd == 1) {
                return twos == 0
                        ? Value.FALSE
                        : Arithmetic.remainder(beats.circuit(), name, length, modulation.bits())
                                .ne(0);
            }
            Value rest = Arithmetic.remainder(
                            beats.circuit(),
                            name + "_mod" + odd + (twos == 0 ? "_whole" : ""),
                            length.dropLow(twos),
                            odd)
                    .ne(0);
            return twos == 0 ? rest : length.bit(0).or(rest);
        });
    }
}
