/** The variables of a schedule, on which the rules write their rows. */
@NullMarked
package headroom.schedule.model;

import org.jspecify.annotations.NullMarked;
