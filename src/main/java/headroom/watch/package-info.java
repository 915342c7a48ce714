/** The standing watch: horizons, the data that arrives for them, and alarms. */
@NullMarked
package headroom.watch;

import org.jspecify.annotations.NullMarked;
