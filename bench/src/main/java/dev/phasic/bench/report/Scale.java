package dev.phasic.bench.report;

/** How large the report's inputs are, and how often each is timed. */
enum Scale {
    /** Shows only that everything runs and checks out. */
    SMOKE("1g", 10_000, 1 << 14, 20_000, 500, 10_000),
    DEFAULT("8g", 6_250_000, 1 << 22, 4_000_000, 100_000, 4_000_000),
    PAPER("20g", 100_000_000, 1 << 28, 100_000_000, 5_000_000, 105_000_000);

    final String heap;

    /** The keys of Table 1. They fill their table as far as the paper's do, and by default it takes 128 MiB or more. */
    final int keys;

    /** The slots of the mixes. */
    final int slots;

    // The inputs of the applications with swapped tables.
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

    /** Returns the size of a comparison with a peer, which only a smoke test cuts down. */
    int headline(int size) {
        return this == SMOKE ? size / 1000 : size;
    }
}
