package io.harqgen.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.Verification;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.VerilatedCore;
import io.harqgen.sim.verilator.VerilatorBuild;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The clock rate of co-simulation as a fraction of a bare C++ loop's on the same Verilated model. */
public final class CoSimulationSpeed {
    private static final long CLOCKS = 20_000_000;
    private static final int REPEATS = 5;

    private CoSimulationSpeed() {}

    public static void main(String[] arguments) {
        var table = new Table(
                "core", "bare loop, M clocks/s", "harness", "with model and packing", "verify", "verify, all cores");
        for (String name : arguments) {
            Variant variant = Catalogue.find(name).configure();
            Frame frame = longFrame(variant);
            double bare = bareLoop(variant, frame);
            Function<Supplier<Double>, String> ratio = rate -> "%.2f".formatted(median(rate) / bare);
            table.add(
                    name,
                    "%.1f".formatted(bare / 1e6),
                    ratio.apply(() -> harness(variant, frame)),
                    ratio.apply(() -> withModel(variant, frame)),
                    ratio.apply(() -> verify(variant, 1)),
                    ratio.apply(() -> verify(variant, Parallel.threads())));
        }
        System.out.print(table.markdown());
    }

    private static Frame longFrame(Variant variant) {
        Field data = variant.format().inputs().get(0);
        return IntStream.range(0, 40)
                .mapToObj(index -> variant.randomFrames(1, index).next().input())
                .max(Comparator.comparingInt(frame -> frame.get(data).length))
                .orElseThrow();
    }

    /** Sends beats through JNA, simulates with every check of the handshake, and compares the beats that come back. */
    private static double harness(Variant variant, Frame frame) {
        var codec = new BeatCodec(variant);
        List<Beats> inputs = codec.inputs(frame, new SplittableRandom(1));
        long[] expected =
                codec.outputs(frame, variant.newModel().apply(frame)).get(0).words();
        try (Bench bench = VerilatedCore.of(variant, variant.verilog(variant.defaultTop()), Progress.NONE)
                .open(1)) {
            bench.reset(Pace.FULL, Pace.FULL);
            long start = System.nanoTime();
            while (bench.clock() < CLOCKS) {
                bench.send(inputs);
                bench.runUntilDry();
                for (var packets = bench.receive(); packets.isPresent(); packets = bench.receive()) {
                    if (!Arrays.equals(packets.get().get(0).beats().words(), expected)) {
                        throw new IllegalStateException("the Verilog departs from the model");
                    }
                }
            }
            return bench.clock() * 1e9 / (System.nanoTime() - start);
        }
    }

    /** The same, and for each frame also runs the model and turns items into beats and back. */
    private static double withModel(Variant variant, Frame frame) {
        Model model = variant.newModel();
        try (var engine = new RtlEngine(variant)) {
            long start = System.nanoTime();
            while (engine.cycles() < CLOCKS) {
                Frame expected = model.apply(frame);
                engine.send(
                        frame,
                        result -> variant.format()
                                .firstDifference(expected, result.orElseThrow())
                                .ifPresent(difference -> {
                                    throw new IllegalStateException(difference);
                                }));
            }
            return engine.cycles() * 1e9 / (System.nanoTime() - start);
        }
    }

    private static double verify(Variant variant, int threads) {
        Verification verification = Verification.of(variant)
                .verilog(variant.verilog("top"))
                .frames(6000)
                .threads(threads);
        long start = System.nanoTime();
        return verification.run().clocks() * 1e9 / (System.nanoTime() - start);
    }

    private static double bareLoop(Variant variant, Frame frame) {
        List<Beats> inputs = new BeatCodec(variant).inputs(frame, new SplittableRandom(1));
        return Scratch.with(work -> {
            VerilatorBuild.verilate(variant.verilog(variant.defaultTop()), work);
            VerilatorBuild.compile(
                    work, Resources.text(CoSimulationSpeed.class, "bare_loop.cpp"), List.of("-o", "bare"));
            var loop = new ProcessBuilder(
                    work.resolve("bare").toString(),
                    Long.toString(CLOCKS),
                    inputs.get(0).data(0).toString(),
                    Integer.toString(inputs.get(1).count()));
            return median(() -> {
                try (InputStream rate = loop.start().getInputStream()) {
                    return Double.parseDouble(new String(rate.readAllBytes(), UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        });
    }

    private static double median(Supplier<Double> measurement) {
        return DoubleStream.generate(measurement::get).limit(REPEATS).sorted().toArray()[REPEATS / 2];
    }
}
