/** The rules of a schedule, one class for each. */
@NullMarked
package headroom.schedule.rules;

import org.jspecify.annotations.NullMarked;
