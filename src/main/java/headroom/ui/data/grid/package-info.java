/** The spreadsheet-like grid that edits any table, with the chart of a time series. */
@NullMarked
package headroom.ui.data.grid;

import org.jspecify.annotations.NullMarked;
