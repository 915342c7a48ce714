/** Reads, converts and advances the studies and plans that a user names. */
@NullMarked
package headroom.run.files;

import org.jspecify.annotations.NullMarked;
