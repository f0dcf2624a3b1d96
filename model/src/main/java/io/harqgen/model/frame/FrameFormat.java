package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The keys of one core's frames, and their form as a line of {@code key=value} fields.
 *
 * @param settings the settings, in the order in which their defaults are worked out
 * @param inputs the data that goes in
 * @param outputs the data that comes out; in an input line these are expected values
 * @param optional the outputs that a line leaves out where they have no items
 */
public record FrameFormat(List<Setting<?>> settings, List<Field> inputs, List<Field> outputs, Set<Field> optional) {

    private static final Pattern ROUNDED = Pattern.compile("[+-]?[0-9]([.,][0-9]{1,20})?[eE][+-]?[0-9]{1,3}");

    public FrameFormat {
        settings = List.copyOf(settings);
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        optional = Set.copyOf(optional);
    }

    /** A format whose lines have every output. */
    public FrameFormat(List<Setting<?>> settings, List<Field> inputs, List<Field> outputs) {
        this(settings, inputs, outputs, Set.of());
    }

    /**
     * Reads one line into a complete frame; a blank line or a comment gives none.
     *
     * @throws InputException if the line is not a frame of this format
     */
    public Optional<Frame> parse(String line) {
        int comment = line.indexOf('#');
        CellErrors.refuseAtStart(comment < 0 ? "" : line.substring(comment));
        Map<String, String> pairs = Pairs.of(comment < 0 ? line : line.substring(0, comment), this::isEchoed);
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        Frame frame = Frame.EMPTY;
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            frame = withText(frame, pair.getKey(), pair.getValue());
        }
        return Optional.of(complete(frame));
    }

    /**
     * Fills in the settings that a frame leaves out.
     *
     * @throws InputException if data or a setting is missing, or a setting contradicts the data or a pin
     */
    public Frame complete(Frame frame) {
        Frame completed = frame;
        for (Setting<?> setting : settings) {
            completed = setting.complete(setting.unpadded(completed, inputs));
        }
        return completed;
    }

    /** The setting with a name. */
    public Setting<?> setting(String name) {
        return settings.stream()
                .filter(setting -> setting.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "setting", name, settings.stream().map(Setting::name).toList()));
    }

    /** A line with the frame's settings and input data, less the sizes that follow from the data. */
    public String formatInput(Frame frame) {
        var line = new StringJoiner(" ");
        for (Setting<?> setting : settings) {
            if (!setting.followsFromData()) {
                line.add(format(setting, frame));
            }
        }
        return append(line, inputs, frame);
    }

    /** A line with the frame's output data. */
    public String formatOutput(Frame frame) {
        List<Field> shown = outputs.stream()
                .filter(field -> frame.has(field) && (frame.get(field).length > 0 || !optional.contains(field)))
                .toList();
        return append(new StringJoiner(" "), shown, frame);
    }

    /** Where {@code actual} first departs from the output fields that {@code expected} has, in words. */
    public Optional<String> firstDifference(Frame expected, Frame actual) {
        for (Field field : outputs) {
            if (!expected.has(field)) {
                continue;
            }
            int[] got = actual.get(field);
            int[] wanted = expected.unpadded(field, got.length).get(field);
            int at = Arrays.mismatch(wanted, got);
            if (at >= 0) {
                String lengths = wanted.length == got.length
                        ? ""
                        : " (expected length %d, got %d)".formatted(wanted.length, got.length);
                return Optional.of("field %s differs at position %d: expected %s, got %s%s"
                        .formatted(field.name(), at, itemAt(field, wanted, at), itemAt(field, got, at), lengths));
            }
        }
        return Optional.empty();
    }

    /** A frame with one more setting or field, read from its text. */
    public Frame withText(Frame frame, String key, String text) {
        var fields = new ArrayList<>(inputs);
        fields.addAll(outputs);
        for (Setting<?> setting : settings) {
            if (setting.name().equals(key)) {
                return withText(frame, setting, text);
            }
        }
        for (Field field : fields) {
            if (field.name().equals(key)) {
                int[] items = read(key, text, !field.isBits(), field::parse);
                return field.isBits() && BitStrings.isHex(text)
                        ? frame.withHex(field, items)
                        : frame.with(field, items);
            }
        }
        throw Names.unknown("key", key, keys());
    }

    /** The names of the settings and fields. */
    public List<String> keys() {
        var keys = new ArrayList<>(settings.stream().map(Setting::name).toList());
        inputs.forEach(field -> keys.add(field.name()));
        outputs.forEach(field -> keys.add(field.name()));
        return keys;
    }

    /** Whether a key is a setting that comes out again, and so stands twice in a line with its expected outputs. */
    private boolean isEchoed(String key) {
        return settings.stream().anyMatch(setting -> setting.name().equals(key))
                && outputs.stream().anyMatch(field -> field.name().equals(key));
    }

    private static <T> Frame withText(Frame frame, Setting<T> setting, String text) {
        return frame.with(setting, read(setting.name(), text, true, setting.domain()::parse));
    }

    private static <T> T read(String key, String text, boolean isNumber, Function<String, T> parser) {
        try {
            if (ROUNDED.matcher(text).matches() && !(isNumber && Integers.showsEveryDigit(text))) {
                throw new InputException(
                        Names.quote(text)
                                + " is a number that a spreadsheet has rounded, and its digits are lost; format the column as text, or write the value with 0x, and enter it again");
            }
            return parser.apply(text);
        } catch (InputException e) {
            throw e.at(key);
        }
    }

    private static <T> String format(Setting<T> setting, Frame frame) {
        return setting.name() + "=" + setting.domain().format(frame.get(setting));
    }

    private static String append(StringJoiner line, List<Field> fields, Frame frame) {
        fields.stream()
                .filter(frame::has)
                .forEach(field -> line.add(field.name() + "=" + field.format(frame.get(field))));
        return line.toString();
    }

    private static String itemAt(Field field, int[] items, int position) {
        return position < items.length ? field.format(items[position]) : "the end";
    }
}
