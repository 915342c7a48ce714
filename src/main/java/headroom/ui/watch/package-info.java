/** The Watch view: horizons, their ages, alarms and the files that arrive. */
@NullMarked
package headroom.ui.watch;

import org.jspecify.annotations.NullMarked;
