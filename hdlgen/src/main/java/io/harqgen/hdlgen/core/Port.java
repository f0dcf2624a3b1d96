package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An AXI4-Stream data port, and how a frame's fields lie in its beats. Each field has {@code lanes} items in
 * {@code tdata}, the earliest lowest. Fields follow each other; one with items of several bits starts on a byte.
 */
public final class Port {
    private final String name;
    private final List<Field> fields;
    private final int lanes;
    private final @Nullable Fill fill;
    private final boolean mayBeEmpty;

    private final @Nullable Condition condition;
    private final boolean oneBeat;

    private record Fill(String words, Setting<?> setting, IntUnaryOperator itemsByCode, boolean mayEndShort) {}

    private record Condition(String words, Predicate<Frame> holds) {}

    private Port(
            String name,
            List<Field> fields,
            int lanes,
            @Nullable Fill fill,
            boolean mayBeEmpty,
            @Nullable Condition condition,
            boolean oneBeat) {
        this.name = name;
        this.fields = fields;
        this.lanes = lanes;
        this.fill = fill;
        this.mayBeEmpty = mayBeEmpty;
        this.condition = condition;
        this.oneBeat = oneBeat;
    }

    /** A port with one item of each field in a beat. The fields of a frame must be equally long. */
    public static Port of(Field... fields) {
        return new Port("", List.of(fields), 1, null, false, null, false);
    }

    /** This port with a suffix, as in {@code s_axis_a}, for a core with several. */
    public Port named(String suffix) {
        return new Port("_" + suffix, fields, lanes, fill, mayBeEmpty, condition, oneBeat);
    }

    /** This port with several items of each field in a beat. */
    public Port withLanes(int count) {
        return new Port(name, fields, count, fill, mayBeEmpty, condition, oneBeat);
    }

    /** This port with only some lanes in use, as a setting decides: one symbol a beat, for instance. */
    public <T> Port using(String words, Setting<T> setting, ToIntFunction<T> items) {
        return filled(words, setting, items, false);
    }

    /** The same where a frame's last beat may use fewer lanes still, as with several symbols a beat. */
    public <T> Port usingUpTo(String words, Setting<T> setting, ToIntFunction<T> items) {
        return filled(words, setting, items, true);
    }

    private <T> Port filled(String words, Setting<T> setting, ToIntFunction<T> items, boolean mayEndShort) {
        IntUnaryOperator byCode =
                code -> items.applyAsInt(setting.domain().decode(code).orElseThrow());
        return new Port(
                name, fields, lanes, new Fill(words, setting, byCode, mayEndShort), mayBeEmpty, condition, oneBeat);
    }

    /** This output with frames that may have no items; such a frame is one beat with a count of 0. */
    public Port orEmpty() {
        return new Port(name, fields, lanes, fill, true, condition, oneBeat);
    }

    /** This input with a packet for only some frames. The test must take any code of a setting, legal or not. */
    public Port onlyWhen(String words, Predicate<Frame> holds) {
        return new Port(name, fields, lanes, fill, mayBeEmpty, new Condition(words, holds), oneBeat);
    }

    /** This output of one field with all of a frame's items in one beat. The bus wrapper keeps it with the frame's result. */
    public Port inOneBeat(int mostItems) {
        return new Port(name, fields, mostItems, fill, mayBeEmpty, condition, true);
    }

    @Internal
    public boolean isOneBeat() {
        return oneBeat;
    }

    /** Whether this output has one item of each field for a frame, such as {@code ok}. */
    @Internal
    public boolean isStatus() {
        return name.startsWith("m_axis_status") && lanes == 1 && !oneBeat;
    }

    /** Whether a frame may have no items on this output. */
    @Internal
    public boolean mayBeEmpty() {
        return mayBeEmpty;
    }

    /** Whether a frame has a packet on this port. */
    public boolean carries(Frame frame) {
        return condition == null || condition.holds().test(frame);
    }

    /** Which frames have a packet, if not all do. */
    @Internal
    public Optional<String> conditionInWords() {
        return Optional.ofNullable(condition).map(Condition::words);
    }

    /** This port as a chain shows it; {@code inner} gives a frame of the chain as the port's own core sees it. */
    @Internal
    public Port renamed(
            String newName, List<Field> newFields, UnaryOperator<Setting<?>> outer, UnaryOperator<Frame> inner) {
        Fill newFill = fill == null
                ? null
                : new Fill(fill.words(), outer.apply(fill.setting()), fill.itemsByCode(), fill.mayEndShort());
        return new Port(
                newName,
                newFields,
                lanes,
                newFill,
                mayBeEmpty,
                condition == null ? null : new Condition(condition.words(), frame -> carries(inner.apply(frame))),
                oneBeat);
    }

    /** The setting that decides how many lanes are in use, if one does. */
    @Internal
    public Optional<Setting<?>> fillSetting() {
        return Optional.ofNullable(fill).map(Fill::setting);
    }

    /** Whether a frame's last beat may have fewer items than the others. */
    boolean mayEndShort() {
        return fill == null || fill.mayEndShort();
    }

    Port withPrefix(String prefix) {
        return new Port(prefix + name, fields, lanes, fill, mayBeEmpty, condition, oneBeat);
    }

    /** What the names of its signals start with. */
    public String name() {
        return name;
    }

    public List<Field> fields() {
        return fields;
    }

    public int lanes() {
        return lanes;
    }

    /** The lanes in use in every beat of a frame but its last. */
    public int itemsPerBeat(Frame frame) {
        return fill == null ? lanes : fill.itemsByCode().applyAsInt(frame.code(fill.setting()));
    }

    /** The lanes in use for a code of the {@link #fillSetting}; all of them for an illegal one. */
    @Internal
    public int itemsPerBeat(Setting<?> setting, int code) {
        return setting.domain().decode(code).isPresent()
                ? Math.min(lanes, itemsPerBeat(Frame.EMPTY.withCode(setting, code)))
                : lanes;
    }

    /** The beats that carry some items of a frame. */
    public int beats(Frame frame, int items) {
        return Math.max(1, (items + itemsPerBeat(frame) - 1) / itemsPerBeat(frame));
    }

    /** What a beat holds, if it is not simply every lane. */
    @Internal
    public Optional<String> fillInWords() {
        return Optional.ofNullable(fill).map(Fill::words);
    }

    /** The lowest bit of a field in {@code tdata}. */
    public int offset(Field field) {
        int offset = 0;
        for (Field next : fields) {
            offset = next.width() > 1 ? wholeBytes(offset) : offset;
            if (next.equals(field)) {
                return offset;
            }
            offset += next.width() * lanes;
        }
        throw new IllegalArgumentException(name + " has no field " + field.name());
    }

    /** Bits in {@code tdata}. */
    public int dataWidth() {
        Field last = fields.get(fields.size() - 1);
        return wholeBytes(offset(last) + last.width() * lanes);
    }

    /** For an output, the bits of {@code tuser} above bit 0 that count a beat's items; none if it is always one. */
    public int countWidth() {
        return lanes > 1 || mayBeEmpty ? Value.bitsFor(lanes) : 0;
    }

    static int wholeBytes(int bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
    }
}
