package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.TransportReceiver;

/**
 * What {@code status=full} adds: the setting {@code tag}, which comes back with the passes that were spent, and a port with
 * each code block's verdict.
 */
public record FullStatus(Setting<Integer> tag, Port blocks) {
    /** A paragraph for a data sheet. */
    static final String NOTES = """
            With `status=full`, `ok` comes with the frame's `tag` and with `passes`, which the decoder has run in this
            transmission over all code blocks. So `ok=1 passes=0` is a repeated ACK. `m_axis_blocks` has one beat with a
            bit for each code block, 1 if it has passed; that of a single block is `ok`.""";

    static final Field TAG = Field.words("tag", Short.SIZE);
    static final Field PASSES = Field.words("passes", Short.SIZE);
    private static final Field BLOCKS = Field.bits("blocks");

    static FullStatus declare(Declarations core, int mostBlocks) {
        return new FullStatus(
                core.setting(Setting.of(
                                TAG.name(),
                                "Any number, which comes back with the frame's status",
                                Domain.range(0, (1 << TAG.width()) - 1))
                        .orElse(0)),
                core.output(Port.of(BLOCKS).inOneBeat(mostBlocks).named("blocks")));
    }

    Frame addedTo(Frame outputs, Frame frame, TransportReceiver.Result result) {
        return outputs.with(TAG, frame.get(tag))
                .with(PASSES, result.passes())
                .with(
                        BLOCKS,
                        result.blocks().stream()
                                .mapToInt(passed -> passed ? 1 : 0)
                                .toArray());
    }

    /** What follows {@code ok} in the status, for a beat of each block with its job's fields. It is right on the final one. */
    Value figures(Stream checks) {
        Value passes = checks.get(BlockReceiver.PASSES).extend(PASSES.width());
        return Value.concat(
                checks.get(tag), checks.tally("earlier_passes", passes).plus(passes));
    }

    /** The beat of {@link #blocks}, for the same beats with {@link SoftStore#SETTLED}. */
    Stream verdicts(Stream checks) {
        Value block = checks.get(LengthPlanner.BLOCK);
        int width = Math.max(block.width(), Value.bitsFor(blocks.lanes()));
        Value own = block.extend(width);
        // A frame's first block clears the others.
        Value bits = Value.concat(
                blocks.lanes(),
                place -> checks.circuit()
                        .reg(
                                "block_passed" + place,
                                checks.get(SoftStore.SETTLED).and(own.eq(place)),
                                checks.fire().and(own.eq(place).or(own.eq(0)))));
        return checks.with(Stream.COUNT, own.plus(1).low(Value.bitsFor(blocks.lanes())))
                .filter(checks.last())
                .only(Stream.COUNT, Stream.LAST, Stream.BAD)
                .stage("verdicts")
                .with(Stream.DATA, bits);
    }
}
