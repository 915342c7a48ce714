/** The pages of plants and their units, and of a plant's configurations. */
@NullMarked
package headroom.ui.data.plant;

import org.jspecify.annotations.NullMarked;
