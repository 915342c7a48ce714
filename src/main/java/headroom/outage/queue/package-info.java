/** The queue of requests as other programs hold it: its import, and the export of the plan. */
@NullMarked
package headroom.outage.queue;

import org.jspecify.annotations.NullMarked;
