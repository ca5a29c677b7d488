package dev.phasic.bench.report;

/** How large the report's inputs are, and how often each is timed. */
enum Scale {
    /** Shows only that everything runs and gives correct results. */
    SMOKE("1g", 10_000, 1 << 14, 20_000, 500, 10_000),
    DEFAULT("8g", 6_250_000, 1 << 22, 4_000_000, 100_000, 4_000_000),
    PAPER("20g", 100_000_000, 1 << 28, 100_000_000, 5_000_000, 105_000_000);

    final String heap;

    /**
     * The number of keys for Table 1. It gives the same load as in the paper, in a table of at least 128 MiB at the
     * default scale.
     */
    final int keys;

    /** The number of slots in the benchmarks of mixed calls. */
    final int slots;

    // The inputs of the applications that are run on each comparison table.
    final int sequence;
    final int points;
    final int text;

    Scale(String heap, int keys, int slots, int sequence, int points, int text) {
        this.heap = heap;
        this.keys = keys;
        this.slots = slots;
        this.sequence = sequence;
        this.points = points;
        this.text = text;
    }

    int vertices() {
        return this == SMOKE ? 2_000 : sequence / (this == PAPER ? 10 : 8);
    }

    /**
     * Returns the input size for a comparison with a peer: {@code size} itself, or a thousandth of it in a smoke test.
     */
    int headline(int size) {
        return this == SMOKE ? size / 1000 : size;
    }
}
