package dev.phasic.bench.report;

import java.util.function.BiConsumer;

/** The parts of the report, in order. */
@SuppressWarnings("ImmutableEnumChecker")
enum Section {
    EVERYDAY(EverydaySection::write),
    BLOCKS(EverydaySection::writeBlocks),
    GRAPHS(EverydaySection::writeGraphs),
    TABLES(PeerSection::writeTables),
    PEERS(PeerSection::write),
    SCALING(ScalingSection::write),
    CLAIMS(ClaimSection::write),
    OPERATIONS(OperationSection::write),
    APPLICATIONS(ApplicationSection::write),
    CHAINING(MixSections::chaining),
    RESIZING(MixSections::resizing),
    COMPACT(MixSections::compact);

    private final BiConsumer<Lab, Page> writer;

    Section(BiConsumer<Lab, Page> writer) {
        this.writer = writer;
    }

    void write(Lab lab, Page page) {
        writer.accept(lab, page);
    }
}
