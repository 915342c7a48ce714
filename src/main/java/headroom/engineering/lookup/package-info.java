/** Turns a look-up table into a min/max expression that never exceeds it. */
@NullMarked
package headroom.engineering.lookup;

import org.jspecify.annotations.NullMarked;
