package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.nr.BlockGroups;

/**
 * Which code blocks a transmission sends. Make it among the steps of a {@link Calculation}, pass the finished jobs through
 * {@link #addedTo}, and then turn them into {@link #codeBlocks}.
 */
final class GroupPlanner {
    /** Of a code block, if it has this: it is sent. That of a refused frame counts as sent. */
    static final StreamField<Value> SENT = StreamField.flag("block_sent");

    /** Of a code block: no later one is sent. */
    static final StreamField<Value> FINAL_SENT = StreamField.flag("final_sent");

    /** Of a job: a bit for each group that is sent, and for each that is long; and the blocks of a short one, less 1. */
    private static final StreamField<Value> SENT_GROUPS = StreamField.bits("sent_groups");

    private static final StreamField<Value> LONG_GROUPS = StreamField.bits("long_groups");
    private static final StreamField<Value> SHORT_TOP = StreamField.bits("short_top");

    private static final int MOST = BlockGroups.ALL.most();

    private final Value sentGroups;
    private final Value longGroups;
    private final Value shortTop;
    private final Value sentBlocks;

    GroupPlanner(Calculation steps, Stream settings, GroupSettings cbg, Value blocks) {
        Circuit m = settings.circuit();
        int width = Math.max(blocks.width(), Value.bitsFor(MOST));
        Value groups = steps.let(
                "groups",
                Arithmetic.min(blocks.extend(width), settings.get(cbg.groups()).extend(width))
                        .low(Value.bitsFor(MOST)));
        Calculation.Division each = steps.divide("group", blocks, groups);
        sentGroups = steps.let(
                "sent_groups", settings.get(cbg.sent()).and(Framer.lanesBelow(m, "present_groups", groups, MOST)));
        longGroups = steps.let("long_groups", Framer.lanesBelow(m, "first_groups", each.remainder(), MOST));
        shortTop = steps.let("short_top", each.quotient().minus(1));
        Value count = steps.let("sent_count", Arithmetic.ones(sentGroups));
        Value longCount = steps.let("sent_long", Arithmetic.ones(sentGroups.and(longGroups)));
        sentBlocks = steps.let(
                "sent_blocks",
                steps.multiply("sent_short", each.quotient(), count)
                        .resize(blocks.width())
                        .plus(longCount.resize(blocks.width())));
    }

    /** Whether a code block is sent, with or without groups. */
    static Value isSent(Stream blocks) {
        return blocks.has(SENT) ? blocks.get(SENT) : Value.TRUE;
    }

    /** C'. */
    Value sentBlocks() {
        return sentBlocks;
    }

    Stream addedTo(Stream jobs) {
        return jobs.with(SENT_GROUPS, sentGroups).with(LONG_GROUPS, longGroups).with(SHORT_TOP, shortTop);
    }

    /** {@link LengthPlanner#codeBlocks}, with {@link #SENT} and {@link #FINAL_SENT} if the jobs have groups. */
    static Stream codeBlocks(Stream jobs) {
        if (!jobs.has(SENT_GROUPS)) {
            return LengthPlanner.codeBlocks("block", jobs);
        }
        Stream blocks = marked(LengthPlanner.numbered("block", jobs)).hold("grouped");
        return LengthPlanner.shared("block", blocks, blocks.get(SENT));
    }

    private static Stream marked(Stream blocks) {
        Circuit m = blocks.circuit();
        Signal ends = m.wire("ends_group", 1);
        Value group = blocks.tally("group", ends.extend(Value.bitsFor(MOST - 1)));
        Value top = blocks.get(SHORT_TOP);
        Value place = blocks.with(Stream.LAST, ends.or(blocks.last())).tally("in_group", top.like(1));
        ends.set(place.eq(
                top.plus(Vec.split(blocks.get(LONG_GROUPS), MOST).get(group).extend(top.width()))));
        Value later = blocks.get(SENT_GROUPS).shiftRight(group);
        return blocks.with(SENT, later.bit(0).or(blocks.bad()))
                .with(FINAL_SENT, ends.and(later.eq(1)).or(blocks.bad()));
    }
}
