package io.harqgen.fpga;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.harqgen.hdlgen.tool.ToolException;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the tools' JSON files. */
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
}
