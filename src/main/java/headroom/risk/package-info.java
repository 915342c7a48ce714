/** The chance of a deficit on each day, from sampled weather years and forced outages. */
@NullMarked
package headroom.risk;

import org.jspecify.annotations.NullMarked;
