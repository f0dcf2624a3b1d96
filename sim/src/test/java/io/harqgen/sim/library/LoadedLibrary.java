package io.harqgen.sim.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.sim.verilator.VerilatorBuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A variant's C library as a C program sees it. It is linked with the cached run-time, which spares most of make's work. */
final class LoadedLibrary implements AutoCloseable {
    static final int REFUSED = -1;
    static final int BAD_INPUT = -2;
    static final int BROKEN = -3;

    private static final String TOP = "top";

    private final LayoutSource layout;
    private final Functions functions;
    private final Pointer model;

    interface Functions extends Library {
        Pointer open();

        void close(Pointer model);

        int reset(Pointer model);

        int put(Pointer model, String field, long[] items, int count);

        int run(Pointer model, String settings);

        int count(Pointer model, String field);

        int get(Pointer model, String field, int first, long[] items, int count);

        long clocks(Pointer model);

        String message(Pointer model);
    }

    LoadedLibrary(Variant variant) {
        this(variant, variant.verilog(TOP));
    }

    LoadedLibrary(Variant variant, String verilog) {
        layout = LayoutSource.of(variant);
        Map<String, String> sources = CoreLibrary.sources(layout, TOP);
        Path built = Cache.entry(
                "library", VerilatorBuild.withToolchain(List.of(verilog, sources.toString())), (work, entry) -> {
                    VerilatorBuild.verilate(verilog, work);
                    for (Map.Entry<String, String> source : sources.entrySet()) {
                        Files.writeString(work.resolve(source.getKey()), source.getValue());
                    }
                    VerilatorBuild.compile(
                            work,
                            sources.get("library.cpp"),
                            List.of(
                                    "-O1",
                                    "-shared",
                                    "-o",
                                    entry.resolve("top.so").toString()));
                });
        FunctionMapper prefixed = (library, method) -> TOP + "_model_" + method.getName();
        functions = Native.load(
                built.resolve("top.so").toString(),
                Functions.class,
                Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed, Library.OPTION_OPEN_FLAGS, 1));
        model = functions.open();
    }

    /** The result of a complete frame. */
    Frame apply(Frame frame) {
        FrameFormat format = layout.variant().format();
        format.inputs().stream()
                .filter(frame::has)
                .forEach(field -> put(
                        field.name(),
                        Arrays.stream(frame.get(field)).mapToLong(field::number).toArray()));
        assertThat(run(layout.line(frame)))
                .as(() -> layout.line(frame) + ": " + message())
                .isZero();
        Frame result = Frame.EMPTY;
        for (Field field : format.outputs()) {
            long[] items = get(field.name());
            assertThat(Arrays.stream(items).allMatch(item -> field.number(field.item(item)) == item))
                    .isTrue();
            result = result.with(
                    field, Arrays.stream(items).mapToInt(field::item).toArray());
        }
        return result;
    }

    int put(String field, long... items) {
        return functions.put(model, field, items, items.length);
    }

    int run(String settings) {
        return functions.run(model, settings);
    }

    int count(String field) {
        return functions.count(model, field);
    }

    long[] get(String field) {
        long[] items = new long[count(field)];
        assertThat(get(field, 0, items)).isZero();
        return items;
    }

    int get(String field, int first, long[] items) {
        return functions.get(model, field, first, items, items.length);
    }

    int reset() {
        return functions.reset(model);
    }

    long clocks() {
        return functions.clocks(model);
    }

    String message() {
        return functions.message(model);
    }

    @Override
    public void close() {
        functions.close(model);
    }
}
