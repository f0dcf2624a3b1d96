package io.harqgen.fpga;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.harqgen.hdlgen.tool.ToolException;
import java.io.IOException;
import java.nio.file.Path;

/** The tools' JSON files, and those of the cache. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static JsonNode read(Path file) {
        try {
            return MAPPER.readTree(file.toFile());
        } catch (IOException e) {
            throw new ToolException("cannot read " + file + ", which a tool wrote; delete its folder and try again", e);
        }
    }

    static <T> T read(Path file, Class<T> type) {
        return MAPPER.convertValue(read(file), type);
    }

    static void write(Path file, Object value) throws IOException {
        MAPPER.writeValue(file.toFile(), value);
    }
}
