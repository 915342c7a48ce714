/** Turns a row of the list of cases into a solved network at a transfer. */
@NullMarked
package headroom.simulation.prepare;

import org.jspecify.annotations.NullMarked;
