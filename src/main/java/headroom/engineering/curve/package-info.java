/** From a turbine's efficiency curve to a unit's vertices, and a plant's least use of water. */
@NullMarked
package headroom.engineering.curve;

import org.jspecify.annotations.NullMarked;
