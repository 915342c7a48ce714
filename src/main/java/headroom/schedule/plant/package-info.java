/** The formulations of a plant: how its output and flow follow from the units that run. */
@NullMarked
package headroom.schedule.plant;

import org.jspecify.annotations.NullMarked;
