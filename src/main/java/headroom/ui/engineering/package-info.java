/** The pages that turn engineers' data into rows of a study. */
@NullMarked
package headroom.ui.engineering;

import org.jspecify.annotations.NullMarked;
