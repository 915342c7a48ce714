/**
 * Runs batches on Apache Spark. Spark and Headroom need different versions of Jackson, Guava and other libraries, so each
 * has a class loader of its own, and only bytes pass between them. This package is Headroom's side, {@code host} is
 * Spark's, and {@code bridge} is all that both can see.
 */
@NullMarked
package headroom.spark;

import org.jspecify.annotations.NullMarked;
