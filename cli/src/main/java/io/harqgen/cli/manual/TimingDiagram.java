package io.harqgen.cli.manual;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.tool.Resources;
import java.util.List;
import java.util.Locale;

/** The waveforms of a simulation of AXI4-Stream ports, as SVG. Its remarks too are read from the signals. */
final class TimingDiagram {
    private static final int LEFT = 150;
    private static final int TOP = 30;
    private static final int CLOCK = 46;
    private static final int ROW = 30;
    private static final int SWING = 18;

    private final List<String> signals;
    private final List<List<String>> clocks;
    private final StringBuilder svg = new StringBuilder();

    /** The trace has a line of names, then a line of values for each clock. */
    private TimingDiagram(String trace) {
        List<List<String>> lines =
                trace.lines().map(line -> List.of(line.split(" ", -1))).toList();
        signals = lines.get(0);
        clocks = lines.subList(1, lines.size());
    }

    /** Simulates {@code rearranger} in the scene of {@code protocol.v}. */
    static String ofProtocol() {
        Variant core = Catalogue.all().stream()
                .filter(definition -> definition.name().equals("rearranger"))
                .findFirst()
                .orElseThrow()
                .configure();
        String scene = Resources.text(TimingDiagram.class, "protocol.v");
        return new TimingDiagram(Icarus.run(List.of(scene, core.verilog(core.defaultTop())))).draw();
    }

    private String draw() {
        int width = x(clocks.size()) + 10;
        int bottom = y(signals.size());
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
                width, bottom + ROW);
        add("<rect width='100%%' height='100%%' fill='white'/>");
        text(LEFT - 10, TOP + 14, "end", "clk");
        for (int clock = 0; clock < clocks.size(); clock++) {
            add("<path d='M%d %dV%d' stroke='#ddd'/>", x(clock), TOP, bottom);
            line("M%d %dv%dh%dv%dh%d", x(clock), TOP + SWING, -SWING, CLOCK / 2, SWING, CLOCK / 2);
            text(x(clock) + CLOCK / 2, TOP - 10, "middle", Integer.toString(clock));
            text(x(clock) + CLOCK / 2, bottom + 14, "middle", remark(clock));
        }
        for (int row = 0; row < signals.size(); row++) {
            text(LEFT - 10, y(row) + 14, "end", signals.get(row));
            for (int clock = 0; clock < clocks.size(); clock++) {
                drawCell(row, clock);
            }
        }
        return svg + "</svg>\n";
    }

    private void drawCell(int row, int clock) {
        String signal = signals.get(row);
        String port = signal.replaceFirst("_t[a-z]+(\\[0])?$", "");
        boolean payload = signal.matches(".*_t(data|last|user).*");
        if (payload && !isHigh(port + "_tvalid", clock)) {
            add("<rect x='%d' y='%d' width='%d' height='%d' fill='#eee'/>", x(clock), y(row), CLOCK, SWING);
        } else if (signal.endsWith("_tdata")) {
            add(
                    "<path d='M%d %dl4 -9h%dl4 9l-4 9h%dz' fill='%s' stroke='#222'/>",
                    x(clock),
                    y(row) + SWING / 2,
                    CLOCK - 8,
                    8 - CLOCK,
                    isHigh(port + "_tready", clock) ? "#bfe5ba" : "#ffd9a0");
            text(x(clock) + CLOCK / 2, y(row) + 13, "middle", clocks.get(clock).get(row));
        } else {
            boolean follows = clock > 0 && (!payload || isHigh(port + "_tvalid", clock - 1));
            line("M%d %dV%dh%d", x(clock), level(row, follows ? clock - 1 : clock), level(row, clock), CLOCK);
        }
    }

    private String remark(int clock) {
        if (isHigh("m_axis_tvalid", clock) && !isHigh("m_axis_tready", clock)) {
            return "stall";
        }
        if (isHigh("m_axis_tvalid", clock) && isHigh("m_axis_tuser[0]", clock)) {
            return "refused";
        }
        if (isHigh("s_axis_cfg_tvalid", clock) && isHigh("s_axis_cfg_tready", clock)) {
            return "settings";
        }
        boolean inPacket = clock > 0 && isHigh("s_axis_tvalid", clock - 1) && !isHigh("s_axis_tlast", clock - 1);
        return inPacket && !isHigh("s_axis_tvalid", clock) ? "gap" : "";
    }

    private boolean isHigh(String signal, int clock) {
        return clocks.get(clock).get(signals.indexOf(signal)).equals("1");
    }

    private int level(int row, int clock) {
        return y(row) + (isHigh(signals.get(row), clock) ? 0 : SWING);
    }

    private static int x(int clock) {
        return LEFT + clock * CLOCK;
    }

    /** The clock has the row above row 0. */
    private static int y(int row) {
        return TOP + (row + 1) * ROW;
    }

    private void line(String path, Object... numbers) {
        add("<path d='" + path + "' fill='none' stroke='#222' stroke-width='1.4'/>", numbers);
    }

    private void text(int x, int y, String anchor, String words) {
        if (!words.isEmpty()) {
            add("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, words);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is Error Prone's, which is no dependency.
    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}
