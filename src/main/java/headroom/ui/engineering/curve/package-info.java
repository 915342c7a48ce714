/** The pages of unit curves and hydrographs. */
@NullMarked
package headroom.ui.engineering.curve;

import org.jspecify.annotations.NullMarked;
