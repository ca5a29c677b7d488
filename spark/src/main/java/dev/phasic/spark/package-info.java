/**
 * Phasic's results on Apache Spark.
 *
 * <p>A dataset has no order, so every operation takes a <em>place</em>: a column of whole numbers that ascend with the
 * input. The result, sorted by place, equals that of the one-machine library on the input sorted by place, whatever the
 * partitions, executors and retries.
 *
 * <p>A missing or mistyped column is refused at once, with an {@link java.lang.IllegalArgumentException}. A bad value
 * fails the job that meets it, with a message that names the column, and so does a {@link dev.phasic.spark.Fold} of
 * the wrong class for dates or nested values. Column names are taken literally.
 */
@NullMarked
package dev.phasic.spark;

import org.jspecify.annotations.NullMarked;
