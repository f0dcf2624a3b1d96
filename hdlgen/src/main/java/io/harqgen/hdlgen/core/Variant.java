package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.compiler.layout.Enclosure;
import io.harqgen.hdlgen.compiler.layout.FilePlan;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Checks;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.sheet.DataSheet;
import io.harqgen.hdlgen.tool.Shell;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A core with its build parameters and pins chosen: what every command works on. */
public final class Variant {
    private final CoreDefinition definition;
    private final Declarations declared;
    private final Core core;
    private final Map<String, String> choices;
    private final FrameFormat format;
    private final SettingsWord settingsWord;
    private final Backend backend;
    private final RamKind ram;

    Variant(CoreDefinition definition, Map<String, String> given, Map<String, String> arriving) {
        this.definition = definition;
        backend = Backend.DIRECT;
        ram = RamKind.INFERRED;
        declared = new Declarations(given, arriving);
        core = definition.factory().apply(declared);
        choices = declared.acceptedChoices();
        format = new FrameFormat(
                declared.settings, fieldsOf(declared.inputs), fieldsOf(declared.outputs), declared.optionalFields);
        settingsWord = SettingsWord.of(declared.settings);
        if (declared.outputs.isEmpty() || (declared.inputs.isEmpty() && declared.settings.isEmpty())) {
            throw new InputException(
                    definition.name() + " needs an output, and an input or a setting; declare them in its constructor");
        }
        if (settingsWord.fields().size() < declared.settings.size()) {
            // Refuses pins that leave no legal frame.
            randomFrames(0, 0).next();
        }
    }

    private Variant(Variant original, Backend backend, RamKind ram) {
        definition = original.definition;
        declared = original.declared;
        core = original.core;
        choices = original.choices;
        format = original.format;
        settingsWord = original.settingsWord;
        this.backend = backend;
        this.ram = ram;
    }

    /** This variant with its Verilog from another back end, wherever it is simulated, measured or exported. */
    public Variant withBackend(Backend other) {
        return new Variant(this, other, ram);
    }

    /** This variant with a device's own block RAMs, or with portable ones again. */
    public Variant withRam(RamKind other) {
        return new Variant(this, backend, other);
    }

    public RamKind ram() {
        return ram;
    }

    /** The same core with some choices added or changed. */
    @Internal
    public Variant with(Map<String, String> changes) {
        var all = new LinkedHashMap<>(choices);
        all.putAll(changes);
        return new Variant(definition.configure(all), backend, ram);
    }

    public Backend backend() {
        return backend;
    }

    public CoreDefinition definition() {
        return definition;
    }

    /** The module name unless the user chooses another. */
    public String defaultTop() {
        return "harqgen_"
                + (definition.isComposed() ? "chain" : definition.name().replace('-', '_'));
    }

    /** The keys of this variant's frames. */
    public FrameFormat format() {
        return format;
    }

    /** A golden model in its state after reset. It fills in the settings that a frame leaves out. */
    public Model newModel() {
        Model model = core.model();
        return new Model() {
            @Override
            public Frame apply(Frame frame) {
                return model.apply(format.complete(frame));
            }

            @Override
            public void abandon(Frame frame) {
                model.abandon(format.complete(frame));
            }

            @Override
            public List<String> warnings() {
                return model.warnings();
            }

            @Override
            public Frame asFirstFrame(Frame frame) {
                return model.asFirstFrame(frame);
            }
        };
    }

    /** One self-contained Verilog-2001 file. The same request gives the same text. */
    public String verilog(String top) {
        String arguments = this + (top.equals(defaultTop()) ? "" : " --name " + top);
        return verilog(sheet().header(top, arguments), elaborate(top), Optional.empty());
    }

    /** A netlist with this variant's back end and RAMs. */
    @Internal
    public String verilog(String header, Unit netlist, Optional<Enclosure> enclosure) {
        return NativeMemories.withModel(backend.verilog(new FilePlan(header, layout(netlist), enclosure)), ram);
    }

    /** The modules of a netlist, which is rewritten in place. */
    @Internal
    public ModulePlan layout(Unit netlist) {
        NativeMemories.apply(netlist, ram);
        return ModulePlan.of(netlist);
    }

    @Internal
    public DataSheet sheet() {
        return new DataSheet(
                definition.name(),
                definition.summary(),
                notes().description(),
                SheetTables.of(declared, settingsWord, pins(), notes()));
    }

