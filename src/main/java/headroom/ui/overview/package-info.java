/** The first screen: am I safe, for how long, and where is the grid full? */
@NullMarked
package headroom.ui.overview;

import org.jspecify.annotations.NullMarked;
