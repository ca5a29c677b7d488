/**
 * Live, read-only views of the tables, which implement the collection interfaces of the JDK and of fastutil.
 *
 * <p>A write phase may run between two reads of a table, and many inherited methods read twice: first the size, then
 * the contents. These classes override each such method to read once. An iteration copies the contents in table order
 * when it starts, so user code never runs inside a read phase. Views print as the JDK's collections do.
 *
 * <p>Each view is returned inside an unmodifiable wrapper, which refuses every change, even one that would have no
 * effect.
 */
package dev.phasic.hashtable.internal.views;
