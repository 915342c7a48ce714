/** The topology processor: which units reach the grid, and what one more outage would cut off. */
@NullMarked
package headroom.study.network;

import org.jspecify.annotations.NullMarked;
