/** The Lagrangian lower bound on the cost of any valid plan. */
@NullMarked
package headroom.schedule.bound;

import org.jspecify.annotations.NullMarked;
