package io.harqgen.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A variant's frames as JSON objects. A text means what it does in a frame file, and an array holds a field's items. */
record JsonFrames(Variant variant) {
    /** The keys of its frames. */
    ObjectNode description() {
        ObjectNode description = Reports.object();
        ObjectNode settings = description.putObject("settings");
        variant.format().settings().forEach(setting -> settings.put(setting.name(), legal(setting)));
        ObjectNode inputs = description.putObject("inputs");
        variant.format().inputs().forEach(field -> describe(field, inputs));
        ObjectNode outputs = description.putObject("outputs");
        for (Port port : variant.outputs()) {
            port.fields().forEach(field -> describe(field, outputs).put("status", port.isStatus()));
        }
        return description;
    }

    /** A frame with all its settings filled in. */
    Frame read(JsonNode json) {
        if (!json.isObject()) {
            throw new InputException("the request needs \"frame\", an object of settings and inputs");
        }
        FrameFormat format = variant.format();
        List<String> known = format.keys()
                .subList(0, format.settings().size() + format.inputs().size());
        var seen = new HashSet<String>();
        Frame frame = Frame.EMPTY;
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            String key = Names.canonical(entry.getKey());
            if (!known.contains(key)) {
                throw Names.unknown("setting or input", key, known);
            }
            if (!seen.add(key)) {
                throw new InputException(key + " is given twice; keep one");
            }
            frame = with(frame, key, entry.getValue());
        }
        return format.complete(frame);
    }

    /** Every output field as an array of numbers. */
    ObjectNode result(Frame frame) {
        ObjectNode json = Reports.object();
        for (Field field : variant.format().outputs()) {
            ArrayNode items = json.putArray(field.name());
            for (int item : frame.has(field) ? frame.get(field) : new int[0]) {
                items.add(field.number(item));
            }
        }
        return json;
    }

    private Frame with(Frame frame, String key, JsonNode value) {
        Optional<Field> input = variant.format().inputs().stream()
                .filter(field -> field.name().equals(key))
                .findFirst();
        if (input.isPresent() && !value.isTextual()) {
            return frame.with(
                    input.get(),
                    items(
                            input.get(),
                            value.isArray()
                                    ? value
                                    : JsonNodeFactory.instance.arrayNode().add(value)));
        }
        return variant.format().withText(frame, key, text(key, value));
    }

    private static String text(String key, JsonNode value) {
        if (value.isObject() || value.isNull()) {
            throw new InputException(
                    key + " is " + Names.quote(value.toString()) + "; give a text, a number or an array");
        }
        return value.isArray()
                ? value.valueStream().map(item -> text(key, item)).collect(Collectors.joining(","))
                : value.isBoolean() ? String.valueOf(value.asInt()) : value.asText();
    }

    private static int[] items(Field field, JsonNode array) {
        if (array.size() > Field.MOST_ITEMS) {
            throw new InputException(
                    field.name() + " has more than " + Field.MOST_ITEMS + " items; cut it into several frames");
        }
        long least = field.signed() ? -(1L << (field.width() - 1)) : 0;
        long most = field.labels().isEmpty()
                ? least + (1L << field.width()) - 1
                : field.labels().size() - 1;
        int[] items = new int[array.size()];
        for (int at = 0; at < items.length; at++) {
            JsonNode item = array.get(at);
            boolean whole = item.isBoolean() || (item.canConvertToExactIntegral() && item.canConvertToLong());
            long number = whole ? item.asLong() : field.labels().indexOf(item.asText());
            if ((!whole && number < 0) || number < least || number > most) {
                throw new InputException("%s: position %d: %s is not legal; use %d to %d"
                        .formatted(field.name(), at, Names.quote(item.toString()), least, most));
            }
            items[at] = (int) number;
        }
        return items;
    }

    private static ObjectNode describe(Field field, ObjectNode fields) {
        ObjectNode json =
                fields.putObject(field.name()).put("width", field.width()).put("signed", field.signed());
        field.labels().forEach(json.putArray("labels")::add);
        return json;
    }

    private static <T> String legal(Setting<T> setting) {
        return setting.pin()
                .map(setting.domain()::format)
                .orElseGet(setting.domain()::legal)
                .replace("`", "");
    }
}
