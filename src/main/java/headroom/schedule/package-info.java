/** RALPH: which units run at each step, and what they give. */
@NullMarked
package headroom.schedule;

import org.jspecify.annotations.NullMarked;
