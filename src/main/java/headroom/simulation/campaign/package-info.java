/** Runs a list of cases, searches for each one's highest stable transfer, and keeps the results. */
@NullMarked
package headroom.simulation.campaign;

import org.jspecify.annotations.NullMarked;
