/** A linear program in how many units of each class run. It commits large studies, and bounds any study's cost. */
@NullMarked
package headroom.schedule.counts;

import org.jspecify.annotations.NullMarked;
