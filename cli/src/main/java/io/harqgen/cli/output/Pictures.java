package io.harqgen.cli.output;

import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.ToolException;
import java.awt.Color;
import java.awt.Font;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;

/** Writes charts as PNG files. */
final class Pictures {
    private Pictures() {}

    static Font titleFont() {
        return new Font(Font.SANS_SERIF, Font.BOLD, 15);
    }

    static void write(Path file, Supplier<JFreeChart> drawn, int width, int height) {
        try {
            JFreeChart chart = drawn.get();
            chart.setBackgroundPaint(Color.WHITE);
            OutputFiles.write(file, draft -> ChartUtils.saveChartAsPNG(draft.toFile(), chart, width, height));
        } catch (LinkageError | InternalError | NullPointerException noFonts) {
            throw new ToolException(
                    "Java cannot draw text for " + file + "; on Debian: sudo apt-get install fontconfig libharfbuzz0b",
                    noFonts);
        }
    }
}
