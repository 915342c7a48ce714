/** Reads the network files of other programs, and turns them into a study's tables. */
@NullMarked
package headroom.network.io;

import org.jspecify.annotations.NullMarked;
