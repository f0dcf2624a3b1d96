package io.harqgen.spinal;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Setting;
import io.harqgen.spinal.backend.Scala;
import io.harqgen.spinal.backend.SpinalModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import spinal.core.BaseType;
import spinal.core.BitCount;
import spinal.core.Bits;
import spinal.core.Bool;
import spinal.core.Component;
import spinal.core.Data;
import spinal.core.HardType;
import spinal.lib.Fragment;
import spinal.lib.Stream;
import spinal.lib.bus.amba4.axi.Axi4;
import spinal.lib.bus.amba4.axi.Axi4Config;

/**
 * A core as a SpinalHDL component with {@code Stream} ports, in the current clock domain. In Scala:
 *
 * <pre>{@code val mapper = HarqCore.of("qam-mapper", "iq-bits=12")}</pre>
 */
public final class HarqCore extends Component {
    private final Variant variant;
    private final SpinalModule logic;
    private final Optional<Stream<Fields>> settings;
    private final Map<Port, Stream<Fragment<Fields>>> streams = new HashMap<>();
    private final Bool error = new Bool();
    private final Optional<Axi4> memory;

    private HarqCore(Variant variant, ModulePlan design) {
        this.variant = variant;
        setDefinitionName(design.name() + "_streams", false);
        logic = SpinalModule.inCurrentDomain(design);
        logic.component().setName("core");
        settings = variant.hasSettingsPort() ? Optional.of(addSettings()) : Optional.empty();
        variant.inputs().forEach(port -> addData(port, "input"));
        variant.outputs().forEach(port -> addData(port, "output"));
        memory = variant.memory().map(this::addMemory);
        error.setName("io_error");
        Scala.assign(error.asOutput(), logic.port("error"));
    }

    /**
     * A core of {@code harqgen list}, or a chain such as {@code "rearranger+qam-mapper"}.
     *
     * @param choices build parameters and pins, each as {@code "key=value"}
     */
    public static HarqCore of(String name, String... choices) {
        return of(Catalogue.find(name).configure(Options.pairs("the choice", List.of(choices))));
    }

    /** Any core, a user's too. */
    public static HarqCore of(Variant variant) {
        // SpinalHDL cannot renumber the modules inside a part's text, so each variant has names of its own.
        String top = variant.defaultTop()
                + (variant.choices().isEmpty() && !variant.definition().isComposed()
                        ? ""
                        : "_%08x".formatted(variant.toString().hashCode()));
        var core = new HarqCore(variant, ModulePlan.of(variant.elaborate(top)));
        // Scala's compiler plugin would do this at the end of the constructor.
        core.postInitCallback();
        return core;
    }

    /** One beat for each frame. A setting that nothing assigns has its default, if that is a constant. */
    public Stream<Fields> settings() {
        return settings.orElseThrow(() -> BeatLayout.noSettings(variant));
    }

    /** The first data input. */
    public Stream<Fragment<Fields>> input() {
        return input("");
    }

    /** The input with a suffix, as {@code "a"} is of {@code s_axis_a}. */
    public Stream<Fragment<Fields>> input(String suffix) {
        return requireNonNull(streams.get(BeatLayout.find(variant.inputs(), "input", suffix)));
    }

    /** The first output. */
    public Stream<Fragment<Fields>> output() {
        return output("");
    }

    public Stream<Fragment<Fields>> output(String suffix) {
        return requireNonNull(streams.get(BeatLayout.find(variant.outputs(), "output", suffix)));
    }

    /** The AXI4 master, which has no IDs. */
    public Axi4 memory() {
        return memory.orElseThrow(
                () -> new InputException(variant + " has no memory port; leave it unconnected, or choose soft=memory"));
    }

    /** The core's {@code error} port. */
    public Bool error() {
        return error;
    }

    public Variant variant() {
        return variant;
    }

