/** Runs outside simulators as separate processes, and reads what they write. */
@NullMarked
package headroom.simulation.adapter;

import org.jspecify.annotations.NullMarked;
