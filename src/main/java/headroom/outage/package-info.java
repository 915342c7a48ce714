/** Outage planning: what a request would do, and when it would do least. */
@NullMarked
package headroom.outage;

import org.jspecify.annotations.NullMarked;
