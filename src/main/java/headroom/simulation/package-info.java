/** Stability simulations (DAR): what one is given, and what comes of it. */
@NullMarked
package headroom.simulation;

import org.jspecify.annotations.NullMarked;
