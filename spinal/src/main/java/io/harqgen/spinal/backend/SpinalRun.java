package io.harqgen.spinal.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.model.InputException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.collection.mutable.ArrayBuffer;
import scala.runtime.BoxedUnit;
import spinal.core.Bool;
import spinal.core.ClockDomain;
import spinal.core.ClockDomain$;
import spinal.core.ClockDomainConfig;
import spinal.core.Component;
import spinal.core.HIGH$;
import spinal.core.RISING$;
import spinal.core.SYNC$;
import spinal.core.SpinalConfig;
import spinal.core.SpinalConfig$;
import spinal.core.internals.Phase;
import spinal.core.internals.PhaseAllocateNames;
import spinal.core.internals.PhaseContext;

/** Runs SpinalHDL in silence, and gives its Verilog or its first error. */
public final class SpinalRun {
    private static final String FILE = "design.v";
    private static final ClockDomainConfig SYNCHRONOUS_RESET =
            new ClockDomainConfig(RISING$.MODULE$, SYNC$.MODULE$, HIGH$.MODULE$, HIGH$.MODULE$, HIGH$.MODULE$);

    /** SpinalHDL recurses along chains of signals. */
    private static final long STACK_BYTES = 1L << 29;

    private SpinalRun() {}

    /**
     * The Verilog of a component. SpinalHDL keeps its state in the thread, so this has its own, and may be called while
     * another design is being described.
     *
     * @param header comment lines, without their slashes
     * @param whenNamed takes the top component once everything has its name, and may change those
     * @param refusal the exception for a problem in plain words
     */
    public static synchronized String verilog(
            String header,
            Supplier<? extends Component> description,
            Consumer<Component> whenNamed,
            Function<String, InputException> refusal) {
        return Scratch.with(folder -> {
            SpinalConfig config = config(folder, header);
            config.phasesInserters().addOne(phases -> insertAfterNaming(phases, whenNamed));
            var silence = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
            var run = new FutureTask<>(() -> scala.Console.withOut(
                    silence, () -> scala.Console.withErr(silence, () -> config.generateVerilog(description::get))));
            new Thread(null, run, "SpinalHDL", STACK_BYTES).start();
            try {
                run.get();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof OutOfMemoryError exhausted) {
                    throw exhausted;
                }
                throw e.getCause() instanceof InputException own
                        ? own
                        : refusal.apply(SpinalMessage.plain(Objects.requireNonNullElse(e.getCause(), e)));
            }
            // SpinalHDL writes in Java's default encoding.
            return Files.readString(folder.resolve(FILE), Charset.defaultCharset());
        });
    }

    /** The DSL's kind of clock domain: a rising edge, and a synchronous reset that is active high. */
    static ClockDomain domain(Bool clock, @Nullable Bool reset) {
        return new ClockDomain(
                clock,
                reset,
                null,
                null,
                null,
                SYNCHRONOUS_RESET,
                ClockDomain$.MODULE$.apply$default$7(),
                ClockDomain$.MODULE$.apply$default$8());
    }

    private static BoxedUnit insertAfterNaming(ArrayBuffer<Phase> phases, Consumer<Component> action) {
        phases.insert(phases.indexWhere(PhaseAllocateNames.class::isInstance) + 1, new Phase() {
            @Override
            public void impl(PhaseContext context) {
                action.accept(context.topLevel());
            }

            @Override
            public boolean hasNetlistImpact() {
                return false;
            }
        });
        return BoxedUnit.UNIT;
    }

    private static SpinalConfig config(Path folder, String header) {
        var options = new HashMap<String, Object>();
        options.put("targetDirectory", folder.toString());
        options.put("netlistFileName", FILE);
        options.put("rtlHeader", header);
        options.put("defaultConfigForClockDomains", SYNCHRONOUS_RESET);
        options.put("bitVectorWidthMax", Integer.MAX_VALUE);
        List.of("inlineRom", "inlineConditionalExpression").forEach(option -> options.put(option, true));
        List.of("headerWithRepoHash", "nameWhenByFile", "cutLongExpressions", "withTimescale")
                .forEach(option -> options.put(option, false));
        return config(options);
    }

    /** The constructor takes some sixty arguments; Scala keeps their names in fields and their defaults in methods. */
    private static SpinalConfig config(Map<String, Object> options) {
        try {
            Constructor<?> constructor = SpinalConfig.class.getConstructors()[0];
            List<String> names = Arrays.stream(SpinalConfig.class.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .map(Field::getName)
                    .toList();
            if (!names.containsAll(options.keySet())) {
                throw new NoSuchFieldException(options.keySet().toString());
            }
            var arguments = new Object[constructor.getParameterCount()];
            for (int k = 0; k < arguments.length; k++) {
                arguments[k] = options.containsKey(names.get(k))
                        ? options.get(names.get(k))
                        : SpinalConfig$.class
                                .getMethod("apply$default$" + (k + 1))
                                .invoke(SpinalConfig$.MODULE$);
            }
            return (SpinalConfig) constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new InputException(
                    "this release of SpinalHDL has other options; use the one that harqgen-spinal names", e);
        }
    }
}