    /** Legal random frames for a core after reset, from number {@code first} of the sequence that a seed gives. */
    public RandomFrames randomFrames(long seed, long first) {
        return new RandomFrames(core, format, newModel(), seed, first);
    }

    /** The parameters and pins that were given, as harqgen spells them. */
    public Map<String, String> choices() {
        return Collections.unmodifiableMap(choices);
    }

    /** What is legal but unwise about these choices. */
    public List<String> warnings() {
        return core.warnings();
    }

    /** What is legal but doubtful in the description of its hardware. */
    @Internal
    public List<String> doubts() {
        return Checks.doubts(elaborate(defaultTop()));
    }

    @Internal
    public boolean isOptional(Field field) {
        return declared.optionalFields.contains(field);
    }

    @Internal
    public boolean countsLastBeat() {
        return declared.countsLastBeat;
    }

    /** Whether a last beat that is short must be refused for the core, which is neither told its length nor counts. */
    @Internal
    public boolean needsWholeBeats(Port input) {
        boolean told = format.settings().stream().anyMatch(Setting::followsFromData);
        return !input.mayEndShort() || !(told || countsLastBeat());
    }

    /** What it says about its first output's data. */
    @Internal
    public Map<String, String> leaving() {
        return Collections.unmodifiableMap(declared.leaving);
    }

    /** The names of its parameters and settings. */
    @Internal
    public List<String> keys() {
        return declared.keys();
    }

    /** The checked netlist. */
    @Internal
    public Unit elaborate(String top) {
        if (top.equals("clk")
                || top.equals("rst")
                || pins().stream().anyMatch(pin -> pin.name().equals(top))) {
            throw new InputException("'" + top
                    + "' is one of the module's ports, which Verilator does not allow; choose another module name");
        }
        Unit netlist = Circuit.elaborate(top, m -> new CoreIo(m, this, new ModulePorts(m, this)).buildCore());
        Checks.requireRegisteredPorts(netlist);
        return netlist;
    }

    /** Whether the hardware knows where tlast belongs. */
    @Internal
    public boolean checksLength() {
        return declared.knowsLength;
    }

    @Internal
    public Core core() {
        return core;
    }

    @Internal
    public Notes notes() {
        return core.notes();
    }

    @Internal
    public List<Declarations.Parameter> parameters() {
        return List.copyOf(declared.parameters);
    }

    @Internal
    public SettingsWord settingsWord() {
        return settingsWord;
    }

    /** With every setting pinned there is no settings port, unless it is needed to start a frame. */
    @Internal
    public boolean hasSettingsPort() {
        return settingsWord.width() > 0 || declared.inputs.isEmpty();
    }

    @Internal
    public List<Port> inputs() {
        return Collections.unmodifiableList(declared.inputs);
    }

    @Internal
    public List<Port> outputs() {
        return Collections.unmodifiableList(declared.outputs);
    }

    /** Its AXI4 master, if it has one. */
    public Optional<MemoryPort> memory() {
        return declared.memory;
    }

    /** The stream interfaces: settings, data inputs, data outputs. */
    @Internal
    public List<Channel> channels() {
        var channels = new ArrayList<Channel>();
        if (hasSettingsPort()) {
            channels.add(Channel.settings(settingsWord.width()));
        }
        declared.inputs.forEach(port -> channels.add(Channel.input(port)));
        declared.outputs.forEach(port -> channels.add(Channel.output(port)));
        return channels;
    }

    /** Every port of the Verilog module but {@code clk} and {@code rst}. */
    @Internal
    public List<Channel.Pin> pins() {
        var pins = new ArrayList<Channel.Pin>();
        channels().forEach(channel -> pins.addAll(channel.pins()));
        memory().ifPresent(port -> pins.addAll(port.pins()));
        pins.add(new Channel.Pin("error", false, 1));
        return pins;
    }

    /** Its {@code -p} options, quoted for a shell. */
    @Internal
    public String options() {
        var words = new StringJoiner(" ");
        choices.forEach((key, value) -> words.add("-p").add(Shell.quote(key + "=" + value)));
        return words.toString();
    }

    /** The variant as it is named on a command line, quoted for a shell. */
    @Override
    public String toString() {
        return (definition.name() + " " + options()).strip()
                + (backend == Backend.DIRECT ? "" : " --backend " + backend)
                + (ram == RamKind.INFERRED ? "" : " --ram native --target " + ram.target());
    }

    private static List<Field> fieldsOf(List<Port> ports) {
        return ports.stream().flatMap(port -> port.fields().stream()).toList();
    }
}
