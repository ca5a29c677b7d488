package dev.phasic.bench.report;

import java.awt.Color;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;
import org.knowm.xchart.CategorySeries.CategorySeriesRenderStyle;

/** The report's Markdown and its charts. */
final class Page {
    private final StringBuilder markdown = new StringBuilder();
    private final Map<String, Supplier<CategoryChart>> charts = new LinkedHashMap<>();

    /** Numbers by row and column. NaN is one that was not measured. */
    record Grid(List<String> rows, List<String> columns, List<List<Double>> values) {
        static <R, C> Grid of(List<R> rows, List<C> columns, ToDoubleBiFunction<R, C> cell) {
            return new Grid(
                    rows.stream().map(Object::toString).toList(),
                    columns.stream().map(Object::toString).toList(),
                    rows.stream()
                            .map(row -> columns.stream()
                                    .map(column -> cell.applyAsDouble(row, column))
                                    .toList())
                            .toList());
        }
    }

    /** Adds a block of Markdown. Numbers among the values are rounded, and take the places of {@code %s}. */
    @SuppressWarnings("AnnotateFormatMethod")
    void text(String format, Object... values) {
        markdown.append(markdown.isEmpty() ? "" : "\n")
                .append(String.format(
                        Locale.ROOT, format, Stream.of(values).map(Page::show).toArray()))
                .append('\n');
    }

    /** Starts a table, to which rows are then added. */
    void header(Object... names) {
        markdown.append('\n');
        row(names);
        markdown.append("|---".repeat(names.length)).append("|\n");
    }

    void row(Object... cells) {
        markdown.append(Stream.of(cells).map(Page::show).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    void table(String corner, Grid grid) {
        header(Stream.concat(Stream.of(corner), grid.columns.stream()).toArray());
        for (int i = 0; i < grid.rows.size(); i++) {
            row(Stream.concat(Stream.of(grid.rows.get(i)), grid.values.get(i).stream())
                    .toArray());
        }
    }

    void bars(String name, String title, String axis, String unit, Grid grid) {
        chart(name, title, axis, unit, grid, CategorySeriesRenderStyle.Bar);
    }

    void lines(String name, String title, String axis, String unit, Grid grid) {
        chart(name, title, axis, unit, grid, CategorySeriesRenderStyle.Line);
    }

    /** Draws each row as a series. */
    private void chart(
            String name, String title, String axis, String unit, Grid grid, CategorySeriesRenderStyle style) {
        text("![%s](%s.png)", title, name);
        charts.put(name, () -> {
            CategoryChart chart = new CategoryChartBuilder()
                    .width(1000)
                    .height(380)
                    .title(title)
                    .xAxisTitle(axis)
                    .yAxisTitle(unit)
                    .build();
            chart.getStyler()
                    .setDefaultSeriesRenderStyle(style)
                    .setOverlapped(style == CategorySeriesRenderStyle.Line)
                    .setYAxisMin(0.0)
                    .setLocale(Locale.ROOT)
                    .setChartBackgroundColor(Color.WHITE);
            for (int i = 0; i < grid.rows.size(); i++) {
                chart.addSeries(grid.rows.get(i), grid.columns, grid.values.get(i));
            }
            return chart;
        });
    }

    void write(Path directory) throws IOException {
        Files.writeString(directory.resolve("report.md"), markdown);
        for (var chart : charts.entrySet()) {
            BitmapEncoder.saveBitmap(
                    chart.getValue().get(),
                    directory.resolve(chart.getKey() + ".png").toString(),
                    BitmapEncoder.BitmapFormat.PNG);
        }
    }

    /** Shows a measured number with three digits. */
    static String show(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString()
                    : "";
        }
        return value instanceof Integer count ? String.format(Locale.ROOT, "%,d", count) : value.toString();
    }
}
