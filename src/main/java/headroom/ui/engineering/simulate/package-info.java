/** The tab that runs stability simulations. */
@NullMarked
package headroom.ui.engineering.simulate;

import org.jspecify.annotations.NullMarked;
