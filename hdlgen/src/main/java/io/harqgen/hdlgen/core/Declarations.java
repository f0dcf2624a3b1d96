package io.harqgen.hdlgen.core;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects what a core declares, and hands it the values that the user chose. Order is kept everywhere. */
public final class Declarations {
    /** The key for {@link #gives} whose value is how many bits the output's items need, if fewer than their fields have. */
    public static final String ITEM_BITS = "item-bits";

    private final Map<String, String> choices = new LinkedHashMap<>();
    private final Map<String, String> accepted = new LinkedHashMap<>();
    final List<Parameter> parameters = new ArrayList<>();
    final List<Setting<?>> settings = new ArrayList<>();
    final List<Port> inputs = new ArrayList<>();
    final List<Port> outputs = new ArrayList<>();

    private final Map<String, String> arriving;
    private final Set<String> followed = new HashSet<>();
    final Map<String, String> leaving = new LinkedHashMap<>();

    final Set<Field> optionalFields = new HashSet<>();
    boolean knowsLength;
    boolean countsLastBeat;
    Optional<MemoryPort> memory = Optional.empty();

    /** A build parameter as the data sheet shows it. */
    @Internal
    public record Parameter(String name, String meaning, String legal, String byDefault, String value) {}

    Declarations(Map<String, String> given, Map<String, String> arriving) {
        this.arriving = arriving;
        given.forEach((key, value) -> {
            if (choices.put(Names.canonical(key), value.strip()) != null) {
                throw new InputException(Names.quote(key) + " is given twice; keep one");
            }
        });
    }

    /** Declares a build parameter and returns its value. */
    public <T> T parameter(String name, String meaning, Syntax<T> syntax, T byDefault) {
        T value = chosen(name, syntax).orElse(byDefault);
        parameters.add(new Parameter(name, meaning, syntax.legal(), syntax.format(byDefault), syntax.format(value)));
        return value;
    }

    /** Declares a setting. The result is pinned if the user pinned it, or if it has only one legal value. */
    public <T> Setting<T> setting(Setting<T> setting) {
        Domain<T> domain = setting.domain();
        Domain.Run run = domain.codes().get(0);
        boolean single = domain.codes().size() == 1 && run.first() == run.last();
        Setting<T> declared = chosen(setting.name(), domain)
                .or(() -> single ? domain.decode(run.first()) : Optional.empty())
                .map(value -> single || choices.containsKey(setting.name())
                        ? setting.pinnedTo(value)
                        : setting.limitedTo(value))
                .orElse(setting);
        settings.add(declared);
        knowsLength |= declared.followsFromData();
        return declared;
    }

    /** The text of a pin, for a parameter whose default follows from it. The setting must still be declared. */
    public Optional<String> pinOf(String setting) {
        return Optional.ofNullable(choices.get(setting)).or(() -> inherited(setting));
    }

    /** Declares a data input, which gets the prefix {@code s_axis}. */
    public Port input(Port port) {
        inputs.add(port.withPrefix("s_axis"));
        return inputs.get(inputs.size() - 1);
    }

    /** Declares a data output, which gets the prefix {@code m_axis}. */
    public Port output(Port port) {
        outputs.add(port.withPrefix("m_axis"));
        return outputs.get(outputs.size() - 1);
    }

    /**
     * Declares the AXI4 master {@code m_axi}, and the parameter {@code memory-base}. {@link CoreIo#memory} reads and
     * writes it. The memory holds junk after reset.
     *
     * @param dataBits the bits in a word: 32, 64 or 128
     * @param regions how many parts it has, such as one for each HARQ process
     */
    public MemoryPort memory(int dataBits, int regions, int bytesEach) {
        MemoryPort port = MemoryPort.declare(this, dataBits, regions, bytesEach);
        adoptMemory(port);
        return port;
    }

    /**
     * Declares that a frame may leave out a field at the end of an input; the hardware then gets zeros. For an output it means that a
     * line leaves the field out where it has no items.
     */
    public void optional(Field field) {
        optionalFields.add(field);
    }

