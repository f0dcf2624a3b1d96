package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.cores.harq.ReceiverShape;
import io.harqgen.hdlgen.cores.harq.ReceiverSizes;
import io.harqgen.hdlgen.cores.turbo.CrcMonitor;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.cores.turbo.DecoderShape;
import io.harqgen.hdlgen.cores.turbo.Place;
import io.harqgen.hdlgen.cores.turbo.TurboBlock;
import io.harqgen.hdlgen.cores.turbo.TurboDecoderDatapath;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.lte.QppInterleaver;
import io.harqgen.model.turbo.DecoderCache;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The turbo decoder with LTE's interleaver, for some block sizes in rising order. */
record LteDecoder(WindowedDesign design, List<QppInterleaver> sizes) {
    static int engines(Declarations core) {
        return core.parameter(
                "engines",
                "The most parts of a block that are decoded at once",
                Domain.choice(List.of(1, 2, 4, 8), String::valueOf),
                1);
    }

    /** A decoder with those of the engines that its largest block can use. */
    static LteDecoder of(int llrBits, int engines, List<QppInterleaver> sizes) {
        int useful = new WindowedDesign(Trellis.BINARY, llrBits, engines)
                .enginesFor(sizes.get(sizes.size() - 1).k());
        return new LteDecoder(new WindowedDesign(Trellis.BINARY, llrBits, useful), sizes);
    }

    DecoderCache models() {
        return new DecoderCache(design, TurboCode::lte);
    }

    /** While a block leaves several engines, one is decoded, one loads and one is stored for the de-interleaver. */
    ReceiverSizes receiverSizes(LteSchSettings sch) {
        int ahead = design.engines() > 1 ? 3 : 1;
        return new ReceiverSizes(ReceiverShape.NARROW, sch.layouts(), ahead, ahead + 1);
    }

    /** The clocks of a pass, for a data sheet. */
    String passInWords() {
        return design.engines() == 1 ? "K + 298 clocks a pass" : "K / E + 298 clocks a pass, with E engines in use";
    }

    /**
     * Builds it.
     *
     * @param jobs straight from registers, with the fields of {@link DecoderSettings#addedTo}
     * @param polynomial a job's {@link CrcMonitor#POLYNOMIAL}
     * @param llrs one each of d0, d1 and d2 a beat, with {@code last}
     */
    TurboDecoderDatapath build(Stream jobs, Value k, Function<Stream, Value> polynomial, Stream llrs) {
        var shape = new DecoderShape(
                design, sizes.stream().mapToInt(this::segment).max().orElseThrow());
        Stream sized = jobs.circuit()
                .module(
                        "sizes",
                        "The segments and the interleaver of each block size.",
                        () -> QppTable.of(jobs, k, columns(shape), sizes))
                .with(TurboBlock.ODD, Value.FALSE);
        Stream known = sized.with(CrcMonitor.POLYNOMIAL, polynomial.apply(sized));
        // Several engines fill the device, and their loader then lies far from the ports.
        boolean far = design.engines() > 1;
        return TurboDecoderDatapath.of(
                shape,
                far ? known.hold("sized") : known,
                places -> (far ? llrs.slice("near").skid("offered") : llrs).joinFrames("arriving", places),
                (steps, block) -> QppAddressGenerator.of(shape, steps, block));
    }

    /** The steps in each segment of a block. */
    private int segment(QppInterleaver size) {
        return size.k() / (WindowedDesign.TURNS * design.enginesFor(size.k()));
    }

    private List<QppTable.Column> columns(DecoderShape shape) {
        int bits = shape.segmentBits();
        int placeBits = shape.offsetBits() + bits;
        BiFunction<QppInterleaver, Integer, Integer> place =
                (size, position) -> Place.code(position % size.k(), segment(size), shape);
        return List.of(
                new QppTable.Column(TurboBlock.LAST_OFFSET, shape.offsetBits(), size -> segment(size) - 1),
                new QppTable.Column(TurboBlock.LAST_SEGMENT, bits, size -> size.k() / segment(size) - 1),
                new QppTable.Column(
                        QppAddressGenerator.FIRST_STRIDE, placeBits, size -> place.apply(size, size.f1() + size.f2())),
                new QppTable.Column(
                        QppAddressGenerator.STRIDE_GROWTH, placeBits, size -> place.apply(size, 2 * size.f2())),
                new QppTable.Column(QppAddressGenerator.F1, bits, QppInterleaver::f1),
                new QppTable.Column(QppAddressGenerator.TWICE_F2, bits, size -> 2 * size.f2()),
                new QppTable.Column(QppAddressGenerator.F2_LENGTH, bits, size -> size.f2() * segment(size)));
    }
}
