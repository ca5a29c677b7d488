/** The lock-free table of Shalev and Shavit, "Split-Ordered Lists" (JACM 2006). */
package dev.phasic.hashtable.baseline.internal.splitordered;
