package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.turbo.BlockLoader;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.cores.turbo.DecoderShape;
import io.harqgen.hdlgen.cores.turbo.Interleaver;
import io.harqgen.hdlgen.cores.turbo.Place;
import io.harqgen.hdlgen.cores.turbo.TurboBlock;
import io.harqgen.hdlgen.cores.turbo.TurboDecoderDatapath;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.function.UnaryOperator;

/**
 * The turbo decoder with the UMTS interleaver. That skips cells of its matrix, so it cannot start in the middle of a block;
 * its addresses are worked out once, and stored beside the LLRs.
 */
final class UmtsTurboDecoder {
    private static final StreamField<Value> POSITION = StreamField.bits("position");

    private UmtsTurboDecoder() {}

    static WindowedDesign design(DecoderSettings decoding) {
        return new WindowedDesign(Trellis.BINARY, decoding.llrBits(), 1);
    }

    /** The most clocks from a block's job to its first bit, with an LLR of each stream coming every {@code beatClocks}. */
    static int clocks(DecoderSettings decoding, Frame frame, int k, int beatClocks) {
        return (beatClocks + 1) * k + decoding.clocks(frame, design(decoding), k) + 400;
    }

    /**
     * Decodes a block for each job with {@code top} = K - 1.
     *
     * @param filled joins K + 4 beats of three LLRs to as many places
     */
    static TurboDecoderDatapath of(Stream jobs, UnaryOperator<Stream> filled, DecoderSettings decoding, int maxK) {
        var shape = new DecoderShape(design(decoding), (maxK + 1) / WindowedDesign.TURNS);
        var copies = new Fork(jobs);
        Stream addressJob = copies.branch("address_job");
        Stream decodeJob = copies.branch("decode_job");
        Stream addresses = jobs.circuit()
                .module(
                        "interleaver",
                        "The position of each bit that encoder 2 takes.",
                        () -> TurboAddressGenerator.of(
                                addressJob.only(TurboSizeSettings.TOP).hold("size"), maxK));
        Value top = jobs.get(TurboSizeSettings.TOP);
        Stream blocks = decodeJob
                .with(TurboBlock.LAST_OFFSET, top.dropLow(1))
                .with(TurboBlock.LAST_SEGMENT, Value.TRUE)
                .with(TurboBlock.ODD, top.bit(0).not());
        return TurboDecoderDatapath.of(
                shape, blocks, places -> filled.apply(addressed(places, addresses)), Interleaver.STORED);
    }

    /** Adds {@link BlockLoaderTurboAddressGenerator#INTERLEAVED} to the places before the tail. */
    private static Stream addressed(Stream places, Stream addresses) {
        Value isTail = places.get(BlockLoader.IS_TAIL);
        Stream joined = Stream.of(places.circuit(), "addressed", places.valid().and(isTail.or(addresses.valid())));
        places.readyWhen(joined.ready().and(isTail.or(addresses.valid())));
        addresses.readyWhen(joined.ready().and(places.valid()).and(isTail.not()));
        Value address = addresses.get(TurboAddressGenerator.INTERLEAVED);
        Stream shifted = joined.with(places.fields())
                .with(POSITION, address.plus(places.get(TurboBlock.ODD).extend(address.width())))
                .delay("shifted");
        Value position = shifted.get(POSITION);
        Value lastOffset = shifted.get(TurboBlock.LAST_OFFSET);
        Value beyond = places.circuit()
                .wire(
                        "beyond",
                        position.plus(lastOffset.extend(position.width()).not()));
        var place = new Place(
                beyond.top().choose(position, beyond).low(lastOffset.width()),
                beyond.top().not());
        return shifted.with(BlockLoader.INTERLEAVED, place.packed())
                .delay("split")
                .slice("placed");
    }
}
