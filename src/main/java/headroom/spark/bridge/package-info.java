/** The only classes that Headroom and Spark share. They use nothing but the JDK. */
@NullMarked
package headroom.spark.bridge;

import org.jspecify.annotations.NullMarked;
