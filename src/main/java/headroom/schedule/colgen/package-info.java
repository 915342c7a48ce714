/** Dantzig-Wolfe column generation over the paths of each plant, and branch and price. */
@NullMarked
package headroom.schedule.colgen;

import org.jspecify.annotations.NullMarked;
