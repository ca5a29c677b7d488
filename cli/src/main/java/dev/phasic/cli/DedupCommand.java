package dev.phasic.cli;

import dev.phasic.algorithms.internal.ByteNumbering;
import dev.phasic.algorithms.internal.Slices;
import dev.phasic.algorithms.internal.Tally;
import dev.phasic.cli.Stopwatch.Stage;
import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.NumberLines;
import dev.phasic.formats.text.TextInput;
import java.io.IOException;
import java.util.List;

final class DedupCommand extends Job {
    private final Option<String> files = syntax.operand(
                    "FILE", "Text files, perhaps gzipped (default: standard input).")
            .repeated();
    private final Option<Boolean> count = syntax.flag("--count", "Put each line's count and a tab before it.");
    private final Option<Order> order = syntax.option(
            "--order",
            "first|table",
            Order.class,
            "First-seen order (default), or the table's, which is the same for any order of the input.");
    private final Option<Boolean> numbers = syntax.flag("--numbers", "Lines are 64-bit integers, compared by value.");
    private final Option<Boolean> raw = syntax.flag("--raw", "Decode nothing but gzip: only LF ends a line.");

    enum Order {
        FIRST,
        TABLE
    }

    DedupCommand() {
        super("Print each distinct line once, in first-seen order.", "phasic dedup --count words.txt.gz -o counts.tsv");
    }

    @Override
    void run() throws IOException {
        var distinct = new ByteNumbering();
        var tally = new Tally();
        for (String file : files.isGiven() ? files.all() : List.of(STANDARD_STREAM)) {
            try (TextInput input = raw.isOn() ? readRaw(file) : read(file)) {
                if (!raw.isOn()) {
                    BinaryFormats.refusePacked(input);
                }
                add(input, distinct, tally);
            }
        }
        stopwatch.start(Stage.COMPUTE);
        int[] table = order.orNull() == Order.TABLE ? distinct.tableOrder() : null;
        boolean counts = count.isOn();
        boolean asNumbers = numbers.isOn();
        write(out -> out.rows(distinct.size(), (row, i) -> {
            int line = table == null ? i : table[i];
            if (counts) {
                row.add(tally.count(line)).tab();
            }
            if (asNumbers) {
                row.add(Slices.longAt(distinct.bytes(line), distinct.start(line)));
            } else {
                row.add(distinct.bytes(line), distinct.start(line), distinct.end(line));
            }
        }));
    }

    private void add(TextInput input, ByteNumbering distinct, Tally tally) throws IOException {
        var parser = new NumberLines();
        for (Lines lines = input.nextLines(); lines != null; lines = input.nextLines()) {
            Slices batch = numbers.isOn() ? Slices.ofLongs(parser.parse(lines)) : lines.slices();
            stopwatch.start(Stage.COMPUTE);
            int[] found = distinct.numberAll(batch);
            if (count.isOn()) {
                tally.add(found, distinct.size());
            }
            stopwatch.start(Stage.READ);
        }
    }
}
