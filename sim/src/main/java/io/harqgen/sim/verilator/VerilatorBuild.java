package io.harqgen.sim.verilator;

import com.sun.jna.Platform;
import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.compiler.verilog.AssertionPrinter;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.testbench.MemoryModel;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compiles Verilog and the driver into a shared library, through the cache. */
public final class VerilatorBuild {
    private static final String LIBRARY = "core.so";

    public static final List<String> VERILATOR_FLAGS = List.of(
            "--cc",
            "--prefix",
            "Vdut",
            "-O3",
            "--trace",
            "--no-timing",
            "-D" + AssertionPrinter.SIMULATION_MACRO,
            "-D" + NativeMemories.MODEL_MACRO,
            "--x-assign",
            "unique",
            "--x-initial",
            "unique",
            "--output-split",
            "0",
            // The compiler's time grows much faster than a function's length.
            "--output-split-cfuncs",
            "3000",
            "--output-split-ctrace",
            "3000",
            "-Wno-fatal",
            "-Wno-lint",
            "-Wno-style");

    public static final List<String> CXX_FLAGS = List.of(
            "-std=gnu++17",
            "-w",
            "-fPIC",
            "-pthread",
            "-fvisibility=hidden",
            "-DVL_TIME_CONTEXT",
            "-DVM_TRACE=1",
            "-DVM_TRACE_VCD=1",
            "-DVL_USER_FINISH",
            "-DVL_USER_STOP",
            "-DVL_USER_FATAL");

    /**
     * Clang refuses these. With the first two each library keeps its own symbols, as it does under clang. Without the
     * last, GCC 12 takes some words that repeat a byte for a plain copy, and gives wrong bits.
     */
    public static final List<String> GCC_FLAGS =
            List.of("-fno-semantic-interposition", "-fno-gnu-unique", "-fno-expensive-optimizations");

    private static final List<String> HEADERS = List.of("bench.h", "streams.h", "pacing.h");

    public static final List<String> RUNTIME_SOURCES =
            List.of("verilated.cpp", "verilated_threads.cpp", "verilated_vcd_c.cpp");

    /** Start-up and waveforms are half of Verilator's C++, and optimising them would double the build time. */
    public static final Pattern SELDOM_RUN = Pattern.compile("__(Slow|Syms|Trace)");

    private VerilatorBuild() {}

    static Path library(Variant variant, String verilog, Progress progress) {
        Map<String, String> headers = benchHeaders(variant);
        List<String> inputs =
                join(List.of(verilog, variant.pins().toString(), source("driver.cpp")), List.copyOf(headers.values()));
        return Cache.entry("verilator", withToolchain(inputs), (work, entry) -> {
                    progress.report("compiling " + variant.definition().name() + " with Verilator");
                    verilate(verilog, work);
                    PortBinding.requireSamePorts(variant, Files.readString(work.resolve("Vdut.h")));
                    for (Map.Entry<String, String> header : headers.entrySet()) {
                        Files.writeString(work.resolve(header.getKey()), header.getValue());
                    }
                    compile(
                            work,
                            source("driver.cpp"),
                            List.of("-shared", "-o", entry.resolve(LIBRARY).toString()));
                })
                .resolve(LIBRARY);
    }

    /** {@code bench.h} and all that it includes but the Verilated model, by name. */
    public static Map<String, String> benchHeaders(Variant variant) {
        var headers = new TreeMap<String, String>();
        HEADERS.forEach(name -> headers.put(name, source(name)));
        headers.put("ports.h", PortBinding.header(variant));
        headers.put(MemoryModel.FILE, MemoryModel.header(variant));
        return headers;
    }

    /** Turns Verilog into the C++ class {@code Vdut}, in a folder. */
    public static void verilate(String verilog, Path work) throws IOException {
        Files.writeString(work.resolve("design.v"), verilog);
        Tool.Result result = Tool.VERILATOR.attempt(work, join(VERILATOR_FLAGS, List.of("--Mdir", ".", "design.v")));
        if (result.status() != 0 && result.output().contains("design.v:")) {
            throw new InputException("Verilator refuses the Verilog; correct it:\n"
                    + result.summary().replace("design.v:", "line "));
        }
        Tool.VERILATOR.require(result);
    }

