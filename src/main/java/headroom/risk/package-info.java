/** The chance and the size of deficits, hour by hour, from sampled weather years and forced outages. */
@NullMarked
package headroom.risk;

import org.jspecify.annotations.NullMarked;
