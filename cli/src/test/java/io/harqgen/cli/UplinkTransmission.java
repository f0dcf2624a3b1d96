package io.harqgen.cli;

import io.harqgen.model.frame.Frame;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * One transmission on 5G NR's uplink, with the settings that {@code nr-settings} gives each core.
 *
 * @param lines by part: "data", "mux", "ack", "csi1" and "csi2"
 */
record UplinkTransmission(Map<String, String> lines) {
    static final List<String> MESSAGES = List.of("ack", "csi1", "csi2");

    static UplinkTransmission of(String options) {
        List<String> printed =
                Cli.run("nr-settings " + options).results().lines().toList();
        var lines = new HashMap<String, String>();
        for (int line = 0; line < printed.size(); line += 2) {
            String heading = printed.get(line);
            lines.put(
                    heading.contains("nr-sch")
                            ? "data"
                            : heading.contains("mux") ? "mux" : heading.substring(heading.lastIndexOf(' ') + 1),
                    printed.get(line + 1));
        }
        return new UplinkTransmission(lines);
    }

    /** A setting of one part; 0 if the transmission lacks that part. */
    String setting(String part, String key) {
        return Arrays.stream(lines.getOrDefault(part, key + "=0").split(" ", -1))
                .filter(pair -> pair.startsWith(key + "="))
                .findFirst()
                .orElseThrow()
                .substring(key.length() + 1);
    }

    /** Random bits for each part that it has. */
    Map<String, int[]> payloads(RandomGenerator random) {
        var payloads = new TreeMap<String, int[]>();
        lines.keySet().stream()
                .filter(part -> !part.equals("mux"))
                .sorted()
                .forEach(part -> payloads.put(
                        part,
                        random.ints(Integer.parseInt(setting(part, "a")), 0, 2).toArray()));
        return payloads;
    }

    /** The samples that are sent for some payloads. */
    Frame sent(Map<String, int[]> payloads, Stations stations) {
        var coded = new HashMap<String, int[]>();
        payloads.forEach((part, bits) -> {
            boolean isData = part.equals("data");
            coded.put(
                    isData ? "in" : part,
                    stations.run(isData ? "nr-sch-tx" : "nr-uci-tx", lines.get(part), Map.of("in", bits))
                            .get("out"));
        });
        return stations.mapped(setting("mux", "mod"), stations.run("nr-ulsch-mux", lines.get("mux"), coded));
    }
}
