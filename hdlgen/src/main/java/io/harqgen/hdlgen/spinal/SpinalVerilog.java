package io.harqgen.hdlgen.spinal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.ir.Unit;
import io.harqgen.hdlgen.tool.Scratch;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import spinal.core.ClockDomain;
import spinal.core.ClockDomain$;
import spinal.core.ClockDomainConfig;
import spinal.core.Device;
import spinal.core.HIGH$;
import spinal.core.RISING$;
import spinal.core.SYNC$;
import spinal.core.SpinalConfig;
import spinal.core.SpinalConfig$;

/** Runs SpinalHDL on a checked design. */
public final class SpinalVerilog {
    private static final ClockDomainConfig SYNCHRONOUS_RESET =
            new ClockDomainConfig(RISING$.MODULE$, SYNC$.MODULE$, HIGH$.MODULE$, HIGH$.MODULE$, HIGH$.MODULE$);

    private SpinalVerilog() {}

    /** The Verilog of a design's modules, as SpinalHDL prints it. */
    public static synchronized String emit(Unit top) {
        return Scratch.with(folder -> {
            SpinalConfig config = config(folder);
            // SpinalHDL reports its progress on Scala's console, which would mix with results on standard output.
            scala.Console.withOut(
                    new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
                    () -> config.generateVerilog(() -> clock().on(() -> SpinalModule.build(top))));
            return Files.readString(folder.resolve("design.v"));
        });
    }

    private static ClockDomain clock() {
        ClockDomain clock = ClockDomain$.MODULE$.external(
                "", SYNCHRONOUS_RESET, true, null, false, false, ClockDomain$.MODULE$.external$default$7());
        clock.clock().setName("clk");
        clock.reset().setName("rst");
        return clock;
    }

    /** The constructor takes some sixty arguments; Scala keeps their names in fields and their defaults in methods. */
    private static SpinalConfig config(Path directory) {
        var chosen = new HashMap<String, Object>(Map.of(
                "targetDirectory",
                directory.toString(),
                "netlistFileName",
                "design.v",
                "defaultConfigForClockDomains",
                SYNCHRONOUS_RESET,
                "device",
                Device.NONE(),
                "anonymSignalPrefix",
                "tmp",
                "inlineRom",
                true,
                "inlineConditionalExpression",
                true,
                "allowOutOfRangeLiterals",
                true,
                "bitVectorWidthMax",
                1 << 16));
        List.of("headerWithRepoHash", "nameWhenByFile", "cutLongExpressions", "withTimescale")
                .forEach(option -> chosen.put(option, false));
        try {
            Constructor<?> constructor = SpinalConfig.class.getConstructors()[0];
            List<Field> fields = Arrays.stream(SpinalConfig.class.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .toList();
            var arguments = new Object[constructor.getParameterCount()];
            for (int i = 0; i < arguments.length; i++) {
                Object value = chosen.remove(fields.get(i).getName());
                arguments[i] = value != null
                        ? value
                        : SpinalConfig$.class
                                .getMethod("apply$default$" + (i + 1))
                                .invoke(SpinalConfig$.MODULE$);
            }
            if (!chosen.isEmpty()) {
                throw new IllegalStateException("this SpinalHDL release lacks the options " + chosen.keySet());
            }
            return (SpinalConfig) constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this SpinalHDL release is configured differently", e);
        }
    }
}
