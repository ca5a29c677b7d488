package dev.phasic.formats;

/** Whether a file of rows has a header: a row of column names, perhaps under a title. */
public enum Header {
    /** A row among the first few is the header if it has usual column names, or has words above columns of numbers. */
    GUESS,

    /** There is a header. If no row looks like a header, the first row is taken. */
    PRESENT,

    /** Every row is data. */
    ABSENT
}
