/** Describes limits and plants in the terms that the models use. */
@NullMarked
package headroom.run.explain;

import org.jspecify.annotations.NullMarked;
