/** The electrical network, on PowSyBl. No other package touches that library, so it loads only when it is used. */
@NullMarked
package headroom.network;

import org.jspecify.annotations.NullMarked;
