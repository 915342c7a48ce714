/** A solved network as plain numbers, and as the PSS/E RAW file that stability simulators read. */
@NullMarked
package headroom.network.export;

import org.jspecify.annotations.NullMarked;
