package io.harqgen.sim.verilator;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.ToolException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A core's Verilog, compiled and loaded. Any number of benches can run on it, on any threads. */
public final class VerilatedCore {
    /** RTLD_LAZY alone: the symbols of one core must not serve another. */
    private static final int LOCAL_SYMBOLS = 1;

    private static final Map<Path, NativeDriver> LOADED = new ConcurrentHashMap<>();

    private final NativeDriver driver;
    private final List<Channel> channels;

    private VerilatedCore(NativeDriver driver, List<Channel> channels) {
        this.driver = driver;
        this.channels = channels;
    }

    /** Builds Verilog that has a variant's ports, unless it is in the cache. */
    public static VerilatedCore of(Variant variant, String verilog, Progress progress) {
        Path library = VerilatorBuild.library(variant, verilog, progress);
        return new VerilatedCore(
                LOADED.computeIfAbsent(library, path -> load(path, NativeDriver.class)), variant.channels());
    }

    /** A bench whose initial state, junk and pacing follow from a seed. */
    public Bench open(long seed) {
        return open(seed, PowerUp.RANDOM);
    }

    public Bench open(long seed, PowerUp state) {
        return new Bench(driver, driver.open(positive(seed), state.code(), null, 0, 0), channels);
    }

    /** The same bench, which also writes a VCD file of some clocks. */
    public Bench openTraced(long seed, PowerUp state, Path waveform, long firstClock, long lastClock) {
        return new Bench(
                driver,
                driver.open(positive(seed), state.code(), waveform.toString(), firstClock, lastClock),
                channels);
    }

    /** Verilator takes seed 0 to mean the time of day. */
    private static int positive(long seed) {
        return 1 + Math.floorMod(seed, Integer.MAX_VALUE);
    }

    /** Loads a library whose functions carry the prefix {@code harqgen_}. */
    public static <T extends Library> T load(Path library, Class<T> functions) {
        FunctionMapper prefixed = (nativeLibrary, method) -> "harqgen_" + method.getName();
        try {
            return Native.load(
                    library.toString(),
                    functions,
                    Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed, Library.OPTION_OPEN_FLAGS, LOCAL_SYMBOLS));
        } catch (UnsatisfiedLinkError e) {
            throw new ToolException(
                    "cannot load %s: %s; delete its folder, or set HARQGEN_CACHE to a folder that may hold programs"
                            .formatted(
                                    library,
                                    String.valueOf(e.getMessage())
                                            .lines()
                                            .findFirst()
                                            .orElse("")),
                    e);
        }
    }
}
