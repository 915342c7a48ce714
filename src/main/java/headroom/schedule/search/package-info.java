/** The heuristics that find a first plan, make it valid and improve it. */
@NullMarked
package headroom.schedule.search;

import org.jspecify.annotations.NullMarked;
