package io.harqgen.hdlgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The outside programs, found on the {@code PATH}. */
public enum Tool {
    VERILATOR("verilator", "verilator", "--version", "verify, build, --engine rtl, throughput"),
    CXX("g++", "g++", "--version", "verify, build, --engine rtl, throughput"),
    IVERILOG("iverilog", "iverilog", "-V", "bitstream"),
    VVP("vvp", "iverilog", "-V", "bitstream"),
    YOSYS("yosys", "yosys", "-V", "estimate, build, prove, bitstream"),
    YOSYS_ABC("yosys-abc", "yosys", "-q version", "prove"),
    NEXTPNR_ICE40("nextpnr-ice40", "nextpnr-ice40", "--version", "estimate, build and bitstream for iCE40"),
    ICEPACK("icepack", "fpga-icestorm", "-h", "bitstream for iCE40"),
    NEXTPNR_ECP5("nextpnr-ecp5", "nextpnr-ecp5", "--version", "the clock rate on ECP5, bitstream for ECP5"),
    ECPPACK("ecppack", "fpga-trellis", "--version", "bitstream for ECP5");

    private static final int LINES_SHOWN = 12;
    private static final int FIRST_LINES_SHOWN = 3;
    private static final Pattern OLD_VERILATOR = Pattern.compile("Verilator [0-4]\\.\\d+");
    private static final Map<Tool, String> VERSIONS = new ConcurrentHashMap<>();

    private final String command;
    private final String debianPackage;
    private final String versionFlags;
    private final String neededBy;

    Tool(String command, String debianPackage, String versionFlags, String neededBy) {
        this.command = command;
        this.debianPackage = debianPackage;
        this.versionFlags = versionFlags;
        this.neededBy = neededBy;
    }

    public String command() {
        return command;
    }

    public String debianPackage() {
        return debianPackage;
    }

    /** The systems that have that package. */
    public String debianReleases() {
        return this == NEXTPNR_ECP5 || this == ECPPACK ? "Debian 13 or later" : "Debian";
    }

    /** The commands that run it. */
    public String neededBy() {
        return neededBy;
    }

    public boolean isOnPath() {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, command))
                .anyMatch(file -> file.isFile() && file.canExecute());
    }

    /** What to tell a user who lacks it. */
    public String absence() {
        return "%s is not on the PATH; install the package %s (on %s: sudo apt-get install %s)"
                .formatted(command, debianPackage, debianReleases(), debianPackage);
    }

    /** What a run printed, on both streams, and its exit status. */
    public record Result(int status, String output) {
        /** The lines that tell why it failed: its errors, or else its first and last lines. */
        public String summary() {
            List<String> lines = output.lines().toList();
            List<String> errors = lines.stream()
                    .filter(line -> line.matches(".*(\\bERROR\\b|%Error|\\berror:|syntax error).*"))
                    .limit(LINES_SHOWN)
                    .toList();
            if (!errors.isEmpty() || lines.size() <= LINES_SHOWN) {
                return String.join("\n", errors.isEmpty() ? lines : errors);
            }
            return String.join("\n", lines.subList(0, FIRST_LINES_SHOWN)) + "\n...\n"
                    + String.join("\n", lines.subList(lines.size() - LINES_SHOWN + FIRST_LINES_SHOWN, lines.size()));
        }
    }

    /**
     * The first line of the tool's version text.
     *
     * @throws ToolException if it is missing or too old
     */
    public String version() {
        String version = VERSIONS.computeIfAbsent(
                this,
                tool -> Scratch.with(folder -> execute(folder, List.of(versionFlags.split(" ", -1))))
                        .output()
                        .lines()
                        .filter(line -> line.matches(".*\\d\\.\\d.*"))
                        .findFirst()
                        .orElse("present"));
        Matcher old = OLD_VERILATOR.matcher(version);
        if (old.lookingAt()) {
            throw new ToolException(
                    old.group() + " is too old; install Verilator 5 or later, and put it first on the PATH");
        }
        return version;
    }

    /** Runs the tool and returns what it printed; a failure is a {@link ToolException}. */
    public String run(Path directory, List<String> arguments) {
        return require(attempt(directory, arguments));
    }

    /** The output of a run that succeeded; a failure is a {@link ToolException}. */
    public String require(Result result) {
        if (result.status() != 0) {
            throw new ToolException(command + " failed with status " + result.status() + ":\n" + result.summary());
        }
        return result.output();
    }

    /** Runs the tool, with no shell in between, and leaves its status to the caller. */
    public Result attempt(Path directory, List<String> arguments) {
        if (this == VERILATOR) {
            // Refuses an old one by name, before it stumbles over a flag.
            version();
        }
        return execute(directory, arguments);
    }

    /** Starts the tool, with its errors among its output. */
    Process start(Path directory, List<String> arguments) {
        var line = new ArrayList<>(List.of(command));
        line.addAll(arguments);
        try {
            var builder = new ProcessBuilder(line).directory(directory.toFile()).redirectErrorStream(true);
            // Its temporary files go away with its folder, even if it is killed.
            builder.environment().put("TMPDIR", ".");
            return Cleanup.start(builder);
        } catch (IOException e) {
            throw new ToolException(isOnPath() ? "cannot start " + command + ": " + e.getMessage() : absence(), e);
        }
    }

    private Result execute(Path directory, List<String> arguments) {
        Process process = start(directory, arguments);
        TimeLimit.watch(process);
        try (InputStream output = process.getInputStream()) {
            process.getOutputStream().close();
            String text = new String(output.readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                TimeLimit.requireTimeLeft(command);
            }
            return new Result(process.exitValue(), text);
        } catch (IOException e) {
            throw new ToolException("lost the output of " + command + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ToolException(command + " was interrupted", e);
        } finally {
            Cleanup.killWithChildren(process);
        }
    }
}
