/**
 * The tables as live, read-only collections, of the JDK's kind and fastutil's.
 *
 * <p>A writer may take its turn between two readings of a table, and many inherited methods make two: the size, then
 * the contents. So these classes override each method that would. An iteration takes a copy in table order when it
 * starts, so user code never runs inside a read phase. Views print as the JDK's collections do.
 *
 * <p>Each class hands itself out in an unmodifiable wrapper, which refuses every change, even one that would do
 * nothing.
 */
package dev.phasic.hashtable.internal.views;
