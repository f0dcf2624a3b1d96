package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;

/** The fields of the trellis steps that flow through a decoder. That pipeline never stalls. */
public final class Steps {
    /** Which of an engine's two segments a step is from. It changes every clock, valid or not. */
    public static final StreamField<Value> TURN = StreamField.flag("turn");

    /** The step's position in its segment. */
    public static final StreamField<Value> OFFSET = StreamField.bits("step_offset");

    /** The first step of a recursion, which starts from an edge. */
    public static final StreamField<Value> OPENING = StreamField.flag("opening");

    /** The last step of a recursion, whose result is an edge. */
    static final StreamField<Value> CLOSING = StreamField.flag("closing");

    /** The costs of the values from 1 up: LLRs and extrinsic costs together. */
    static final StreamField<Value> INPUTS = StreamField.bits("inputs");

    /** The costs of the parity values from 1 up. */
    static final StreamField<Value> PARITIES = StreamField.bits("parities");

    /** What an engine carries along for the memory: where the result goes, and the earlier decision. */
    static final StreamField<Value> TAG = StreamField.bits("tag");

    /** An engine's results: the extrinsic costs of the values from 1 up, the best value, and whether 0 and 1 tie. */
    static final StreamField<Value> EXTRINSIC = StreamField.bits("extrinsic");

    static final StreamField<Value> DECISION = StreamField.bits("decision");
    static final StreamField<Value> TIED = StreamField.flag("tied");

    private Steps() {}

    static Value isValidAnd(Flow steps, StreamField<Value> flag) {
        return steps.valid().and(steps.get(flag));
    }

    /** The signed costs in a field. */
    static Vec costs(Flow steps, StreamField<Value> field, DecoderShape shape) {
        return Vec.split(steps.get(field).asSigned(), shape.costs());
    }
}
