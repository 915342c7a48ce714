/** The limit viewer: a limit's tree at each stage of its compilation, its editor and its plot. */
@NullMarked
package headroom.ui.limits;

import org.jspecify.annotations.NullMarked;
