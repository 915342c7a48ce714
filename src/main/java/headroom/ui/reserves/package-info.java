/** One reserve over time, and at one step: its dispatch, what holds it back, and what restores it. */
@NullMarked
package headroom.ui.reserves;

import org.jspecify.annotations.NullMarked;
