/** A solver-neutral model, the lineariser of min and max, and the only code that touches a solver. */
@NullMarked
package headroom.milp;

import org.jspecify.annotations.NullMarked;
