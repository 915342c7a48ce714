/** The larger parts that the views of results share. */
@NullMarked
package headroom.ui.part;

import org.jspecify.annotations.NullMarked;
