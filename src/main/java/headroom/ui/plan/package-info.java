/** The Schedule view: the plan's charts and lists, pins, and the guideline. */
@NullMarked
package headroom.ui.plan;

import org.jspecify.annotations.NullMarked;