    /** The golden model in its state after reset. */
    public BeatModel newModel() {
        return new BeatModel(variant);
    }

    private Axi4 addMemory(MemoryPort port) {
        int none = -1;
        var axi = new Axi4(new Axi4Config(
                port.addressBits(),
                port.dataBits(),
                /* idWidth= */ none,
                /* useId= */ false,
                /* withAxi3= */ false,
                /* useRegion= */ false,
                /* useBurst= */ true,
                /* useLock= */ false,
                /* useCache= */ true,
                /* useSize= */ true,
                /* useQos= */ false,
                /* useLen= */ true,
                /* useLast= */ true,
                /* useResp= */ true,
                /* useProt= */ true,
                /* useStrb= */ true,
                /* useAllStrb= */ false,
                /* forceAxi4Len= */ false,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none));
        axi.setName("io_memory");
        axi.setAsMaster();
        for (BaseType own : Scala.list(axi.flatten())) {
            // From io_memory_aw_payload_addr to m_axi_awaddr.
            BaseType pin = logic.port(MemoryPort.NAME + "_" + own.getName().replaceAll("io_memory|payload|_", ""));
            if (own.isInput()) {
                pin.assignFromBits(own.asBits());
            } else {
                own.assignFromBits(pin.asBits());
            }
        }
        return axi;
    }

    private Stream<Fields> addSettings() {
        BeatLayout layout = BeatLayout.ofSettings(variant);
        Stream<Fields> stream = addStream("io_settings", layout.channel(), () -> new Fields(layout));
        connect(layout, stream.payload());
        for (BeatLayout.Part part : layout.parts()) {
            part.setting()
                    .flatMap(Setting::defaultCode)
                    .ifPresent(code -> byDefault(stream.payload().apply(part.name()), code));
        }
        return stream;
    }

    /** Scala's {@code default}, whose name is a keyword in Java. */
    private void byDefault(Bits input, int code) {
        if (parent() != null) {
            parent().rework(() -> input.defaultImpl(Fields.constant(code, input.getWidth())));
        }
    }

    private void addData(Port port, String side) {
        BeatLayout layout = BeatLayout.of(variant, port);
        String suffix = BeatLayout.suffix(port);
        Stream<Fragment<Fields>> stream = addStream(
                "io_" + side + (suffix.isEmpty() ? "" : "_" + suffix),
                layout.channel(),
                () -> new Fragment<>(new HardType<>(() -> new Fields(layout))));
        join(stream.payload().last(), port.name() + "_tlast");
        connect(layout, stream.payload().fragment());
        streams.put(port, stream);
    }

    private <T extends Data> Stream<T> addStream(String name, Channel channel, Supplier<T> payload) {
        var stream = new Stream<T>(new HardType<>(payload::get));
        stream.setName(name);
        if (channel.input()) {
            stream.setAsSlave();
        } else {
            stream.setAsMaster();
        }
        join(stream.valid(), channel.name() + "_tvalid");
        join(stream.ready(), channel.name() + "_tready");
        return stream;
    }

    private void join(Bool own, String port) {
        if (own.isInput()) {
            Scala.assign(logic.port(port), own);
        } else {
            Scala.assign(own, logic.port(port));
        }
    }

    private void connect(BeatLayout layout, Fields fields) {
        Channel channel = layout.channel();
        Data data = logic.port(channel.name() + "_tdata");
        if (channel.input()) {
            Bits word = Fields.constant(0, 0);
            for (BeatLayout.Part part : layout.parts()) {
                word = fields.apply(part.name()).$hash$hash(word.resize(part.offset()));
            }
            data.assignFromBits(word.resize(channel.dataWidth()));
        } else {
            Bits word = logic.port(channel.name() + "_tuser").$hash$hash(data);
            layout.parts()
                    .forEach(part -> Scala.assign(
                            fields.apply(part.name()), word.apply(part.offset(), new BitCount(part.width()))));
        }
    }
}
