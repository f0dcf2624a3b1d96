package io.harqgen.cli.output;

import java.awt.Color;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;

/** Some counts for each of some names, as panels of bars side by side in a PNG file. */
public final class BarChart {
    private static final int WIDTH = 1000;
    private static final int ROW_HEIGHT = 22;
    private static final int MARGIN = 110;

    private final String title;
    private final List<String> names;
    private final Map<String, List<Integer>> panels = new LinkedHashMap<>();

    public BarChart(String title, List<String> names) {
        this.title = title;
        this.names = names;
    }

    public BarChart panel(String unit, List<Integer> counts) {
        panels.put(unit, counts);
        return this;
    }

    public void write(Path file) {
        Pictures.write(file, this::chart, WIDTH, MARGIN + ROW_HEIGHT * names.size());
    }

    private JFreeChart chart() {
        var rows = new CategoryAxis();
        rows.setLowerMargin(0.01);
        rows.setUpperMargin(0.01);
        rows.setMaximumCategoryLabelWidthRatio(0.45f);
        var plot = new CombinedDomainCategoryPlot(rows);
        plot.setGap(14);
        panels.forEach((unit, counts) ->
                plot.add(bars(unit, counts, Plot.colour(1 + plot.getSubplots().size()))));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        return new JFreeChart(title, Pictures.titleFont(), plot, false);
    }

    private CategoryPlot bars(String unit, List<Integer> counts, Color colour) {
        var data = new DefaultCategoryDataset();
        for (int row = 0; row < names.size(); row++) {
            data.addValue(counts.get(row) == 0 ? null : counts.get(row), unit, names.get(row));
        }
        var renderer = new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, colour);
        renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator());
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        var axis = new NumberAxis(unit);
        axis.setRange(0, 1.25 * Math.max(1, Collections.max(counts)));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        var plot = new CategoryPlot(data, null, axis, renderer);
        plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
        return plot;
    }
}
