/** ALFRED: the margin of each reserve at one step, and the actions that restore it. */
@NullMarked
package headroom.reserve;

import org.jspecify.annotations.NullMarked;
