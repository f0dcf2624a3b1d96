package io.harqgen.fpga.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the delays that nextpnr writes with {@code --sdf}, which has one of them on each line. */
public final class SdfReader {
    private static final Pattern CLOCK_PIN = Pattern.compile("(.*_|[RW])?CLK[AB0-3]?|WCK");
    private static final Pattern LINE = Pattern.compile("\\s*\\((INSTANCE|INTERCONNECT|IOPATH|SETUPHOLD) (.*)\\)");
    private static final Pattern WORD = Pattern.compile("[^\\s()]+");

    private final DelayGraph graph = new DelayGraph();
    private String cell = "";

    private SdfReader() {}

    public static DelayGraph read(Path file) throws IOException {
        var reader = new SdfReader();
        try (var lines = Files.lines(file)) {
            lines.map(LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> reader.take(line.group(1), words(line.group(2))));
        }
        return reader.graph;
    }

    private void take(String keyword, List<String> words) {
        switch (keyword) {
            case "INSTANCE" -> cell = String.join("", words);
            case "INTERCONNECT" -> graph.connect(located(words.get(0)), located(words.get(1)), slowest(words.get(2)));
            case "IOPATH" -> {
                if (CLOCK_PIN.matcher(words.get(0)).matches()) {
                    graph.launch(own(words.get(1)), slowest(words.get(2)));
                } else {
                    graph.connect(own(words.get(0)), own(words.get(1)), slowest(words.get(2)));
                }
            }
            // posedge PIN posedge CLOCK setup hold
            default -> graph.capture(own(words.get(1)), slowest(words.get(4)));
        }
    }

    private static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().replace("\\", ""))
                .toList();
    }

    private DelayGraph.Pin own(String pin) {
        return new DelayGraph.Pin(cell, pin);
    }

    private static DelayGraph.Pin located(String path) {
        int divider = path.lastIndexOf('/');
        return new DelayGraph.Pin(path.substring(0, divider), path.substring(divider + 1));
    }

    /** Of least:typical:most. */
    private static int slowest(String delays) {
        return (int) Double.parseDouble(delays.substring(delays.lastIndexOf(':') + 1));
    }
}
