/** What the models answer, as plain records: margins, dispatches, schedules and violations. */
@NullMarked
package headroom.result;

import org.jspecify.annotations.NullMarked;
