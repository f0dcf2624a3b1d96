package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where one stage's first output meets the next one's first input. */
record Joint(ChainStage before, ChainStage after) {
    Joint {
        problem(before.variant(), after.variant()).ifPresent(reason -> {
            throw new InputException("cannot join " + before.name() + " to " + after.name() + ": " + reason);
        });
    }

    /** Whether the width adapter needs to know a setting of each frame. */
    boolean needsSettings() {
        return !isAligned()
                && to().fillSetting().filter(setting -> setting.pin().isEmpty()).isPresent();
    }

    /** The beats for the later stage. {@code jobs} are the chain's settings, if it {@link #needsSettings}. */
    Stream adapted(Stream beats, Optional<Stream> jobs) {
        Port from = from();
        Port to = to();
        Stream counted = from.countWidth() == 0 ? beats.with(Stream.COUNT, Value.TRUE) : beats;
        Stream filled = counted.only(Stream.DATA, Stream.LAST, Stream.COUNT)
                .with(Stream.BAD, beats.bad().or(counted.get(Stream.COUNT).eq(0)));
        var items = new ArrayList<Value>();
        int taken = 0;
        for (int k = 0; k < from.fields().size(); k++) {
            Field field = from.fields().get(k);
            for (int lane = 0; lane < from.lanes(); lane++, taken += field.width()) {
                Value item = filled.data().slice(taken, field.width());
                int width = to.fields().get(k).width();
                items.add(
                        width < field.width()
                                ? item.low(width)
                                : (field.signed() ? item.asSigned() : item).extend(width));
            }
        }
        // From here on an item is one lane of every field, so that the fields are repacked together.
        Stream widened = filled.with(Stream.DATA, Value.concat(byLane(items)));
        int itemWidth = to.fields().stream()
                .limit(from.fields().size())
                .mapToInt(Field::width)
                .sum();
        if (isAligned()) {
            return checked(widened.with(Stream.DATA, widened.data().resize(to.lanes() * itemWidth)), Optional.empty());
        }
        Stream framed = jobs.map(settings -> widened.during("framed", settings.with(Stream.BAD, Value.FALSE)))
                .orElse(widened);
        int countWidth = Value.bitsFor(to.lanes());
        Value each = to.fillSetting()
                .map(setting -> beats.circuit()
                        .table(
                                "items_a_beat",
                                CoreIo.pinnedCode(setting)
                                        .map(pin -> Value.constant(
                                                pin, setting.domain().width()))
                                        .orElseGet(() -> framed.get(after.outer(setting))),
                                countWidth,
                                code -> to.itemsPerBeat(setting, code)))
                .orElse(Value.constant(to.lanes(), countWidth));
        // A refused packet's content is undefined, and junk in its unused lanes would leak into the next frame.
        Value sound = framed.data().onlyIf(framed.last().and(framed.bad()).not());
        Stream repacked = Gearbox.convert("gears", framed.with(Stream.DATA, sound), itemWidth, to.lanes(), each);
        return checked(repacked, Optional.of(repacked.get(Gearbox.FULL)));
    }

    /** The earlier stage's items lane by lane, for the same field by field. */
    private List<Value> byLane(List<Value> byField) {
        int fields = from().fields().size();
        return IntStream.range(0, byField.size())
                .mapToObj(k -> byField.get(k % fields * from().lanes() + k / fields))
                .toList();
    }

    /** The later stage's data field by field, for the same lane by lane. */
    private Value byField(Value byLane) {
        int lanes = to().lanes();
        if (lanes == 1 || from().fields().size() == 1) {
            return byLane;
        }
        var items = new ArrayList<Value>();
        int offset = 0;
        for (Field field : to().fields().subList(0, from().fields().size())) {
            for (int lane = 0; lane < lanes; lane++) {
                items.add(byLane.slice(lane * byLane.width() / lanes + offset, field.width()));
            }
            offset += field.width();
        }
        return Value.concat(items);
    }

