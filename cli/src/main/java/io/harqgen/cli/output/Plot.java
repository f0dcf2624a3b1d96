package io.harqgen.cli.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Polygon;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Curves or scattered points, as a PNG file. */
public final class Plot {
    /** Okabe and Ito's colours, which the colour-blind can tell apart, and four more. */
    private static final int[] COLOURS = {
        0x000000, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x999933, 0x888888, 0x7B3FE4
    };

    private static final float[][] DASHES = {{1, 0}, {8, 5}, {2, 4}, {10, 4, 2, 4}};
    private static final int WIDTH = 860;
    private static final int HEIGHT = 580;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> all = new ArrayList<>();
    private List<String> categories = List.of();
    private boolean logarithmic;
    private double reach;

    /** A value with its confidence interval, or with a {@code value} of NaN only an upper bound. */
    public record Estimate(double value, double low, double high) {
        public static Estimate exactly(double value) {
            return new Estimate(value, value, value);
        }

        public static Estimate below(double bound) {
            return new Estimate(Double.NaN, bound, bound);
        }

        public Estimate times(double factor) {
            return new Estimate(factor * value, factor * low, factor * high);
        }
    }

    /** One curve. */
    public static final class Series {
        private final XYSeries points;
        /** Two points and a gap for each interval. */
        private final XYSeries bars;

        private final XYSeries bounds;
        private final int colour;
        private final int dash;

        private Series(String name, int colour, int dash) {
            points = new XYSeries(name);
            bars = new XYSeries(name, false);
            bounds = new XYSeries(name);
            this.colour = colour;
            this.dash = dash;
        }

        public void add(double x, double y) {
            points.add(x, y);
        }

        /** An interval is a bar. A bound is a triangle that points down, and is no part of the line. */
        public void add(double x, Estimate y) {
            if (Double.isNaN(y.value)) {
                points.add(x, null);
                bounds.add(x, y.high);
            } else {
                points.add(x, y.value);
            }
            if (y.low < y.high) {
                bars.add(x, y.low);
                bars.add(x, y.high);
                bars.add(x, null);
            }
        }

        private Color paint() {
            return colour(colour);
        }
    }

    static Color colour(int number) {
        return new Color(COLOURS[number % COLOURS.length]);
    }

    public Plot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** With a logarithmic y axis; leave out points at 0. */
    public Plot logarithmic() {
        logarithmic = true;
        return this;
    }

    /** With names in place of x = 0, 1, 2 and so on. */
    public Plot categories(List<String> names) {
        categories = names;
        return this;
    }

    /** Points with no lines, on a square that reaches so far from 0. */
    public Plot scatter(double limit) {
        reach = limit;
        return this;
    }

    /** Adds a curve, with one of some colours and one of some dashes. */
    public Series series(String name, int colour, int dash) {
        all.add(new Series(name, colour, dash));
        return all.get(all.size() - 1);
    }

    public void write(Path file) {
        Pictures.write(file, this::chart, reach > 0 ? HEIGHT : WIDTH, HEIGHT);
    }

    private JFreeChart chart() {
        var data = new XYSeriesCollection();
        var renderer = new XYLineAndShapeRenderer(reach == 0, true);
        renderer.setDrawSeriesLineAsPath(true);
        double dot = reach > 0 ? 1.5 : 3;
        for (Series series : all) {
            int index = data.getSeriesCount();
            data.addSeries(series.points);
            renderer.setSeriesPaint(index, series.paint());
            renderer.setSeriesShape(index, new Ellipse2D.Double(-dot, -dot, 2 * dot, 2 * dot));
            renderer.setSeriesStroke(
                    index,
                    new BasicStroke(
                            2,
                            BasicStroke.CAP_BUTT,
                            BasicStroke.JOIN_ROUND,
                            1,
                            DASHES[series.dash % DASHES.length],
                            0));
        }
        renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
        var plot = new XYPlot(data, xAxis(), yAxis(), renderer);
        addLayer(plot, series -> series.bars, new XYLineAndShapeRenderer(true, false));
        var triangles = new XYLineAndShapeRenderer(false, true);
        triangles.setAutoPopulateSeriesShape(false);
        triangles.setDefaultShape(new Polygon(new int[] {-5, 5, 0}, new int[] {0, 0, 9}, 3));
        triangles.setDefaultShapesFilled(false);
        addLayer(plot, series -> series.bounds, triangles);
        plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
        plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
        plot.setRangeMinorGridlinesVisible(logarithmic);
        plot.setRangeMinorGridlinePaint(new Color(0xE4E4E4));
        var chart = new JFreeChart(title, Pictures.titleFont(), plot, true);
        List<String> keys = new ArrayList<>();
        if (all.stream().anyMatch(series -> !series.bars.isEmpty())) {
            keys.add("Bars are 95% intervals.");
        }
        if (all.stream().anyMatch(series -> !series.bounds.isEmpty())) {
            keys.add("A triangle is the upper bound of a point with no errors.");
        }
        if (!keys.isEmpty()) {
            chart.addSubtitle(new TextTitle(String.join(" ", keys), new Font(Font.SANS_SERIF, Font.PLAIN, 12)));
        }
        return chart;
    }

    private void addLayer(XYPlot plot, Function<Series, XYSeries> marks, XYLineAndShapeRenderer renderer) {
        var data = new XYSeriesCollection();
        for (Series series : all) {
            renderer.setSeriesPaint(data.getSeriesCount(), series.paint());
            data.addSeries(marks.apply(series));
        }
        renderer.setDefaultSeriesVisibleInLegend(false);
        int layer = plot.getDatasetCount();
        plot.setDataset(layer, data);
        plot.setRenderer(layer, renderer);
    }

    private ValueAxis xAxis() {
        if (!categories.isEmpty()) {
            var named = new SymbolAxis(xLabel, categories.toArray(String[]::new));
            named.setGridBandsVisible(false);
            return named;
        }
        NumberAxis axis = linear(xLabel);
        axis.setAutoRangeIncludesZero(false);
        return axis;
    }

    private ValueAxis yAxis() {
        if (!logarithmic) {
            return linear(yLabel);
        }
        var axis = new LogAxis(yLabel);
        axis.setNumberFormatOverride(new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setTickUnit(new NumberTickUnit(1, new DecimalFormat(), 9));
        DoubleSummaryStatistics drawn = all.stream()
                .flatMap(series -> Stream.of(series.points, series.bars, series.bounds))
                .flatMapToDouble(marks -> DoubleStream.of(marks.getMinY(), marks.getMaxY()))
                .filter(y -> y > 0)
                .summaryStatistics();
        double lowest = drawn.getCount() == 0 ? 0 : drawn.getMin();
        double highest = drawn.getMax();
        axis.setRange(
                lowest > 0 ? Math.pow(10, Math.ceil(Math.log10(lowest)) - 1) : 1e-3,
                1.2 * (highest > 0 ? Math.pow(10, Math.ceil(Math.log10(highest))) : 1));
        return axis;
    }

    private NumberAxis linear(String label) {
        var axis = new NumberAxis(label);
        if (reach > 0) {
            axis.setRange(-reach, reach);
        }
        return axis;
    }
}
