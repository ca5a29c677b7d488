package dev.phasic.cli;

import dev.phasic.cli.Stopwatch.Stage;
import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.DistinctLines;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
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
        var lines = new DistinctLines(options());
        for (String file : files.isGiven() ? files.all() : List.of(STANDARD_STREAM)) {
            try (InputStream stream = readBytes(file)) {
                lines.add(
                        nameOf(file),
                        stream,
                        stage -> stopwatch.start(stage == DistinctLines.Stage.READ ? Stage.READ : Stage.COMPUTE));
            }
        }
        stopwatch.start(Stage.COMPUTE);
        if (lines.size() > 0) {
            // The first access to a line puts all lines in order. Do it now, so that --time counts it as computing and
            // not as writing.
            lines.bytes(0);
        }
        write(out -> lines.writeTo(out.stream()));
    }

    private DistinctLines.Option[] options() {
        List<DistinctLines.Option> options = new ArrayList<>();
        if (count.isOn()) {
            options.add(DistinctLines.Option.COUNT);
        }
        if (numbers.isOn()) {
            options.add(DistinctLines.Option.NUMBERS);
        }
        if (raw.isOn()) {
            options.add(DistinctLines.Option.RAW);
        }
        if (order.orNull() == Order.TABLE) {
            options.add(DistinctLines.Option.TABLE_ORDER);
        }
        return options.toArray(new DistinctLines.Option[0]);
    }
}
