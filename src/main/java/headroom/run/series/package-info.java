/** Imports time series from files that other systems wrote. */
@NullMarked
package headroom.run.series;

import org.jspecify.annotations.NullMarked;
