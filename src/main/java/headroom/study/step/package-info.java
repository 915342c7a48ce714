/** A study at one step, and the run of steps that a schedule covers. */
@NullMarked
package headroom.study.step;

import org.jspecify.annotations.NullMarked;
