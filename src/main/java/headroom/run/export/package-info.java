/** Writes results and models as files. */
@NullMarked
package headroom.run.export;

import org.jspecify.annotations.NullMarked;
