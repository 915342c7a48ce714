/** Proves by plain arithmetic that an hour is safe, so that few sampled hours need a solver. */
@NullMarked
package headroom.risk.screen;

import org.jspecify.annotations.NullMarked;
