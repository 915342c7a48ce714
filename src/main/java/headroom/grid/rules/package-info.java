/** The rules that reserves and schedules share, one class for each. */
@NullMarked
package headroom.grid.rules;

import org.jspecify.annotations.NullMarked;