    /** Declares that the hardware knows where tlast belongs, although no setting is the input's length. */
    public void checksLength() {
        knowsLength = true;
    }

    /**
     * Declares that the core checks how full its first input's last beat is. Behind another core in a chain, that input's
     * beats then have {@code Stream.COUNT}, the lanes in use, and the chain leaves it to the core to refuse a short one.
     * Elsewhere they have no such field.
     */
    public void countsLastBeat() {
        countsLastBeat = true;
    }

    /** Declares a fact about the first output's data, such as its scale, for the next core of a chain. */
    public void gives(String key, String value) {
        leaving.put(key, value);
    }

    /** What the core before this one in a chain {@link #gives} for a key. */
    public Optional<String> arriving(String key) {
        return Optional.ofNullable(arriving.get(key));
    }

    /**
     * Declares that a parameter or a setting takes the value that is {@link #arriving} under its name, and that the
     * user may choose no other. Call it before declaring that parameter or setting.
     */
    public void follows(String key) {
        followed.add(key);
    }

    /** Refuses a chain in which another value is {@link #arriving} for a key. */
    public void expects(String key, String value) {
        arriving(key).filter(given -> !given.equals(value)).ifPresent(given -> {
            throw new InputException(
                    "%s: it takes %s, but the core before it gives %s; change that core, or put the matching one here"
                            .formatted(key, value, given));
        });
    }

    /** The user's choices, spelled as harqgen spells them; refuses any that the core did not declare. */
    Map<String, String> acceptedChoices() {
        for (String key : choices.keySet()) {
            if (!accepted.containsKey(key)) {
                throw Names.unknown("parameter or setting", key, keys());
            }
        }
        return accepted;
    }

    List<String> keys() {
        var keys = new ArrayList<>(parameters.stream().map(Parameter::name).toList());
        settings.forEach(setting -> keys.add(setting.name()));
        return keys;
    }

    /** Shows a parameter of a chain's stage, which has read its value already. */
    @Internal
    public void adopt(Parameter parameter) {
        parameters.add(parameter);
    }

    /** Shows a setting of a chain's stages, with the pin that they gave it. */
    @Internal
    public void adopt(Setting<?> setting) {
        settings.add(setting);
    }

    /** Shows an input of a chain's stage, which has its prefix already. */
    @Internal
    public void adoptInput(Port port) {
        inputs.add(port);
    }

    /** Shows an output of a chain's stage, which has its prefix already. */
    @Internal
    public void adoptOutput(Port port) {
        outputs.add(port);
    }

    /** Shows the memory port of a chain's stage. */
    @Internal
    public void adoptMemory(MemoryPort port) {
        if (memory.isPresent()) {
            throw new InputException(
                    "a core or a chain has one memory port at most; give each further one a core of its own");
        }
        memory = Optional.of(port);
    }

    /** A choice that a stage of a chain will read and check. */
    @Internal
    public Optional<String> passOn(String key) {
        return chosen(key, Syntax.of("", text -> text.replaceAll("\\s", " ")));
    }

    private <T> Optional<T> chosen(String name, Syntax<T> syntax) {
        try {
            Optional<T> value = Optional.ofNullable(choices.get(name)).map(syntax::parse);
            value.ifPresent(parsed -> accepted.put(name, syntax.format(parsed)));
            Optional<T> inherited = inherited(name).map(text -> parseInherited(text, syntax));
            if (value.isPresent() && inherited.isPresent() && !value.equals(inherited)) {
                throw new InputException(
                        "%s is chosen, but the core before it gives %s; leave it out, or change that core"
                                .formatted(syntax.format(value.get()), syntax.format(inherited.get())));
            }
            return value.or(() -> inherited);
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    private Optional<String> inherited(String key) {
        return followed.contains(key) ? arriving(key) : Optional.empty();
    }

    private static <T> T parseInherited(String text, Syntax<T> syntax) {
        try {
            return syntax.parse(text);
        } catch (InputException e) {
            throw e.at("from the core before it");
        }
    }
}
