package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * The fields of a step of the list decoder. A step makes the values of one child from those of its parent, or stores the bits
 * of a finished node, or ends the block. Exactly one of the first five flags is set.
 */
final class TreeStep {
    /** The child's values are stored. */
    static final StreamField<Value> DESCENDS = StreamField.flag("descends");
    /** The child is frozen, so its negative values are added to the metric. */
    static final StreamField<Value> PAYS = StreamField.flag("pays");
    /** The child is one place, whose bit is decided. */
    static final StreamField<Value> DECIDES = StreamField.flag("decides");
    /** A left child of 16 bits or more is finished, and its bits are stored. */
    static final StreamField<Value> COMBINES = StreamField.flag("combines");
    /** The paths are put in order of their metrics. */
    static final StreamField<Value> SORTS = StreamField.flag("sorts");

    /** The child's size less one, a {@link Thermometer}. */
    static final StreamField<Value> SPAN = StreamField.bits("span");
    /** The child's first index, modulo 16. */
    static final StreamField<Value> OFFSET = StreamField.bits("offset", PolarShape.WORD_LEVEL);

    static final StreamField<Value> RIGHT = StreamField.flag("is_right");
    /** The parent is the root. */
    static final StreamField<Value> FROM_ROOT = StreamField.flag("from_root");
    /** How many stored left children a finished node is made of. */
    static final StreamField<Value> TERMS = StreamField.bits("terms");

    /** A step takes a beat for each word. This is its number. */
    static final StreamField<Value> WORD = StreamField.bits("word_number");
    /** The size less one of the node that a beat reads: the parent, or a term. */
    static final StreamField<Value> SOURCE_SPAN = StreamField.bits("source_span");

    static final StreamField<Value> HAS_TERM = StreamField.flag("has_term");
    static final StreamField<Value> FIRST_TERM = StreamField.flag("first_term");
    static final StreamField<Value> ENDS_STEP = StreamField.flag("ends_step");

    private TreeStep() {}
}