    /** A stage cannot see that its last beat is short, unless it is told its length or asks for the count. */
    private Stream checked(Stream beats, Optional<Value> full) {
        boolean symbols = to().fillSetting().isPresent();
        boolean counted = after.variant().countsLastBeat();
        boolean wholeBeats = after.variant().needsWholeBeats(to());
        Value isFull = full.orElseGet(
                () -> symbols ? Value.TRUE : beats.get(Stream.COUNT).eq(to().lanes()));
        // Optional fields come last, and get zeros.
        int width = to().lanes() * to().fields().stream().mapToInt(Field::width).sum();
        Stream passed = beats.refusedIf(wholeBeats ? isFull.not() : Value.FALSE)
                .with(Stream.DATA, byField(beats.data()).extend(width));
        return counted
                ? passed.only(Stream.DATA, Stream.LAST, Stream.BAD, Stream.COUNT)
                : passed.only(Stream.DATA, Stream.LAST, Stream.BAD);
    }

    /** Whether each beat already holds what the later stage takes in one. */
    private boolean isAligned() {
        Optional<Setting<?>> given = from().fillSetting().map(before::outer);
        return given.equals(to().fillSetting().map(after::outer))
                && given.map(this::fillsAlike).orElse(from().lanes() == to().lanes());
    }

    /** One setting may fill two ports differently, as with one symbol a beat and two. */
    private boolean fillsAlike(Setting<?> shared) {
        Setting<?> giving = from().fillSetting().orElseThrow();
        Setting<?> taking = to().fillSetting().orElseThrow();
        IntStream codes = CoreIo.pinnedCode(shared)
                .map(IntStream::of)
                .orElseGet(() -> shared.domain().codes().stream()
                        .flatMapToInt(run -> IntStream.rangeClosed(run.first(), run.last())));
        return codes.allMatch(code -> from().itemsPerBeat(giving, code) == to().itemsPerBeat(taking, code));
    }

    private Port from() {
        return before.variant().outputs().get(0);
    }

    private Port to() {
        return after.variant().inputs().get(0);
    }

    private static Optional<String> problem(Variant before, Variant after) {
        if (after.inputs().isEmpty() || after.inputs().get(0).conditionInWords().isPresent()) {
            return Optional.of("the second does not take data with every frame, so nothing can feed it");
        }
        if (before.outputs().stream()
                .skip(1)
                .anyMatch(port -> port.mayBeEmpty() && !port.fields().stream().allMatch(before::isOptional))) {
            return Optional.of(
                    "the first has several outputs and does not send data with every frame, so it can feed nothing; wire the two in your own design, or use ctc-harq-tx in place of harq-controller, or soft=internal in a receiver");
        }
        Port from = before.outputs().get(0);
        Port to = after.inputs().get(0);
        int itemBits = Optional.ofNullable(before.leaving().get(Declarations.ITEM_BITS))
                .map(Integer::parseInt)
                .orElse(Integer.SIZE);
        boolean fits = from.fields().size()
                        == to.fields().stream()
                                .filter(field -> !after.isOptional(field))
                                .count()
                && IntStream.range(0, from.fields().size())
                        .allMatch(k -> fits(from.fields().get(k), to.fields().get(k), itemBits));
        return fits
                ? Optional.empty()
                : Optional.of(
                        "the first gives %s, and the second takes %s; they need as many fields, each of the same kind and no narrower"
                                .formatted(describe(from), describe(to)));
    }

    private static boolean fits(Field given, Field taken, int itemBits) {
        return given.signed() == taken.signed()
                && given.isBits() == taken.isBits()
                && Math.min(itemBits, given.width()) <= taken.width()
                && given.labels().equals(taken.labels());
    }

    private static String describe(Port port) {
        return port.fields().stream()
                .map(field -> field.name() + " ("
                        + (field.isBits() ? "bits" : (field.signed() ? "signed " : "") + field.width() + "-bit words")
                        + ")")
                .collect(Collectors.joining(", "));
    }
}