    /** Compiles and links a Verilated folder with a main source. One translation unit is quickest to build and to run. */
    public static void compile(Path work, String mainSource, List<String> outputFlags) throws IOException {
        Path runtime = runtime();
        Map<Boolean, String> includes;
        try (var files = Files.list(work)) {
            includes = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.startsWith("Vdut") && name.endsWith(".cpp"))
                    .sorted()
                    .collect(Collectors.partitioningBy(
                            SELDOM_RUN.asPredicate(),
                            Collectors.mapping(VerilatorBuild::include, Collectors.joining())));
        }
        Files.writeString(
                work.resolve("all.cpp"),
                include("runtime.h") + includes.get(false) + mainSource + unoptimised(includes.getOrDefault(true, "")));
        cxx(
                work,
                join(
                        List.of(
                                "-I",
                                runtime.toString(),
                                "all.cpp",
                                runtime.resolve("runtime.o").toString()),
                        join(outputFlags, libraries())));
    }

    private static String unoptimised(String source) {
        return isClang()
                ? "#pragma clang optimize off\n" + source + "#pragma clang optimize on\n"
                : "#pragma GCC push_options\n#pragma GCC optimize(\"O0\")\n" + source + "#pragma GCC pop_options\n";
    }

    private static String include(String file) {
        return "#include \"" + file + "\"\n";
    }

    /** clang leaves some atomic operations to a library, which macOS has built in. */
    private static List<String> libraries() {
        return isClang() && Platform.isLinux() ? List.of("-latomic") : List.of();
    }

    /** Verilator's run-time library and headers take most of a cold build, and serve every core. */
    private static synchronized Path runtime() {
        return Cache.entry("verilator-runtime", withToolchain(List.of()), (work, entry) -> {
            Files.writeString(entry.resolve("runtime.h"), source("runtime.h"));
            var all = new StringBuilder(source("runtime.cpp"));
            RUNTIME_SOURCES.forEach(name -> all.append(include(name)));
            Files.writeString(work.resolve("runtime.cpp"), all);
            Files.writeString(work.resolve("runtime.h"), source("runtime.h"));
            List<List<String>> jobs = List.of(
                    List.of(
                            "-c",
                            "runtime.cpp",
                            "-o",
                            entry.resolve("runtime.o").toString()),
                    List.of(
                            "-x",
                            "c++-header",
                            "runtime.h",
                            "-o",
                            entry.resolve("runtime.h.gch").toString()));
            // clang ties a precompiled header to the folder that it was made in, so it does without.
            Parallel.map(isClang() ? 1 : jobs.size(), job -> cxx(work, jobs.get(job)));
        });
    }

    private static String cxx(Path work, List<String> arguments) {
        Path include = Path.of(
                Tool.VERILATOR.run(work, List.of("--getenv", "VERILATOR_ROOT")).strip(), "include");
        List<String> paths = List.of(
                "-I", include.toString(), "-I", include.resolve("vltstd").toString());
        return Tool.CXX.run(work, join(join(cxxFlags(), paths), join(List.of("-O2"), arguments)));
    }

    private static List<String> cxxFlags() {
        return isClang() ? CXX_FLAGS : join(CXX_FLAGS, GCC_FLAGS);
    }

    /** On macOS, g++ is clang. */
    private static boolean isClang() {
        return Tool.CXX.version().contains("clang");
    }

    /** The inputs of a cache entry, with all that the build adds to them. */
    public static List<String> withToolchain(List<String> inputs) {
        return join(
                inputs,
                List.of(
                        Tool.VERILATOR.version(),
                        Tool.CXX.version(),
                        System.getProperty("os.arch"),
                        VERILATOR_FLAGS.toString(),
                        cxxFlags().toString(),
                        source("runtime.h"),
                        source("runtime.cpp")));
    }

    public static String source(String name) {
        return Resources.text(VerilatorBuild.class, name);
    }

    private static List<String> join(List<String> first, List<String> second) {
        var both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
