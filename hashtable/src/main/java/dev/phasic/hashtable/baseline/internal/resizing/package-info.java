/** The growing table of Barnat, Ročkai, Štill and Weiser, "Fast, Dynamically-Sized Concurrent Hash Table". */
package dev.phasic.hashtable.baseline.internal.resizing;
