/** The classes that Spark loads. They use nothing of Headroom but {@code bridge}. */
@NullMarked
package headroom.spark.host;

import org.jspecify.annotations.NullMarked;
