/** Charts as immutable figures, which JFreeChart draws off the FX thread for the window, for PNG files and for reports. */
@NullMarked
package headroom.ui.chart;

import org.jspecify.annotations.NullMarked;
