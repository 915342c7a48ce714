/** The page of the topology processor. */
@NullMarked
package headroom.ui.engineering.network;

import org.jspecify.annotations.NullMarked;
