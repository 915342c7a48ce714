/** Scenarios side by side. */
@NullMarked
package headroom.ui.compare;

import org.jspecify.annotations.NullMarked;
