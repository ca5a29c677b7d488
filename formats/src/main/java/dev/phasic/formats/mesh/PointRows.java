package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.NumberColumn;
import dev.phasic.formats.table.Rows;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.text.DeferredFault;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Domain;

/** Reads rows of {@code x y [z]}. */
final class PointRows {
    private PointRows() {}

    static MeshInput read(TextInput input, RowOptions options) throws FileException {
        Table table = Table.open(input, options, PointColumns.AXES);
        Layout layout = table.layout();
        Columns axes = table.follow(Columns.propose(layout, options.columns(), PointColumns.AXES));
        Columns columns = table.follow(PointColumns.decide(layout, axes));
        boolean hasHeights = columns.third() >= 0;

        var rows = new Rows(table, columns.withThird(-1), PointColumns.AXES);
        var x = new NumberColumn(table, columns.first(), "x");
        var y = new NumberColumn(table, columns.second(), "y");
        var z = new NumberColumn(table, columns.third(), "z");
        var badHeight = new DeferredFault();
        rows.forEachBatch(lines -> {
            x.startBatch(lines.count());
            y.startBatch(lines.count());
            z.startBatch(hasHeights ? lines.count() : 0);
            rows.forEach(lines, (row, point) -> {
                x.read(row, point);
                y.read(row, point);
                if (hasHeights) {
                    badHeight.attempt(row, () -> z.read(row, point));
                }
            });
        });

        double[] xy = new double[Math.multiplyExact(2, x.size())];
        x.finishInto(xy, 0, 2);
        y.finishInto(xy, 1, 2);
        Domain domain = Domain.of(xy);
        FileException fault = badHeight.first();
        try {
            domain = hasHeights && fault == null ? domain.withHeights(z.finish()) : domain;
        } catch (FileException mixedMarks) {
            fault = mixedMarks;
        }
        table.sendNotes();
        return new MeshInput(domain, fault);
    }
}
