package io.harqgen.cli.files.samples;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A SigMF recording: a file of samples, and one of JSON that gives their type. */
record Sigmf(Path data, Path meta) {
    private static final Pattern TYPE = Pattern.compile("([cr])(?:([iu]8)(?:_[lb]e)?|(f32|f64|[iu]16|[iu]32)_([lb])e)");

    /** The recording that either of its files, or their common stem, names. */
    static Sigmf named(String file) {
        if (file.equals("-") || FileFormat.hasExtension(file, "sigmf")) {
            throw new InputException(
                    "a SigMF recording is two files; name NAME.sigmf-data, and unpack an archive with tar first");
        }
        String stem = file.replaceFirst("(?i)\\.sigmf-(data|meta)$", "");
        return new Sigmf(Path.of(stem + ".sigmf-data"), Path.of(stem + ".sigmf-meta"));
    }

    /** The file that holds the samples of an existing recording, which its description may name. */
    Path recorded() {
        JsonNode dataset = description().path("global").path("core:dataset");
        if (dataset.isMissingNode()) {
            return data;
        }
        if (!dataset.isTextual() || !dataset.asText().matches("[^/\\\\\\p{Cc}]+")) {
            throw refusal("core:dataset is " + Names.quote(dataset.asText())
                    + "; give the name of a file in the same folder");
        }
        return meta.resolveSibling(dataset.asText());
    }

    Values values(ByteSource source, List<Field> fields, SampleOptions options) {
        String datatype = datatype();
        Matcher parts = TYPE.matcher(datatype);
        if (!parts.matches()) {
            throw refusal("core:datatype is " + Names.quote(datatype) + "; give one such as cf32_le or ci16_le");
        }
        if (parts.group(1).equals("c")) {
            FileFormat.requirePair(fields);
        } else if (FileFormat.isPair(fields)) {
            options.warn("the recording is real, so its samples are taken as I and Q in turn; check core:datatype");
        }
        String number = Objects.requireNonNullElse(parts.group(2), parts.group(3));
        var type = new NumberType(
                NumberType.Kind.of(number.substring(0, 1)),
                Integer.parseInt(number.substring(1)) / Byte.SIZE,
                "b".equals(parts.group(4)));
        long zero = type.kind() == NumberType.Kind.UNSIGNED && fields.get(0).signed() ? 1L << (type.bits() - 1) : 0;
        if (zero != 0) {
            options.warn("the samples are unsigned, so " + zero + " is taken as 0");
        }
        return new BinaryValues(
                source.stream(), List.of(type), BinaryValues.countIn(source.size(), type), 0, (double) zero);
    }

    void writeMeta(NumberType type, boolean complex) {
        String datatype = (complex ? "c" : "r") + type.kind().letter + type.bits() + (type.bytes() > 1 ? "_le" : "");
        OutputFiles.write(meta, """
                {
                  "global": {"core:datatype": "%s", "core:version": "1.0.0", "core:recorder": "harqgen"},
                  "captures": [{"core:sample_start": 0}],
                  "annotations": []
                }
                """.formatted(datatype));
    }

    private JsonNode description() {
        try {
            return new ObjectMapper().readTree(InputFiles.text(meta));
        } catch (JsonProcessingException e) {
            throw new InputException(meta + " is not JSON; mend it, or give the samples' --format", e);
        }
    }

    private String datatype() {
        JsonNode root = description();
        JsonNode global = root.path("global");
        for (JsonNode extension : global.path("core:extensions")) {
            // Before SigMF 1.0 this was a map from each name to "optional" or a version.
            if (!extension.path("optional").asBoolean() && !extension.asText().equals("optional")) {
                throw refusal("it needs the extension %s, which may change what the samples mean; save them without it"
                        .formatted(Names.quote(extension.path("name").asText(extension.asText()))));
            }
        }
        if (global.path("core:metadata_only").asBoolean()) {
            throw refusal("core:metadata_only says that it has no samples; name a recording that has");
        }
        if (global.path("core:num_channels").asLong(1) != 1) {
            throw refusal("core:num_channels is not 1; save one channel");
        }
        if (global.path("core:trailing_bytes").asLong() != 0
                || root.findValues("core:header_bytes").stream().anyMatch(bytes -> bytes.asLong() != 0)) {
            throw refusal("the data has headers or trailing bytes; save the samples alone");
        }
        return global.path("core:datatype").asText();
    }

    private InputException refusal(String problem) {
        return new InputException(problem).at(meta.toString());
    }
}
