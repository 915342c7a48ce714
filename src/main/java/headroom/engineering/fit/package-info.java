/** Fits a min/max limit to the results of stability simulations, and lists the cases to simulate. */
@NullMarked
package headroom.engineering.fit;

import org.jspecify.annotations.NullMarked;
