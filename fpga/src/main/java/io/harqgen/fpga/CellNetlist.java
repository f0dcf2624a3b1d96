package io.harqgen.fpga;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The top module of a JSON netlist from Yosys or nextpnr. A net is a number, and has all the names that it was given. */
public final class CellNetlist {
    /** What Yosys and nextpnr add to a name, for a cell or a net that they make. */
    private static final Pattern MADE =
            Pattern.compile("(_SB_|_TRELLIS_|_LUT4_|_CCU2C_|_PFUMX_|_L6MUX21_|_(DP|PDPW)16KD_|_MULT18X18D_|\\$).*");

    /** A port of a block RAM, whose cells are named like {@code memory.0.1}. */
    private static final Pattern RAM_PORT = Pattern.compile("_[RW](DATA|ADDR|CLKE)|\\.\\d+_[A-Z]");

    private static final Pattern BIT = Pattern.compile("(.*?)(?:\\[(\\d+)])?");

    private final JsonNode module;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Integer, List<String>> names = new HashMap<>();

    /**
     * An instance of a primitive.
     *
     * @param inputs the net on each pin that is no constant; a pin of a bus is named like {@code S[2]}
     */
    public record Cell(
            String name, String type, JsonNode parameters, Map<String, Integer> inputs, Map<String, Integer> outputs) {
        /** Whether a parameter is there and is not 0. */
        public boolean isSet(String parameter) {
            return parameters.path(parameter).asText().contains("1");
        }
    }

    private CellNetlist(JsonNode module) {
        this.module = module;
        module.path("cells").properties().forEach(cell -> cells.add(cell(cell.getKey(), cell.getValue())));
        for (Map.Entry<String, JsonNode> net : module.path("netnames").properties()) {
            if (!MADE.matcher(net.getKey()).find()
                    && !RAM_PORT.matcher(net.getKey()).find()) {
                net.getValue()
                        .path("bits")
                        .valueStream()
                        .filter(JsonNode::isInt)
                        .forEach(bit -> names.computeIfAbsent(bit.asInt(), unnamed -> new ArrayList<>())
                                .add(net.getKey()));
            }
        }
    }

    static CellNetlist read(Path file) {
        return new CellNetlist(Json.read(file).path("modules").elements().next());
    }

    public List<Cell> cells() {
        return cells;
    }

    /** Those of a net's names that the Verilog has. */
    public List<String> names(int net) {
        return names.getOrDefault(net, List.of());
    }

    /** The same for the net that nextpnr calls {@code signal} or {@code signal[3]}. */
    List<String> aliases(String name) {
        Matcher parts = BIT.matcher(name);
        if (!parts.matches()) {
            return List.of();
        }
        JsonNode signal = module.path("netnames").path(parts.group(1));
        JsonNode bit = signal.path("bits")
                .path(
                        parts.group(2) == null
                                ? 0
                                : Integer.parseInt(parts.group(2))
                                        - signal.path("offset").asInt());
        return bit.isInt() ? names(bit.asInt()) : List.of();
    }

    /** Every net's first name, whoever gave it. */
    Map<Integer, String> firstNames() {
        var first = new HashMap<Integer, String>();
        module.path("netnames")
                .properties()
                .forEach(net ->
                        net.getValue().path("bits").forEach(bit -> first.putIfAbsent(bit.asInt(), net.getKey())));
        return first;
    }

    /** The nets of the module's inputs or of its outputs. */
    public List<Integer> portNets(String direction) {
        return module.path("ports")
                .valueStream()
                .filter(port -> port.path("direction").asText().equals(direction))
                .flatMap(port -> port.path("bits").valueStream())
                .filter(JsonNode::isInt)
                .map(JsonNode::asInt)
                .toList();
    }

    /** What a cell is named after, such as its memory; empty if Yosys made the name up. */
    public static List<String> namesOfCell(String cell) {
        String stem = MADE.matcher(cell)
                .replaceFirst("")
                .replaceFirst("(\\.\\d+|\\.genblk\\d+)*(\\.\\d+_RAM|\\.block(_RAM)?)?$", "");
        return stem.isEmpty() ? List.of() : List.of(stem);
    }

    private static Cell cell(String name, JsonNode json) {
        var cell = new Cell(
                name,
                json.path("type").asText(),
                json.path("parameters"),
                new LinkedHashMap<>(),
                new LinkedHashMap<>());
        for (Map.Entry<String, JsonNode> port : json.path("connections").properties()) {
            boolean isOutput =
                    json.path("port_directions").path(port.getKey()).asText().equals("output");
            JsonNode bits = port.getValue();
            for (int bit = 0; bit < bits.size(); bit++) {
                if (bits.get(bit).isInt()) {
                    (isOutput ? cell.outputs : cell.inputs)
                            .put(
                                    port.getKey() + (bits.size() == 1 ? "" : "[" + bit + "]"),
                                    bits.get(bit).asInt());
                }
            }
        }
        return cell;
    }
}
