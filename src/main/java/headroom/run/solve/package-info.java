/** Runs reserves, schedules and risk on the solver threads. */
@NullMarked
package headroom.run.solve;

import org.jspecify.annotations.NullMarked;
