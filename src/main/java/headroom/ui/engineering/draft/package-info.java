/** The pages that draft a limit from a look-up table or from simulation results, and that list the cases to simulate. */
@NullMarked
package headroom.ui.engineering.draft;

import org.jspecify.annotations.NullMarked;
