/** Safe writes, locks and size limits, for files of any format. */
@NullMarked
package headroom.store.disk;

import org.jspecify.annotations.NullMarked;
