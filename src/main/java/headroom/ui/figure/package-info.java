/** Turns results into the figures, sheets and sentences that views and reports show. It needs no window; any thread. */
@NullMarked
package headroom.ui.figure;

import org.jspecify.annotations.NullMarked;
