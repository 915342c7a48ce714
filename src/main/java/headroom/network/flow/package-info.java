/** The AC power flow of one step, by Open Load Flow. */
@NullMarked
package headroom.network.flow;

import org.jspecify.annotations.NullMarked;
