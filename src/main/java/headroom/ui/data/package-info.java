/** The editors: forms for plants, units, configurations, reserves and settings, and a grid for every table. */
@NullMarked
package headroom.ui.data;

import org.jspecify.annotations.NullMarked;
